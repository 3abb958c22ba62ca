import type { Binding, NodePath } from "@babel/traverse";
import { startsWith, unique } from "../../syntax/collections";
import { contains, endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { childOf, withCasts, withoutCasts } from "../../syntax/tree";
import { expressionsOf, type Guard } from "../control-flow/guards";
import { isNullish } from "../control-flow/null-safety";
import { type Access, asAccess, type Read, readsIn } from "../deps/reads";
import { initializerOf, sourceOf } from "../deps/variables";

/** What a guard tests, also through `const ok = user !== null` and `const { kind } = shape`. */
export function accessesTestedBy(guard: Guard): Access[] {
  return [...expressionsOf(guard), ...optionalChainOf(guard)].flatMap(readsIn).flatMap((read) => {
    const value = read.binding && initializerOf(read.binding);
    const isCondition = value && /^(?:Binary|Logical|Unary)Expression$/.test(value.type);
    const source = read.binding && sourceOf(read.binding);
    return [read, ...(isCondition ? readsIn(value) : []), ...(source ? [source] : [])];
  });
}

/** The arguments of `user?.tags.map(…)` are evaluated only with a `user`, and TypeScript knows it. */
function optionalChainOf({ kind, at }: Guard): NodePath[] {
  const tested: NodePath[] = [];
  for (let link = at; kind === "opaque" && link.type.startsWith("Optional");) {
    const isTest = "optional" in link.node && link.node.optional;
    link = childOf(link, link.isOptionalCallExpression() ? "callee" : "object");
    if (isTest) tested.push(link);
  }
  return tested;
}

/** Whether a statement of `region` before `place`, such as `assertUser(user);`, may narrow what is read. */
export function mayBeAsserted(reads: Read[], region: NodePath, place: NodePath): boolean {
  return reads.some(({ binding }) =>
    referencesTo(binding).some((use) => {
      const statement = contains(region, use) ? use.getStatementParent() : null;
      return (
        statement?.isExpressionStatement() === true &&
        statement.node.expression.type === "CallExpression" &&
        endOf(statement) <= startOf(place) &&
        contains(statement.parent, place)
      );
    }),
  );
}

/** The variables whose type a guard may narrow, those destructured from one union included. */
function variablesNarrowedBy(guard: Guard): Binding[] {
  const direct = accessesTestedBy(guard).flatMap(({ binding }) => binding ?? []);
  const destructuredTogether = direct.flatMap(({ path, scope }) =>
    path.isVariableDeclarator() &&
    path.get("init").isCallExpression() &&
    path.node.id.type === "ObjectPattern"
      ? Object.values(scope.bindings).filter((other) => other.path === path)
      : [],
  );
  return unique([...direct, ...destructuredTogether]);
}

export function narrowsAny(guard: Guard, reads: Read[]): boolean {
  const narrowed = variablesNarrowedBy(guard);
  return reads.some(({ binding }) => binding && narrowed.includes(binding));
}

/** `user`, `user != null` and the like, which only take null and undefined out of a type. */
function isPresenceCheck(guard: Guard): boolean {
  if (guard.kind !== "test") return false;
  const test = withoutCasts(guard.at);
  if (!test.isBinaryExpression()) return guard.holds && asAccess(test) !== undefined;
  return isNullish(test.node.right) && test.node.operator.startsWith("!") === guard.holds;
}

/**
 * Whether code that compiles with wide types may fail with those that the guards leave:
 * `user?.name` where `user` is null, or `mode === "edit"` where it cannot be.
 */
export function breaksWhenNarrowed(reads: Read[], guards: Guard[]): boolean {
  return guards.some((guard) =>
    accessesTestedBy(guard)
      .filter(({ end }) => !(isPresenceCheck(guard) && contains(guard.at, end)))
      .some((tested) => reads.some((read) => read.binding === tested.binding && needsWideType(read, tested))),
  );
}

function needsWideType({ binding, properties, use, end }: Read, tested: Access): boolean {
  if (!binding || !startsWith(properties, tested.properties)) return false;
  const { parent } = withCasts(end);
  const isCompared =
    parent.type === "BinaryExpression" && /^[!=]=/.test(parent.operator) && !isNullish(parent.right);
  return (
    properties.length > tested.properties.length ||
    isCompared ||
    parent.type === "SwitchStatement" ||
    use === "call"
  );
}
