// What skipped code has built stays the same object, where each render used to give a fresh one.
import type { NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { childOf } from "../../syntax/tree";
import { isListed } from "../children/prop-flow";
import { reactCallName } from "../modules/imports";
import { componentAround } from "../react/components";
import { valueAt } from "../values/paths";
import { rebuildersOf } from "../values/rebuilt";
import { isEffectHook } from "../values/signatures";
import { sourcesBehind, throughSuppliers } from "../values/suppliers";
import { holderAt, traceForward, type Use } from "../values/uses";
import { runsWith, type Write, writeAt } from "../values/writes";
import { describeWrite } from "./changes-in-place";
import type { Prover } from "./needs";

/** Shows that nothing counts on a fresh value. `makers` is the skipped code, and by default each render. */
export function checkKept(value: NodePath, proof: Prover, makers?: NodePath[]): void {
  if (!proof.project.widerGrants) return;
  const { writes, signal } = needsOfFresh(value, proof.project);
  for (const write of writes) {
    const around = makers ?? [componentAround(write.at)?.path];
    if (around.some((maker) => maker && runsWith(write, maker))) continue;
    const detail = describeWrite(write.exactlyAt, value);
    proof.meet(write.exactlyAt, () => proof.block(value, "changed-in-place", detail));
  }
  if (signal) proof.block(signal, "needs-new-value", "becomes a state, and an effect waits for a new one");
}

interface Needs {
  /** The changes to the objects that the value builds. */
  writes: Write[];
  /** Where one of them is put into a state that an effect lists. */
  signal?: NodePath;
}

const needsOfFresh = cached((value: NodePath, project: Project): Needs => {
  const needs: Needs = { writes: [] };
  const objectsAt = (part: string[]): NodePath[] =>
    rebuildersOf(valueAt(value, ...part), project).filter((one) => !one.isFunction() && !one.isJSX());
  if (objectsAt([]).length === 0) return needs;
  traceForward([holderAt(value)], { project, entersPackages: false }, (use, next) => {
    const write = writeAt(use);
    if (write?.certain && write.field !== "current") {
      // The `add` of `{ add, clear }` is no set's.
      const mayChange = (object: NodePath): boolean => use.kind !== "method" || !object.isObjectExpression();
      if (objectsAt(use.part).some(mayChange)) needs.writes.push(write);
    }
    if (setsWatchedState(use, project) && objectsAt(use.part).length > 0) needs.signal ??= use.at;
    return throughSuppliers(use, next, project);
  });
  return needs;
});

function setsWatchedState(use: Use, project: Project): boolean {
  if (use.kind !== "argument" || use.within.length > 0) return false;
  return sourcesBehind(childOf(use.call, "callee"), project).some(
    ({ kind, at, below }) => kind === "state" && below[0] === "1" && isWatched(at, project),
  );
}

const isWatched = cached((hook: NodePath, project: Project): boolean => {
  let isFound = false;
  traceForward([holderAt(hook)], { project, entersPackages: false }, (use, next) => {
    const isState = use.kind === "argument" && use.part.join() === "0";
    isFound ||= isState && isListed(use) && isEffectHook(reactCallName(use.call));
    return isFound || use.part.length > 1 || use.part[0] === "1" ? [] : throughSuppliers(use, next, project);
  });
  return isFound;
});
