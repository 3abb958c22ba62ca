import type { Binding, NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { valuesOf } from "../../analysis/values/bound-values";
import { asDepsArray, elementsOf } from "../../analysis/deps/missing-deps";
import { isStable } from "../../analysis/deps/variables";
import { isKnownTo } from "../../analysis/libraries/lookup";
import { functionBehind } from "../../analysis/values/sources";
import { originOf, reactCallName } from "../../analysis/modules/imports";
import { isAtMost, mutabilityOf } from "../../analysis/values/mutability";
import { effectReachedBy } from "../../analysis/values/effect-reach";
import { holdersIn } from "../../analysis/values/uses";
import type { Project } from "../../plan/project";
import {
  argumentsOf,
  type Call,
  calleeOf,
  inlineFormOf,
  isCall,
  isHookCall,
  isMember,
  propertyNameOf,
} from "../../syntax/nodes";
import { childOf, resultsOf, withCasts, withoutCasts } from "../../syntax/tree";
import { propertyIn } from "../literals";

/** Whether nothing that an effect does can give this expression another value. No prop is shown to be like that. */
export const staysTheSame = (expression: NodePath, project: Project): boolean =>
  new SamenessSearch(project).of(expression, []);

const MAX_STEPS = 200;

class SamenessSearch {
  private steps = 0;

  constructor(private readonly project: Project) {}

  of(expression: NodePath, below: string[]): boolean {
    const path = withoutCasts(expression);
    const { node } = path;
    const all = (...keys: string[]): boolean => keys.every((key) => this.of(childOf(path, key), []));
    const [name, ...rest] = below;
    if (++this.steps > MAX_STEPS) return false;
    if (isMember(node)) {
      const property = propertyNameOf(node);
      return property !== undefined && this.of(childOf(path, "object"), [property, ...below]);
    }
    if (isCall(node)) return this.ofCall(path as NodePath<Call>, below);
    if (node.type === "Identifier") {
      const binding = path.scope.getBinding(node.name);
      return binding ? this.ofVariable(binding, path, below) : node.name === "undefined";
    }
    if (name !== undefined) {
      const field = propertyIn(path, name);
      return field !== undefined && this.of(field, rest);
    }
    if (t.isBinary(node)) return all("left", "right");
    if (t.isUnaryExpression(node)) return all("argument");
    if (t.isConditionalExpression(node)) return all("test", "consequent", "alternate");
    return /^(?:String|Numeric|Boolean|Null)Literal$/.test(node.type);
  }

  private ofVariable(binding: Binding, use: NodePath, below: string[]): boolean {
    if (!binding.constant) return false;
    if (binding.scope.path.isProgram()) {
      return below.length === 0 || isAtMost(mutabilityOf(use, this.project, below.slice(0, -1)), "constant");
    }
    if (isStable(binding)) return below.length === 0;
    if (below.length > 0 && mutabilityOf(use, this.project, below.slice(0, -1)).kind === "mutable") {
      return false;
    }
    const values = valuesOf(binding);
    return values.every(
      ({ from, properties, isRest, isParameter }) =>
        from !== "unknown" && !isParameter && !isRest && this.of(from, [...properties, ...below]),
    );
  }

  private ofCall(call: NodePath<Call>, below: string[]): boolean {
    const hook = reactCallName(call);
    const form = inlineFormOf(call.node);
    const [, second, ...rest] = argumentsOf(call);
    if (form === "handler") return !second || this.of(second, []);
    if (hook === "useMemo" || hook === "useCallback" || form) {
      const deps = asDepsArray(second);
      return deps !== undefined && [...elementsOf(deps), ...rest].every((one) => this.of(one, []));
    }
    if (hook === "useState" || hook === "useReducer") {
      return below[0] === "1" || (below[0] === "0" && this.isSetOnlyByHandlers(call));
    }
    if (hook !== undefined) return /^use(?:Ref|Id)$/.test(hook) && below.length === 0;
    if (!isHookCall(call.node)) return false;

    const origin = originOf(calleeOf(call));
    if (origin && isKnownTo("keepsIdentity", { ...origin, names: [...origin.names, ...below] })) return true;
    const body = functionBehind(calleeOf(call), this.project);
    const [result, other] = body ? resultsOf(body) : [];
    return result !== undefined && !other && this.of(result, below);
  }

  private isSetOnlyByHandlers(useState: NodePath): boolean {
    const { parent, scope } = withCasts(useState);
    if (
      !t.isVariableDeclarator(parent) ||
      !t.isArrayPattern(parent.id) ||
      parent.id.elements.some((one) => t.isRestElement(one))
    ) {
      return false;
    }
    const setter = parent.id.elements[1];
    const binding = t.isIdentifier(setter) ? scope.getBinding(setter.name) : undefined;
    return !setter || (binding !== undefined && !effectReachedBy(holdersIn(binding), this.project));
  }
}
