// What skipped code has built stays the same object, where each render used to give a fresh one.
import type { NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { isHookCall } from "../../syntax/nodes";
import { childOf } from "../../syntax/tree";
import { isListed } from "../children/prop-flow";
import { asAccess } from "../deps/reads";
import { reactCallName } from "../modules/imports";
import { componentAround } from "../react/components";
import { valueAt } from "../values/paths";
import { rebuildersOf } from "../values/rebuilt";
import { isEffectHook, signatureOf } from "../values/signatures";
import { sourcesBehind, throughSuppliers } from "../values/suppliers";
import { type Holder, holderAt, holdersIn, traceForward, type Use } from "../values/uses";
import { runsWith, type Write, writeAt } from "../values/writes";
import { describeWrite } from "./changes-in-place";
import type { Prover } from "./needs";

/** Shows that nothing counts on a fresh value. `makers` is the skipped code, and by default each render. */
export function checkKept(value: NodePath, proof: Prover, makers?: NodePath[]): void {
  const { writes, signal } = needsOfFresh(value, proof.project);
  for (const write of writes) {
    const around = makers ?? [componentAround(write.at)?.path];
    if (around.some((maker) => maker && runsWith(write, maker))) continue;
    const detail = describeWrite(write.exactlyAt, value);
    const code = write.certain ? "changed-in-place" : "may-be-changed";
    proof.meet(write.exactlyAt, () => proof.block(value, code, detail));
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
  // A name stands for the props or their rest. What those hold is checked where it is built.
  const isData = (one: NodePath): boolean => !one.isFunction() && !one.isJSX() && !one.isIdentifier();
  const objectsAt = (part: string[]): NodePath[] =>
    rebuildersOf(valueAt(value, ...part), project).filter(isData);
  if (objectsAt([]).length === 0) return needs;
  traceForward([holderAt(value)], { project, entersPackages: false }, (use, next) => {
    const write = writeAt(use);
    if (write && objectsAt(use.part).some((object) => changes(write, use, object))) needs.writes.push(write);
    const states = statesSetBy(use, project);
    const isSignal = use.within.length === 0 && states.some((hook) => isWatched(hook, project));
    if (isSignal && objectsAt(use.part).length > 0) needs.signal ??= use.at;
    return [
      ...(throughSuppliers(use, next, project) ?? next()),
      ...states.map((at) => ({ ...use, at, within: ["0", ...use.within] })),
      ...inField(use),
    ];
  });
  return needs;
});

function changes({ certain, field }: Write, use: Use, object: NodePath): boolean {
  if (use.kind !== "method") return certain && field !== "current";
  // The `add` of `{ add, clear }` or of a hook's result is just a function.
  if (certain) return !object.isObjectExpression() && !isHookCall(object.node);
  // `params.append(…);`
  return object.isNewExpression() && !signatureOf(use.call);
}

/** The hooks whose setter gets the value. */
function statesSetBy(use: Use, project: Project): NodePath[] {
  const callees = use.kind === "argument" ? sourcesBehind(childOf(use.call, "callee"), project) : [];
  return callees.flatMap(({ kind, at, below }) => (kind === "state" && below[0] === "1" ? at : []));
}

/** After `queue.current = rows`, each use of `queue`. */
function inField(use: Use): Holder[] {
  const isAssigned = use.kind === "stored" && use.at.key === "right";
  const target = isAssigned ? asAccess(childOf(use.at.parentPath as NodePath, "left")) : undefined;
  return target ? holdersIn(target.binding, { ...use, within: [...target.properties, ...use.within] }) : [];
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
