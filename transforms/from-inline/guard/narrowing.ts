/** Which reads a guard is about. TypeScript narrows those, and in any language they are what it protects. */
import type { Binding, NodePath } from "@babel/traverse";
import { type Guard, guardsOf } from "../../analysis/control-flow/guards";
import { isNullish, provenBy } from "../../analysis/control-flow/null-safety";
import { type Access, asAccess, readsIn } from "../../analysis/deps/reads";
import { isKnownTo } from "../../analysis/libraries/lookup";
import { declaredTypeOf, declaredTypeOfPattern, mayBeUnion } from "../../analysis/types/declared-type";
import { accessesTestedBy } from "../../analysis/types/narrowing";
import { isNullable, kindOf } from "../../analysis/types/type-model";
import { mutabilityOf } from "../../analysis/values/mutability";
import { functionBehind } from "../../analysis/values/sources";
import type { Surroundings } from "../../plan/plan";
import { startsWith } from "../../syntax/collections";
import { isOptionalStep } from "../../syntax/nodes";
import { childOf, withoutCasts } from "../../syntax/tree";
import type { Destination } from "../site";

export const narrowsOneOf = (guard: Guard, reads: Access[], context: Surroundings): boolean =>
  accessesTestedBy(guard).some((tested) => reads.some((read) => narrows(tested, read, context)));

function narrows(tested: Access, read: Access, context: Surroundings): boolean {
  const { binding } = read;
  const { file, project } = context;
  if (!binding || !tested.binding || (tested.use === "call" && tested.properties.length === 0)) return false;
  if (
    tested.use === "call" &&
    !tested.properties.at(-1)?.startsWith("is") &&
    !tested.end.type.startsWith("Optional")
  ) {
    return false;
  }
  if (binding !== tested.binding) return mayBeOfOneUnion(binding, tested.binding, context);
  if (startsWith(read.properties, tested.properties)) {
    const isOptional = isOptionalStep(read.steps[tested.properties.length + 1]);
    return !isOptional && (!file.isTypeScript || mayChangeType(tested, context));
  }
  // `user?.team` proves `user`, and `state.kind === "done"` narrows `state` with all its other fields.
  const depth = tested.properties.length - 1;
  if (
    tested.steps.some(
      ({ node }, index) =>
        node.type === "OptionalMemberExpression" &&
        startsWith(read.properties, tested.properties.slice(0, index - 1)),
    )
  ) {
    return true;
  }
  if (!startsWith(read.properties, tested.properties.slice(0, Math.min(depth, read.properties.length)))) {
    return false;
  }
  if (tested.properties.at(-1) === "length" || !mayTellMembersApart(tested.end)) return false;
  const owner = tested.steps[depth];
  return file.isTypeScript
    ? mayBeUnion(owner && declaredTypeOf(owner, project), project)
    : read.properties.length <= depth;
}

/** `count > 0` leaves a number as it is, and so does a call that is declared to give a mere boolean. */
function mayChangeType({ end }: Access, { project }: Surroundings): boolean {
  const { parent, parentPath, listKey } = end;
  if (listKey === "arguments" && parentPath) {
    const returned = functionBehind(childOf(parentPath, "callee"), project)?.node.returnType;
    return returned?.type !== "TSTypeAnnotation" || returned.typeAnnotation.type === "TSTypePredicate";
  }
  if (parent.type !== "BinaryExpression" || isNullish(parent.right) || /^in/.test(parent.operator)) {
    return true;
  }
  const type = declaredTypeOf(end, project);
  return !type || isNullable(type) || !/^TS(?:Number|String)Keyword$/.test(kindOf(type) ?? "");
}

/** A field tells the members of a union apart by its truth, or by being equal to a literal or an enum's member. */
function mayTellMembersApart(field: NodePath): boolean {
  const { parent, key, listKey } = field;
  if (parent.type !== "BinaryExpression") return listKey !== "arguments";
  const other = key === "left" ? parent.right : parent.left;
  return (
    /^[!=]=/.test(parent.operator) &&
    (other.type !== "Identifier" || /^(?:undefined|\p{Lu})/u.test(other.name))
  );
}

/** In `const { data, isPending } = useQuery(…)`, a test of the one narrows the other. */
function mayBeOfOneUnion(one: Binding, other: Binding, { project }: Surroundings): boolean {
  if (one.path !== other.path || one.kind === "module") return false;
  const pattern = one.path.isVariableDeclarator() ? childOf(one.path, "id") : one.path;
  const type = declaredTypeOfPattern(pattern, project);
  const call = one.path.isVariableDeclarator() ? withoutCasts(childOf(one.path, "init")) : undefined;
  const isQuery = call?.node && isKnownTo("givesSnapshots", mutabilityOf(call, project).origin);
  return pattern.isObjectPattern() && (type ? mayBeUnion(type, project) : isQuery === true);
}

/** Whether a guard narrows a property that is read. TypeScript does not see that through a named condition. */
export function narrowsProperty(guard: Guard, reads: Access[]): boolean {
  return accessesTestedBy(guard).some(({ binding, properties }) =>
    reads.some(
      (read) =>
        read.binding === binding &&
        (binding?.constant === false ||
          (properties.length > 0 &&
            startsWith(read.properties, properties.slice(0, Math.max(1, properties.length - 1))))),
    ),
  );
}

/** Whether the guard is `user` or `user != null`, for just this path. */
export function provesPresent(
  guard: Guard,
  { binding, properties }: Pick<Access, "binding" | "properties">,
): boolean {
  return provenBy(guard).some(
    (proven) => proven.binding === binding && startsWith(proven.properties, properties),
  );
}

/** The path that a guard tests for truth, as `user.home` in `if (!user.home) return`. */
export const truthyPathOf = (guard: Guard): Access | undefined =>
  guard.kind === "test" && guard.holds ? asAccess(guard.at) : undefined;

/** In a factory, TypeScript forgets that `if (!props.user) throw …` above it has narrowed a property. */
export function isLostInFactory(use: NodePath, { component, anchor }: Destination): boolean {
  return guardsOf(anchor, component.path).some((guard) => narrowsProperty(guard, readsIn(use)));
}
