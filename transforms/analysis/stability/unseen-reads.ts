import type { NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { contains } from "../../syntax/range";
import { findPaths, withCasts } from "../../syntax/tree";
import { isHookCall, isVariableName, startsType } from "../../syntax/nodes";
import { mayRunInRender } from "../children/render-time";
import { type Access, accessFrom, pathName } from "../deps/reads";
import { initializerOf, isFreshObject } from "../deps/variables";
import { libraryAt } from "../libraries/lookup";
import { functionBehind } from "../modules/function-behind";
import { isMutated } from "./mutation";
import { isAtMost, type Nature, natureOf } from "./nature";
import { isChangingGlobal } from "./volatility";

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
    if (read.properties.includes("current") || isUnseen(read, isOwn, watcher)) return read;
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

function isUnseen(read: Access, isOwn: boolean, watcher: Watcher): boolean {
  const { binding, name, properties } = read;
  if (!binding) {
    return CHANGING_GLOBALS.test(pathName(name, properties)) && (name !== "Date" || isChangingGlobal(read));
  }
  if (binding.scope.path.isProgram() && (!binding.constant || isMutated(binding, properties))) return true;
  const initializer = isOwn ? initializerOf(binding) : undefined;
  if (initializer && isFreshObject(initializer)) return false;
  // `watch("title")`
  if (
    read.use === "call" &&
    !binding.scope.path.isProgram() &&
    changesUnseen(natureOf(read.end, watcher.project), watcher)
  ) {
    return true;
  }
  const trusted = !watcher.needsEvidence
    ? "unknown"
    : isOwn || binding.kind === "module"
      ? "react-data"
      : "plain";
  return objectsOpenedBy(read).some((object) => {
    const nature = natureOf(object, watcher.project);
    return nature.kind === "live"
      ? changesUnseen(nature, watcher)
      : !watcher.isObserver && !isAtMost(nature, trusted);
  });
}

/** The objects that a read takes something from: `a` and `a.b` for `a.b.c`, and `useStore()` for `useStore().c`. */
function objectsOpenedBy(read: Access): NodePath[] {
  const { steps, end, use } = read;
  const call = use === "call" ? (withCasts(end).parentPath as NodePath) : undefined;
  if (call && isHookCall(call.node)) return call.key === "object" ? [call] : [];
  const isOpened = /Spread|Member/.test(withCasts(end).parent.type);
  return isOpened ? steps : steps.slice(0, -1);
}
