import type { Binding, NodePath } from "@babel/traverse";
import { unique } from "../core/collections";
import { expressionsOf, type Guard } from "./guards";
import { isNullish } from "./null-safety";
import { asAccess, type Read, readsIn } from "./reads";
import { withCasts, withoutCasts } from "./tree";
import { initializerOf } from "./variables";

/** The variables whose type a guard may narrow, also through `const ok = user !== null` and destructured unions. */
export function variablesNarrowedBy(guard: Guard): Binding[] {
  const bindingsIn = (expression: NodePath): Binding[] =>
    readsIn(expression).flatMap(({ binding }) => binding ?? []);
  const direct = expressionsOf(guard).flatMap(bindingsIn);
  const aliased = direct.flatMap((binding) => {
    const value = initializerOf(binding);
    return value && /^(?:Binary|Logical|Unary)Expression$/.test(value.type) ? bindingsIn(value) : [];
  });
  const destructuredTogether = direct.flatMap(({ path, scope }) =>
    path.isVariableDeclarator() &&
    path.get("init").isCallExpression() &&
    path.node.id.type === "ObjectPattern"
      ? Object.values(scope.bindings).filter((other) => other.path === path)
      : [],
  );
  return unique([...direct, ...aliased, ...destructuredTogether]);
}

export function narrowsAny(guard: Guard, reads: Read[]): boolean {
  const narrowed = variablesNarrowedBy(guard);
  return reads.some(({ binding }) => binding && narrowed.includes(binding));
}

/** `user`, `user != null` and the like, which only take null and undefined out of a type. */
export function isPresenceCheck(guard: Guard): boolean {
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
  return guards.some((guard) => {
    const tested = expressionsOf(guard).flatMap(readsIn);
    return reads.some((read) =>
      tested.some(({ binding, properties }) => {
        if (!binding || binding !== read.binding) return false;
        const { parent } = withCasts(read.end);
        const isSamePath = properties.join(".") === read.properties.join(".");
        const isCompared =
          parent.type === "SwitchStatement" ||
          (parent.type === "BinaryExpression" && /^[!=]=/.test(parent.operator) && !isNullish(parent.right));
        const isTested = /^(?:Logical|Conditional|Unary)Expression$|^IfStatement$/.test(parent.type);
        if (isPresenceCheck(guard)) return false;
        const goesDeeper =
          read.properties.length > properties.length &&
          read.properties.slice(0, properties.length).join(".") === properties.join(".");
        return (
          goesDeeper ||
          (isSamePath &&
            (isCompared ||
              read.use === "call" ||
              (isTested && reads.some((other) => other.binding === binding && other.properties.length > 0))))
        );
      }),
    );
  });
}
