import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { cached } from "../../syntax/cache";
import { isCall, isHookCall, isHookName, isVariableName, lastNameOf, startsType } from "../../syntax/nodes";
import { byPosition, contains } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { childOf, findPaths, withCasts } from "../../syntax/tree";
import { followChild, type Reach } from "../children/follow-child";
import { mayRunInRender } from "../children/render-time";
import { type BoundValue, valuesOf } from "../deps/bound-values";
import { type Access, accessFrom, pathName, readsIn } from "../deps/reads";
import { isFreshObject } from "../deps/variables";
import { exportPathOf, libraryAt } from "../libraries/lookup";
import { pathOf } from "../modules/definitions";
import { functionBehind } from "../modules/function-behind";
import { originOf } from "../modules/imports";
import { isInstalled } from "../modules/resolver";
import { mutationsAffecting } from "./mutation";
import { isAtMost, type Nature, natureOf } from "./nature";
import { isChangingGlobal } from "./volatility";

/** Who would have to notice a change. */
export interface Watcher {
  reach: Reach;
  isObserver: boolean;
  /** The least trusted kind of object that it may read from. */
  trusts: Nature["kind"];
}

/** Whether it comes from a library that tells observers of each change. */
export const isObservable = ({ origin }: Nature): boolean =>
  libraryAt(origin?.source ?? "")?.isObserved === true;

/** Whether an object may change while it stays the same object, and without the watcher being told. */
export function changesUnseen(nature: Nature, { isObserver }: Watcher): boolean {
  return nature.kind === "live" && !(isObserver && (!nature.origin || isObservable(nature)));
}

const MAX_DEPTH = 2;

const readsDuringRender = cached((code: NodePath): Access[] =>
  findPaths(code, isVariableName, (node, _parent, key) => !startsType(node, key))
    .filter((variable) => variable.parent.type !== "JSXClosingElement" && mayRunInRender(variable, code))
    .map((variable) => accessFrom(variable))
    .filter(({ use, end }) => use !== "write" && !isOnlyActedOn(end)),
);

/** A read by which a component or render function may give another result for the same arguments. */
export function firstUnseenReadIn(code: NodePath, watcher: Watcher, depth = 0): Access | undefined {
  if (isInstalled(fileOf(code))) return undefined;
  for (const read of readsDuringRender(code)) {
    const { binding, end } = read;
    const isOwn = binding !== undefined && contains(code, binding.identifier);
    // Helpers all over an app look at the clock or the address, and nobody waits for them to look again.
    const isUnseen = binding
      ? !end.isJSX() && isUnseenVariable(read, binding, isOwn, watcher)
      : depth === 0 && isChangingEnvironment(read);
    if (isUnseen) return read;
    const next = isOwn || depth === MAX_DEPTH ? undefined : codeRunBy(read, watcher.reach);
    // Further down, only what is known to change counts.
    const below =
      next && firstUnseenReadIn(next, end.isJSX() ? { ...watcher, trusts: "instance" } : watcher, depth + 1);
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

function isChangingEnvironment(read: Access): boolean {
  const path = pathName(read.name, read.properties);
  return (
    CHANGING_GLOBALS.test(path) &&
    !/\.(?:origin|host|hostname|protocol)$/.test(path) &&
    isChangingGlobal(read)
  );
}

function isUnseenVariable(read: Access, binding: Binding, isOwn: boolean, watcher: Watcher): boolean {
  const { properties, steps, use, end } = read;
  if (isOwn && isMadeByItsComponent(binding)) return false;
  const natureAt = (object: NodePath): Nature => natureOf(object, watcher.reach.project);
  const call = use === "call" ? (withCasts(end).parentPath as NodePath) : undefined;
  if (properties.includes("current") || (call?.key === "object" && lastNameOf(call.parent) === "current")) {
    return true;
  }
  if (isChangedByModule(read, binding)) {
    return !watcher.isObserver || !isObservable(natureAt(steps[0] as NodePath));
  }
  if (call && isHookCall(call.node)) {
    return call.key === "object" && isInDoubt(natureAt(call), "react-data", watcher);
  }
  // `watch("title")`, and the `t` that i18next exports.
  if (call && properties.length === 0) {
    return !isObservable(natureAt(end)) && changesUnseen(natureAt(end), watcher);
  }
  // `store.getState()` says by its name that the answer changes.
  if (
    call &&
    /^get[A-Z]/.test(properties.at(-1) ?? "") &&
    !watcher.isObserver &&
    watcher.trusts !== "instance"
  ) {
    return !isAtMost(natureAt(steps.at(-2) as NodePath), "plain");
  }
  const isOpened = /Spread|Member/.test(withCasts(end).parent.type);
  const floor = isOwn || binding.kind === "module" ? "react-data" : "plain";
  return (isOpened ? steps : steps.slice(0, -1)).some((object) =>
    isInDoubt(natureAt(object), floor, watcher),
  );
}

/** Parameters are judged where they are passed. A component looks after its own ref, form or table. */
function isMadeByItsComponent(variable: Binding): boolean {
  const isMadeHere = ({ from }: BoundValue): boolean => {
    if (typeof from === "string" || isFreshObject(from)) return true;
    const [root] = readsIn(from);
    if (root?.binding && !root.binding.scope.path.isProgram()) {
      return (
        byPosition(root.binding.identifier, variable.identifier) >= 0 || isMadeByItsComponent(root.binding)
      );
    }
    const origin = isCall(from.node) ? originOf(childOf(from, "callee")) : undefined;
    return origin !== undefined && !/Context|Client$|Store$|^use$/.test(exportPathOf(origin));
  };
  return variable.kind === "param" || valuesOf(variable).every(isMadeHere);
}

/** A top-level variable that a function assigns or changes. */
function isChangedByModule({ properties }: Access, variable: Binding): boolean {
  const changes = (): NodePath[] => [
    ...variable.constantViolations,
    ...mutationsAffecting(variable, properties).flatMap(({ certain, at }) => (certain ? at : [])),
  ];
  return variable.scope.path.isProgram() && changes().some((change) => change.getFunctionParent());
}

/** `floor` is trusted in any case. */
function isInDoubt(nature: Nature, floor: Nature["kind"], watcher: Watcher): boolean {
  if (nature.kind === "live") return changesUnseen(nature, watcher);
  return !watcher.isObserver && !isAtMost(nature, floor) && !isAtMost(nature, watcher.trusts);
}
