// A change in place often reaches data by a way that no walk follows: through a store, a callback or a cache.
// So writes are also found by the name of their field, in the whole package.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { groupBy, unique } from "../../syntax/collections";
import { isCallee, isWriteTarget, lastNameOf } from "../../syntax/nodes";
import type { SourceFile } from "../../syntax/source-file";
import { childOf, withCasts } from "../../syntax/tree";
import { importSourcesOf, libraryAt } from "../libraries/lookup";
import { moduleAt } from "../modules/resolver";
import { isAny, isName, type Value, valueAt } from "./paths";
import { signatureOf } from "./signatures";
import { type Source, traceBack } from "./sources";
import { callersOf } from "./suppliers";

const WRITE =
  /\.([\w$]+)\s*(?:[-+*/|&?]*=(?![=>])|\+\+|--|\.(?:push|unshift|pop|shift|splice|add|delete|set|clear)\()/;

const pathsByField = new WeakMap<string[], Map<string, string[]>>();

/** A write to a field of this name, on an object that may be shown somewhere. */
export function writeToSharedField(field: string, from: SourceFile, project: Project): NodePath | undefined {
  const others = indexOf(project.modulesMatching(from.path, WRITE), project).get(field) ?? [];
  for (const path of unique([from.path, ...others])) {
    const file = path === from.path ? from : moduleAt(path, project);
    const write =
      file &&
      writesIn(file)
        .get(field)
        ?.find((one) => isShared(childOf(one, "object"), project));
    if (write && areInOneApp(path, from.path, project)) return write;
  }
  return undefined;
}

/** Whether some module leads to both through imports. */
function areInOneApp(a: string, b: string, project: Project): boolean {
  const above = modulesAbove(b, project);
  return [...modulesAbove(a, project)].some((path) => above.has(path));
}

function modulesAbove(start: string, project: Project): Set<string> {
  const reached = new Set([start]);
  for (const path of reached) for (const one of project.importsOf(path)) reached.add(one.path);
  return reached;
}

function indexOf(paths: string[], project: Project): Map<string, string[]> {
  let index = pathsByField.get(paths);
  if (!index) {
    pathsByField.set(paths, (index = new Map()));
    for (const path of paths) {
      const matches = project.readModule(path)?.text.matchAll(new RegExp(WRITE, "g")) ?? [];
      for (const field of new Set(Array.from(matches, ([, name = ""]) => name))) {
        index.set(field, [...(index.get(field) ?? []), path]);
      }
    }
  }
  return index;
}

const writesIn = cached((file: SourceFile): Map<string | undefined, NodePath[]> => {
  const isOfDrafts = importSourcesOf(file).some((source) => libraryAt(source)?.makesDrafts);
  const isWritten = (member: NodePath): boolean => {
    const use = withCasts(member);
    const call = use.key === "object" && isCallee(use.parentPath as NodePath) && use.parentPath?.parentPath;
    return isWriteTarget(use) || (!!call && signatureOf(call)?.writes === true);
  };
  const members =
    isOfDrafts || TEST_FILE.test(file.path) ? [] : file.findAll<t.MemberExpression>(["MemberExpression"]);
  return groupBy(members.filter(isWritten), ({ node }) => lastNameOf(node));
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
      ? callersOf(source.at, project, "module").flatMap(({ gives }) =>
          gives(source.index).map((given) => valueAt(given.at, ...given.below, ...source.below)),
        )
      : undefined;
  };
  traceBack(valueAt(object), project, visit);
  return isFound;
});
