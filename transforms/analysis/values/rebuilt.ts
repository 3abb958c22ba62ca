// Whether a value is a new object on each render.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { isOfKind, unique } from "../../syntax/collections";
import { inlineFormOf, isHookCall, looksLikeInlineCall } from "../../syntax/nodes";
import { upTo } from "../../syntax/tree";
import type { Dependency } from "../deps/infer-deps";
import { asDepsArray, elementsOf } from "../deps/missing-deps";
import { isKnownTo } from "../libraries/lookup";
import { componentAround, isPropsParameter } from "../react/components";
import { declaredTypeOf } from "../types/declared-type";
import { kindOf } from "../types/type-model";
import { entriesOf, hasEntries } from "./entries";
import { ANY, hasCall, isName, type Value, valueAt } from "./paths";
import { signatureOf } from "./signatures";
import { type Source, sourcesOf, traceBack } from "./sources";

/** The values that are about to be memoized. */
export type Planned = ReadonlyMap<t.Node, { dependencies: Dependency[] }>;

/** The literals, calls and declarations that are seen to build a value anew, in any arm of a condition. */
export const rebuildersOf = (value: Value, project: Project, planned: Planned = new Map()): NodePath[] =>
  search(value, project, planned, false);

/** Like `rebuildersOf`, but the clock counts too, and so does a call that cannot be followed, unless it is a hook's. */
export const possibleRebuildersOf = (value: Value, project: Project): NodePath[] =>
  search(value, project, new Map(), true);

function search(value: Value, project: Project, planned: Planned, countsUnknown: boolean): NodePath[] {
  const causes: NodePath[] = [];
  traceBack(value, project, (source) => {
    const { at, below } = source;
    if (hasCall(below)) {
      const calls = below.filter((step) => typeof step !== "string");
      const isNew = source.kind === "package" && isKnownTo("givesNewObjects", source.origin);
      const isUnknown =
        countsUnknown &&
        isOfKind(source, "package", "parameter", "global", "unknown") &&
        !isHookCall((calls.at(-1) as NodePath).node);
      if (isNew || isUnknown) causes.push(calls.at(-1) as NodePath);
      return undefined;
    }
    if (source.kind === "variable") {
      const component = below.length === 0 ? componentAround(at) : undefined;
      if (component && isPropsParameter(source.binding, component)) causes.push(at);
      return source.binding.scope.path.isProgram() ? [] : undefined;
    }
    if (source.kind === "memoized") {
      if (inlineFormOf(at.node) === "handler") return [];
      const [given] = source.call.others;
      if (!given && !looksLikeInlineCall(at.node)) causes.push(at);
      const deps = below.length === 0 && asDepsArray(given);
      return deps ? elementsOf(deps).map((dependency) => valueAt(dependency)) : [];
    }
    if (countsUnknown && source.kind === "primitive" && signatureOf(at)?.reads === "outside") causes.push(at);
    if (!isBuilt(source, project)) return undefined;
    const wrap =
      planned.size > 0 ? [...upTo(at)].map(({ node }) => planned.get(node)).find(Boolean) : undefined;
    if (!wrap) causes.push(at);
    return (wrap?.dependencies ?? []).map(({ read, properties, expression }) =>
      valueAt(expression ?? (read.steps[properties.length] as NodePath)),
    );
  });
  return unique(causes);
}

function isBuilt(source: Source, project: Project): boolean {
  if (
    source.below.length > 0 ||
    !isOfKind(source, "new", "function", "instance") ||
    source.at.isThisExpression()
  ) {
    return false;
  }
  if (source.kind === "function") {
    return !source.at.isClassMethod() && !source.at.parentPath?.isClassProperty();
  }
  const subject = source.kind === "new" && source.call?.isAlsoOnText && source.call.subject;
  return !subject || !isText(subject, project);
}

function isText(value: NodePath, project: Project): boolean {
  const type = declaredTypeOf(value, project);
  if (type) return kindOf(type) === "TSStringKeyword";
  const sources = sourcesOf(valueAt(value), project);
  return sources.length > 0 && sources.every(({ kind }) => kind === "primitive");
}

/** The names in an object, as far as literals show them. */
export function fieldsSeenIn(object: NodePath, project: Project): string[] {
  const literals = sourcesOf(valueAt(object), project).filter(
    ({ at, below }) => below.length === 0 && hasEntries(at),
  );
  return literals.flatMap(({ at }) =>
    entriesOf(at).flatMap(({ name = ANY }) => (isName(name) && name !== ANY ? name : [])),
  );
}
