/** Tells a value that may be made again unnoticed from one that holds state, such as a draft or a debounced function. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { asAccess, readsIn } from "../../analysis/deps/reads";
import { initializerOf } from "../../analysis/deps/variables";
import { type InlineCall, variableHolding } from "../../analysis/react/inline-memo";
import { mutabilityOf } from "../../analysis/values/mutability";
import { cheapCallAt } from "../../analysis/values/signatures";
import { functionBehind } from "../../analysis/values/sources";
import { writesTo } from "../../analysis/values/writes";
import type { Surroundings } from "../../plan/plan";
import {
  argumentsOf,
  attributeHolding,
  attributeName,
  type Call,
  calleeOf,
  isCall,
  isFunctionLiteral,
  isIteratorCall,
  isMember,
  isStyleName,
  lastNameOf,
} from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { childOf, childrenOf, resultsOf, withoutCasts } from "../../syntax/tree";
import { contentOf } from "../find/factories";
import type { Site } from "../site";
import { givesText, isEmptyCollection, isWrapperCall } from "../types/results";

const MAX_DEPTH = 8;
const VALUE_CLASSES = /^(?:Date|RegExp|Intl|URL|URLSearchParams|Map|Set|Array)$/;
/** For a function whose code is out of reach, its name is the only sign. */
const MAKES_SOMETHING =
  /^(?:create|make|new|init|open|start|connect|generate|next|clone|debounce|throttle|memoize|once|random|unique|uuid|nanoid|now)(?![a-z])|^v\d$|^Symbol$|clone$/i;
/** Such a value is often changed in place by whoever gets it. */
const NAMES_STATE = /(?:draft|cache|controller|instance)$/i;

/** The part of a site's value that has an identity of its own, if there is a sign of one. */
export function statefulPartOf(
  { key, value, variable, places: [place] }: Pick<Site, "key" | "value" | "variable" | "places">,
  context: Surroundings,
): NodePath | undefined {
  // Unlike a plain call's value, a factory ran only when its deps changed.
  if (value.key === "body" && readsIn(value).some(({ use, deferred }) => use === "write" && !deferred)) {
    return value;
  }
  const attribute = attributeHolding(place);
  if (attribute && isStyleName(attributeName(attribute.node))) return undefined;
  const isChanged = variable !== undefined && writesTo(variable).some(({ certain }) => certain);
  const isNamedAsState = NAMES_STATE.test(key) && !withoutCasts(value).isFunction();
  return isChanged || isNamedAsState || holdsState(value, context) ? value : undefined;
}

/** A value with state that another call makes anew whenever the result of `call` changes. */
export function statefulDependentOf(
  call: NodePath,
  calls: ReadonlyMap<t.Node, InlineCall>,
  context: Surroundings,
): NodePath | undefined {
  const reached = new Set([call]);
  for (const input of reached) {
    for (const use of [input, ...referencesTo(variableHolding(input))]) {
      const dependent = use.findParent(({ node }) => calls.has(node));
      if (dependent) reached.add(dependent);
    }
  }
  return [...reached].slice(1).flatMap((dependent) => {
    const call = calls.get(dependent.node) as InlineCall;
    const [value, key] = [contentOf(call), call.key ?? ""];
    const variable = variableHolding(dependent);
    return (value && statefulPartOf({ key, value, variable, places: [dependent] }, context)) ?? [];
  })[0];
}

export function holdsState(expression: NodePath, context: Surroundings, depth = 0): boolean {
  const path = withoutCasts(expression);
  const inside = (...parts: NodePath[]): boolean =>
    parts.some((part) => part.node && holdsState(part, context, depth + 1));
  if (depth > MAX_DEPTH) return false;
  if (isEmptyCollection(path)) return true;
  if (isCall(path.node)) return callHoldsState(path as NodePath<Call>, context, depth);
  switch (path.node.type) {
    case "BlockStatement": {
      const factory = path.parentPath as NodePath<t.Function>;
      return resultsOf(factory).some((result) => resultHoldsState(result, factory, context, depth + 1));
    }
    case "NewExpression": {
      const made = asAccess(childOf(path, "callee"));
      return (
        !made ||
        made.binding !== undefined ||
        !VALUE_CLASSES.test(made.name) ||
        path.node.arguments.length === 0
      );
    }
    case "ObjectExpression":
      return inside(...childrenOf(path, "properties"));
    case "ArrayExpression":
      return inside(...childrenOf(path, "elements"));
    case "ObjectProperty":
      return inside(childOf(path, "value"));
    case "ObjectMethod":
      return true;
    // In `items ?? []`, the empty list only stands in for data.
    case "ConditionalExpression":
    case "LogicalExpression": {
      const arms = (path.isLogicalExpression() ? ["left", "right"] : ["consequent", "alternate"]).map((key) =>
        childOf(path, key),
      );
      return inside(...arms.filter((arm) => !isEmptyCollection(arm)));
    }
    default:
      return false;
  }
}

function callHoldsState(call: NodePath<Call>, context: Surroundings, depth: number): boolean {
  const callee = calleeOf(call);
  const [first] = argumentsOf(call);
  const name = lastNameOf(callee.node) ?? "";
  if (name === "freeze" || name === "bind") return false;
  if (cheapCallAt(call) || isIteratorCall(call.node) || givesText(call, context)) return false;
  const body = functionBehind(callee, context.project);
  if (body) return resultsOf(body).some((result) => resultHoldsState(result, body, context, depth + 1));
  if (isWrapperCall(call, context) || MAKES_SOMETHING.test(name.replace(/(?<=[a-z])[A-Z].*/, ""))) {
    return true;
  }
  if (isMember(callee.node) && asAccess(callee)?.binding?.kind !== "module") return false;
  return !first || isFunctionLiteral(first.node) || mutabilityOf(callee, context.project).kind === "mutable";
}

/** What a function returns may also keep state in that function's variables. */
function resultHoldsState(
  result: NodePath,
  body: NodePath<t.Function>,
  context: Surroundings,
  depth: number,
): boolean {
  if (depth > MAX_DEPTH) return false;
  const keepsState = readsIn(result).some(({ binding, deferred }) => {
    if (!binding) return false;
    if (!contains(body, binding.path)) return !binding.constant;
    const value = initializerOf(binding);
    if (deferred) return !binding.constant || writesTo(binding).some(({ certain }) => certain);
    // A list that the function fills and returns is its result, not a store.
    const isFilledHere = value !== undefined && isEmptyCollection(value) && writesTo(binding).length > 0;
    return value !== undefined && !isFilledHere && resultHoldsState(value, body, context, depth + 1);
  });
  return keepsState || holdsState(result, context, depth);
}
