// A change in place often reaches data by a way that no walk follows: through a store, a callback or a cache.
// So writes are also found by the names in them, in the whole package.
import type { NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { isOfKind, groupBy, unique } from "../../syntax/collections";
import {
  argumentsOf,
  type Call,
  CALL_TYPES,
  isCallee,
  isMember,
  isWriteTarget,
  lastNameOf,
} from "../../syntax/nodes";
import type { SourceFile } from "../../syntax/source-file";
import { childOf, withCasts, withoutCasts } from "../../syntax/tree";
import { importSourcesOf, libraryAt } from "../libraries/lookup";
import { modulesAbove } from "../modules/importers";
import { moduleAt } from "../modules/resolver";
import { isBeingBuilt } from "./being-built";
import { isAny, isName, namesIn, type Value, valueAt } from "./paths";
import { signatureOf } from "./signatures";
import { functionBehind, type Source, sourcesOf, traceBack } from "./sources";
import { callersOf, givenBy } from "./suppliers";
import { writesFrom } from "./writes";

/** The write, or the path of a module that seems to hold one and cannot be read. */
export type Change = NodePath | string | undefined;

/** `todo.done = true`, on an object that may be shown somewhere. */
export function writeToSharedField(field: string, from: SourceFile, project: Project): Change {
  const isOfShared = (changed: NodePath): boolean =>
    isMember(changed.node) &&
    isShared(childOf(changed, "object"), project) &&
    !isBeingBuilt(childOf(changed, "object"), project);
  return findChange(field, from, project, isOfShared);
}

/** `state.todos.push(todo)` or `state.user.name = name`, in code that is handed some state. */
export function writeToStoreField(field: string, from: SourceFile, project: Project): Change {
  const isHandedIn = (source: Source): boolean =>
    isOfKind(source, "parameter", "package") &&
    namesIn(source.below).length > 0 &&
    !source.below.includes("current");
  const isOfStore = (changed: NodePath): boolean =>
    !isWriteTarget(withCasts(changed)) &&
    sourcesOf(valueAt(changed), project).some(isHandedIn) &&
    !isBeingBuilt(changed, project);
  const changed = findChange(field, from, project, isOfStore);
  return typeof changed === "object" ? (changed.parentPath as NodePath) : changed;
}

/** `old.push(todo)` in `setQueryData(key, (old) => …)`, or on what `getQueryData(key)` gives. */
export function writeToCache(opensCache: RegExp, from: SourceFile, project: Project): Change {
  const others = project
    .modulesMatching(from.path, opensCache)
    .filter((path) => path !== from.path && !TEST_FILE.test(path));
  const unreadable = others.find((path) => !moduleAt(path, project));
  if (unreadable) return unreadable;
  const opens = ({ callee }: Call): boolean => opensCache.test(lastNameOf(callee) ?? "");
  return [from, ...others.flatMap((path) => moduleAt(path, project) ?? [])]
    .flatMap((file) => file.findAll<Call>(CALL_TYPES, opens))
    .flatMap((call) => [
      call,
      ...argumentsOf(call).flatMap((given) => functionBehind(given, project)?.get("params")[0] ?? []),
    ])
    .flatMap((holder) => writesFrom(holder, project) ?? [])
    .find(({ certain }) => certain)?.at;
}

function findChange(
  name: string,
  from: SourceFile,
  project: Project,
  counts: (changed: NodePath) => boolean,
): Change {
  const others = indexOf(project.modulesMatching(from.path, WRITE), project).get(name) ?? [];
  for (const path of unique([from.path, ...others])) {
    const file = path === from.path ? from : moduleAt(path, project);
    const changed = file ? changedIn(file).get(name)?.find(counts) : path;
    if (changed && areInOneApp(path, from.path, project)) return changed;
  }
  return undefined;
}

/** Whether some module leads to both through imports. */
function areInOneApp(a: string, b: string, project: Project): boolean {
  const above = modulesAbove(b, project);
  return [...modulesAbove(a, project)].some((path) => above.has(path));
}

const WRITE =
  /(?:\.[\w$]+|\])\s*(?:[-+*/|&?]*=(?![=>])|\+\+|--)|\.(?:push|unshift|pop|shift|splice|sort|reverse|add|delete|set|clear)\(|\.assign\([^,]*/;
const OBJECT_BEFORE = /([\w$]+)[!?]?(?:\[[^[]*)?\s*$/;
const LONGEST_OBJECT = 80;

const pathsByName = new WeakMap<string[], Map<string, string[]>>();

/** From the text alone: the modules that seem to assign a field, or to change an object, of each name. */
function indexOf(paths: string[], project: Project): Map<string, string[]> {
  let index = pathsByName.get(paths);
  if (!index) {
    pathsByName.set(paths, (index = new Map()));
    for (const path of paths) {
      const text = project.readModule(path)?.text ?? "";
      const names = [...text.matchAll(new RegExp(WRITE, "g"))].flatMap(({ 0: write, index: at }) => [
        OBJECT_BEFORE.exec(text.slice(Math.max(0, at - LONGEST_OBJECT), at))?.[1] ?? "",
        write.match(/[\w$]+/g)?.at(-1) ?? "",
      ]);
      for (const name of unique(names)) index.set(name, [...(index.get(name) ?? []), path]);
    }
  }
  return index;
}

/** By their last names, the fields that a file assigns and the objects that it changes. */
const changedIn = cached((file: SourceFile): Map<string | undefined, NodePath[]> => {
  const isOfDrafts = importSourcesOf(file).some((source) => libraryAt(source)?.makesDrafts);
  const members =
    isOfDrafts || TEST_FILE.test(file.path)
      ? []
      : file.findAll(["MemberExpression", "OptionalMemberExpression"]);
  const changed = members.flatMap((member) => {
    if (isWriteTarget(withCasts(member))) return [member, withoutCasts(childOf(member, "object"))];
    const { writes, subject } = (isCallee(member) && signatureOf(member.parentPath as NodePath)) || {};
    return writes && subject ? [withoutCasts(subject)] : [];
  });
  return groupBy(changed, ({ node }) => lastNameOf(node));
});

const TEST_FILE = /\.(?:test|spec|stories)\.\w+$/;

/** State, or an item of a list that the writing function did not make. */
const isShared = cached((object: NodePath, project: Project): boolean => {
  let isFound = false;
  const visit = (source: Source): Value[] | undefined => {
    const isItem = source.below.some((step) => isAny(step) || (isName(step) && /^\d+$/.test(step)));
    const isOutside =
      source.kind === "parameter"
        ? source.hasOtherCallers
        : source.kind === "variable" && source.binding.scope.path.isProgram();
    if (source.below.includes("current")) return [];
    isFound ||= source.kind === "state" || (isItem && isOutside);
    if (isFound) return [];
    // What a child hands to a callback.
    return source.kind === "parameter" && isOutside
      ? givenBy(callersOf(source.at, project, "module"), source)
      : undefined;
  };
  traceBack(valueAt(object), project, visit);
  return isFound;
});
