import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isHookCall, isHookName, isVariableName, lastNameOf, startsType } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { findPaths, withCasts } from "../../syntax/tree";
import { followChild, type Reach } from "../children/follow-child";
import { mayRunInRender } from "../children/render-time";
import { type Access, accessFrom, pathName } from "../deps/reads";
import { initializerOf, isFreshObject } from "../deps/variables";
import { libraryAt } from "../libraries/lookup";
import { pathOf } from "../modules/definitions";
import { functionBehind } from "../modules/function-behind";
import { isMutated } from "./mutation";
import { isAtMost, type Nature, natureOf } from "./nature";
import { isChangingGlobal } from "./volatility";

/** Who would have to notice a change. */
export interface Watcher {
  reach: Reach;
  isObserver: boolean;
  /** The least trusted kind of object that it may read from. */
  trusts: Nature["kind"];
}

/** Whether an object may change while it stays the same object, and without the watcher being told. */
export function changesUnseen({ kind, origin }: Nature, { isObserver }: Watcher): boolean {
  const isObserved = isObserver && (!origin || libraryAt(origin.source)?.isObserved === true);
  return kind === "live" && !isObserved;
}

const MAX_DEPTH = 2;

/** A read by which a component or render function may give another result for the same arguments. */
export function firstUnseenReadIn(code: NodePath, watcher: Watcher, depth = 0): Access | undefined {
  const reads = findPaths(code, isVariableName, (node, _parent, key) => !startsType(node, key))
    .filter((variable) => variable.parent.type !== "JSXClosingElement" && mayRunInRender(variable, code))
    .map((variable) => accessFrom(variable))
    .filter(({ use, end }) => use !== "write" && !isOnlyActedOn(end));
  for (const read of reads) {
    const isOwn = read.binding !== undefined && contains(code, read.binding.identifier);
    // Helpers take the address to resolve a link, and get the same answer on every page.
    if (depth > 0 && !read.binding && [read.name, ...read.properties].includes("location")) continue;
    if (!read.end.isJSX() && isUnseen(read, isOwn, watcher)) return read;
    const next = isOwn || depth === MAX_DEPTH ? undefined : codeRunBy(read, watcher.reach);
    // Further down, only what is known to change counts.
    const below =
      next &&
      firstUnseenReadIn(
        next,
        { ...watcher, trusts: read.end.isJSX() ? "instance" : watcher.trusts },
        depth + 1,
      );
    if (below) return below;
  }
  return undefined;
}

/** The helper that a read calls, or the component that it renders. A hook is taken to subscribe to what it reads. */
function codeRunBy({ end, use, name }: Access, reach: Reach): NodePath | undefined {
  if (use === "call") return isHookName(name) ? undefined : functionBehind(end, reach.project);
  if (end.parent.type !== "JSXOpeningElement") return undefined;
  const { kind, code } = followChild(end.parentPath as NodePath<t.JSXOpeningElement>, reach);
  return kind === "plain" && code ? pathOf(code) : undefined;
}

/** `ref.current.focus();` takes nothing from the ref. */
export const isOnlyActedOn = (end: NodePath): boolean =>
  withCasts(end).parentPath?.parent.type === "ExpressionStatement" && withCasts(end).key === "callee";

const CHANGING_GLOBALS =
  /^(?:Date|performance|Math\.random|location|(?:local|session)Storage|window\.(?!document$)\w+|globalThis\.\w+|document\.(?:title|cookie|hidden|activeElement)|navigator\.onLine)(?:\.|$)/;

function isUnseen(read: Access, isOwn: boolean, watcher: Watcher): boolean {
  const { binding, name, properties, use, end } = read;
  const call = use === "call" ? (withCasts(end).parentPath as NodePath) : undefined;
  if (properties.includes("current") || (call?.key === "object" && lastNameOf(call.parent) === "current")) {
    return true;
  }
  if (!binding) {
    return CHANGING_GLOBALS.test(pathName(name, properties)) && !/^(?:origin|host|hostname|protocol)$/.test(properties.at(-1) ?? "") && (name !== "Date" || isChangingGlobal(read));
  }
  if (binding.scope.path.isProgram() && (!binding.constant || isMutated(binding, properties))) return true;
  const initializer = isOwn ? initializerOf(binding) : undefined;
  if (initializer && isFreshObject(initializer)) return false;

  const natureAt = (object: NodePath): Nature => natureOf(object, watcher.reach.project);
  if (call && isHookCall(call.node)) {
    return call.key === "object" && isInDoubt(natureAt(call), "react-data", watcher);
  }
  // `watch("title")`, and the `t` that i18next exports.
  if (call && properties.length === 0) {
    const nature = natureAt(end);
    return !libraryAt(nature.origin?.source ?? "")?.isObserved && changesUnseen(nature, watcher);
  }
  // `store.getState()` says by its name that the answer changes.
  if (
    call &&
    /^get[A-Z]/.test(properties.at(-1) ?? "") &&
    !watcher.isObserver &&
    watcher.trusts !== "instance"
  ) {
    return !isAtMost(natureAt(read.steps.at(-2) as NodePath), "plain");
  }
  const isOpened = /Spread|Member/.test(withCasts(end).parent.type);
  const floor = isOwn && binding.kind === "param" ? "unknown" : isOwn || binding.kind === "module" ? "react-data" : "plain";
  return (isOpened ? read.steps : read.steps.slice(0, -1)).some((object) =>
    isInDoubt(natureAt(object), floor, watcher),
  );
}

/** `floor` is trusted in any case. */
function isInDoubt(nature: Nature, floor: Nature["kind"], watcher: Watcher): boolean {
  if (nature.kind === "live") return changesUnseen(nature, watcher);
  return !watcher.isObserver && !isAtMost(nature, floor) && !isAtMost(nature, watcher.trusts);
}
