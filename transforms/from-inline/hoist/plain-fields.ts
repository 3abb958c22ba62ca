/** Rule 3: a read leaves its guard or its handler only where it is a plain field of plain data. */
import type { NodePath } from "@babel/traverse";
import { type Access, asAccess } from "../../analysis/deps/reads";
import { isKnownTo, liveLibraryAround } from "../../analysis/libraries/lookup";
import { gettersAround } from "../../analysis/modules/getters";
import { isDefinition } from "../../analysis/modules/resolver";
import { isPlainData } from "../../analysis/stability/trust";
import { declaredTypeOf } from "../../analysis/types/declared-type";
import { describesData } from "../../analysis/types/type-model";
import { isAtMost, mutabilityOf } from "../../analysis/values/mutability";
import type { Surroundings } from "../../plan/plan";
import { isOptionalStep } from "../../syntax/nodes";
import { withCasts } from "../../syntax/tree";

/** Whether reading a field of `owner` runs no getter, and gives the same at any moment. */
export function hasPlainFields(owner: NodePath, context: Surroundings): boolean {
  if (
    isPlainData(owner, context) ||
    (owner.isIdentifier({ name: "props" }) && asAccess(owner)?.binding?.kind === "param")
  ) {
    return true;
  }
  const { file, project } = context;
  const type = file.isTypeScript && !liveLibraryAround(context) ? declaredTypeOf(owner, project) : undefined;
  return type !== undefined && describesData(type) && isAtMost(mutabilityOf(owner, project), "unknown");
}

/** How many properties of a handler's path may be read during render in its stead. */
export function depthReadableEarly({ steps, properties }: Access, context: Surroundings): number {
  const firstLive = properties.findIndex((name, depth) => {
    const owners = steps.slice(0, depth + 1);
    return (
      name === "current" ||
      !(
        hasPlainFields(steps[depth] as NodePath, context) ||
        owners.some((owner) => isSnapshot(owner, context))
      )
    );
  });
  return firstLive === -1 ? properties.length : firstLive;
}

/** The result of a query, which its library replaces as a whole. */
function isSnapshot(object: NodePath, { project }: Surroundings): boolean {
  const types = declaredTypeOf(object, project)?.members ?? [];
  return (
    isKnownTo("givesSnapshots", mutabilityOf(object, project).origin) ||
    types.some((type) => !isDefinition(type) && isKnownTo("givesSnapshots", type))
  );
}

/** Whether reading a field may run code. If not, it may still change in place. */
export function mayBeGetter(owner: NodePath, name: string | undefined, context: Surroundings): boolean {
  const { file, project } = context;
  if (hasPlainFields(owner, context)) return false;
  if (name === undefined || gettersAround(file, project).has(name)) return true;
  const type = file.isTypeScript ? declaredTypeOf(owner, project) : undefined;
  if (type) return !type.members.every(isDefinition);
  // Whoever writes `user?.id` expects that it may be read when there is nothing to read.
  const isOptional = isOptionalStep(withCasts(owner).parentPath ?? undefined);
  return !isOptional || showsSignOfGetter(owner, name, context);
}

export function showsSignOfGetter(owner: NodePath, name: string, context: Surroundings): boolean {
  const { file, project } = context;
  return (
    gettersAround(file, project).has(name) ||
    liveLibraryAround(context) !== undefined ||
    !isAtMost(mutabilityOf(owner, project), "unknown")
  );
}
