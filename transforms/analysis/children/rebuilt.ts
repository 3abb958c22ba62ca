import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import {
  argumentsOf,
  type Call,
  calleeOf,
  isCall,
  isMember,
  looksLikeInlineCall,
  propertyNameOf,
} from "../../syntax/nodes";
import { childOf, childrenOf, outcomesOf, resultsOf } from "../../syntax/tree";
import { valuesOf } from "../deps/bound-values";
import type { Dependency } from "../deps/infer-deps";
import { asDepsArray, elementsOf } from "../deps/missing-deps";
import { isFreshObject } from "../deps/variables";
import { isKnownTo } from "../libraries/lookup";
import { functionBehind } from "../modules/function-behind";
import { reactCallName } from "../modules/imports";
import { natureOf } from "../stability/nature";

const MAX_DEPTH = 12;

/** Finds the code that makes a value a new object on each render. */
export class RebuildSearch {
  constructor(
    private readonly project: Project,
    /** The values that are about to be memoized. */
    private readonly wrapped: ReadonlyMap<t.Node, { dependencies: Dependency[] }>,
  ) {}

  /** The literals, calls and declarations that are seen to build `expression.a.b` anew. */
  causesOf(expression: NodePath, below: string[] = [], depth = 0): NodePath[] {
    if (depth > MAX_DEPTH) return [];
    return outcomesOf(expression).flatMap((path) => this.causesOfOutcome(path, below, depth + 1));
  }

  /** The names in an object, as far as a literal shows them. */
  namesIn(object: NodePath, depth = 0): string[] {
    return this.causesOf(object).flatMap((cause) => {
      const body =
        isCall(cause.node) && depth < 2 ? functionBehind(childOf(cause, "callee"), this.project) : undefined;
      if (body) return resultsOf(body).flatMap((result) => this.namesIn(result, depth + 1));
      const entries = cause.node.type === "ObjectExpression" ? cause.node.properties : [];
      return entries.flatMap((entry) =>
        entry.type === "SpreadElement" ? [] : (propertyNameOf(entry) ?? []),
      );
    });
  }

  private causesOfOutcome(path: NodePath, below: string[], depth: number): NodePath[] {
    const { node } = path;
    const [name, ...rest] = below;
    const planned = this.wrapped.get(node)?.dependencies;
    if (planned) {
      return planned.flatMap(({ read, properties, expression }) =>
        this.causesOf(expression ?? (read.steps[properties.length] as NodePath), [], depth),
      );
    }
    if (name === undefined && (isFreshObject(path) || path.isFunction())) return [path];
    if (isMember(node)) {
      return this.causesOf(childOf(path, "object"), [propertyNameOf(node) ?? "*", ...below], depth);
    }
    if (isCall(node)) return this.causesOfCall(path as NodePath<Call>, below, depth);
    if (node.type === "ArrayExpression") {
      return childrenOf(path, "elements").flatMap((item) =>
        item.node && String(item.key) === name ? this.causesOf(item, rest, depth) : [],
      );
    }
    if (node.type === "ObjectExpression") {
      const entry = childrenOf(path, "properties").findLast(
        ({ node: one }) =>
          (one.type === "ObjectProperty" || one.type === "ObjectMethod") && propertyNameOf(one) === name,
      );
      return entry
        ? this.causesOf(entry.isObjectProperty() ? childOf(entry, "value") : entry, rest, depth)
        : [];
    }
    const binding = node.type === "Identifier" ? path.scope.getBinding(node.name) : undefined;
    if (!binding || binding.scope.path.isProgram()) return [];
    return valuesOf(binding).flatMap(({ from, properties, isRest }) => {
      if (name === undefined && (isRest || (from === "props" && properties.length === 0))) return [path];
      return typeof from === "string" ? [] : this.causesOf(from, [...properties, ...below], depth);
    });
  }

  private causesOfCall(call: NodePath<Call>, below: string[], depth: number): NodePath[] {
    if (/^use(?:Memo|Callback)$/.test(reactCallName(call) ?? "") || looksLikeInlineCall(call.node)) {
      if (call.node.arguments.length === 1 && !looksLikeInlineCall(call.node)) return [call];
      const deps = asDepsArray(argumentsOf(call)[1]);
      return deps && below.length === 0
        ? elementsOf(deps).flatMap((dependency) => this.causesOf(dependency, [], depth))
        : [];
    }
    const body = functionBehind(calleeOf(call), this.project);
    if (!body) {
      return isKnownTo("givesNewObjects", natureOf(calleeOf(call), this.project, below).origin) ? [call] : [];
    }
    const results = resultsOf(body);
    return results.length > 0 && results.every((result) => this.causesOf(result, below, depth).length > 0)
      ? [call]
      : [];
  }
}
