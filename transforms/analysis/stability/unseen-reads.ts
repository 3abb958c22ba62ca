import type { NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { contains } from "../../syntax/range";
import { findPaths, withCasts } from "../../syntax/tree";
import { isVariableName, startsType } from "../../syntax/nodes";
import { mayRunInRender } from "../children/render-time";
import { type Access, accessFrom } from "../deps/reads";
import { libraryAt } from "../libraries/lookup";
import { functionBehind } from "../modules/function-behind";
import { isMutated } from "./mutation";
import { isAtMost, type Nature, natureOf } from "./nature";
import { isChangingGlobal, looksInside } from "./volatility";

/** Who would have to notice a change. */
export interface Watcher {
  project: Project;
  isObserver: boolean;
  /** In a package with a live library, an object of unknown origin may be one of its objects. */
  needsEvidence?: boolean;
}

/** Whether an object may change while it stays the same object, and without the watcher being told. */
export function changesUnseen({ kind, origin }: Nature, { isObserver }: Watcher): boolean {
  const isObserved = isObserver && (!origin || libraryAt(origin.source)?.isObserved === true);
  return kind === "live" && !isObserved;
}

const MAX_CALL_DEPTH = 2;

/** A read by which a component or render function may give another result for the same arguments. */
export function firstUnseenReadIn(code: NodePath, watcher: Watcher, depth = 0): Access | undefined {
  const reads = findPaths(code, isVariableName, (node, _parent, key) => !startsType(node, key))
    .filter((variable) => variable.isIdentifier() && mayRunInRender(variable, code))
    .map((variable) => accessFrom(variable))
    .filter(({ use, end }) => use !== "write" && !isOnlyActedOn(end));
  for (const read of reads) {
    const isOwn = read.binding !== undefined && contains(code, read.binding.identifier);
    if (read.properties.includes("current") || (!isOwn && isUnseen(read, watcher))) return read;
    const called = read.use === "call" && !isOwn && !/^use[A-Z]/.test(read.name) && depth < MAX_CALL_DEPTH;
    const body = called ? functionBehind(read.end, watcher.project) : undefined;
    if (body && firstUnseenReadIn(body, watcher, depth + 1)) return read;
  }
  return undefined;
}

/** `ref.current.focus();` takes nothing from the ref. */
const isOnlyActedOn = (end: NodePath): boolean =>
  withCasts(end).parentPath?.parent.type === "ExpressionStatement" && withCasts(end).key === "callee";

const CHANGING_GLOBALS =
  /^(?:Date|performance|Math\.random|location|(?:local|session)Storage|window\.(?!document$)\w+|globalThis\.\w+)(?:\.|$)/;

function isUnseen(read: Access, watcher: Watcher): boolean {
  const { binding, name, properties, steps, use } = read;
  if (!binding) {
    return (
      CHANGING_GLOBALS.test([name, ...properties].join(".")) && (name !== "Date" || isChangingGlobal(read))
    );
  }
  if (binding.scope.path.isProgram() && (!binding.constant || isMutated(binding, properties))) return true;
  if (!looksInside(read) || /^use[A-Z]/.test(name)) return false;
  const owners = use === "call" ? steps : steps.slice(0, Math.max(1, properties.length));
  const isInDoubt = (nature: Nature): boolean =>
    watcher.needsEvidence === true &&
    properties.length > 0 &&
    binding.kind !== "module" &&
    !isAtMost(nature, "plain");
  return owners
    .map((owner) => natureOf(owner, watcher.project))
    .some((nature, depth) => changesUnseen(nature, watcher) || (depth === 0 && isInDoubt(nature)));
}
