import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isLoop } from "@babel/types";
import { cached } from "../../syntax/cache";
import { type Call, calleeOf, isCall, isHookCall, isMember, propertyNameOf } from "../../syntax/nodes";
import { childOf, childrenOf, defersCode, findPaths } from "../../syntax/tree";
import { readsIn } from "../deps/reads";
import { localFunctionOf } from "../modules/local-functions";
import { mutationsOf } from "./mutation";
import { isPureBuiltIn } from "./pure-calls";

const EFFECTS = new Set([
  "CallExpression",
  "OptionalCallExpression",
  "NewExpression",
  "TaggedTemplateExpression",
  "AssignmentExpression",
  "UpdateExpression",
  "AwaitExpression",
  "YieldExpression",
  "ClassExpression",
  "ImportExpression",
]);

const hasEffect = (node: t.Node): boolean =>
  EFFECTS.has(node.type) || (node.type === "UnaryExpression" && node.operator === "delete");

const evaluated = (expression: NodePath, matches: (node: t.Node, parent: t.Node) => boolean): NodePath[] =>
  findPaths(expression, matches, (node) => !defersCode(node));

/** The first thing in an expression that calls, constructs, iterates or assigns when it is evaluated. */
export function firstWorkIn(expression: NodePath): NodePath | undefined {
  const iterates = (node: t.Node, parent: t.Node): boolean =>
    node.type === "SpreadElement" && parent.type !== "ObjectExpression";
  return evaluated(expression, (node, parent) => hasEffect(node) || iterates(node, parent))[0];
}

/** What in an expression may have an effect, or give another result for the same variables. */
export function impuritiesIn(expression: NodePath): NodePath[] {
  return evaluated(expression, hasEffect).filter(
    (path) => !isCall(path.node) || !isPureCall(path as NodePath<Call>),
  );
}

/** `inlineCalls` are no hooks, even with a key such as `useThing`. */
export function callsHook(expression: NodePath, inlineCalls?: ReadonlySet<t.Node>): boolean {
  return evaluated(expression, (node) => isHookCall(node) && !inlineCalls?.has(node)).length > 0;
}

/** A call that does little work, changes nothing, and depends only on its receiver and arguments. */
export function isPureCall(call: NodePath<Call>): boolean {
  const local = localFunctionOf(calleeOf(call));
  return local ? isPureFunction(local) : isPureBuiltIn(call);
}

/** A top-level function without loops or recursion that reads nothing but its parameters and constants. */
const isPureFunction = cached((path: NodePath<t.Function>): boolean => {
  const body = childOf(path, "body");
  if (path.getFunctionParent() || path.node.async || path.node.generator) {
    return false;
  }
  return (
    [body, ...childrenOf(path, "params")].every((part) => impuritiesIn(part).length === 0) &&
    findPaths(body, (node) => isLoop(node) || (isMember(node) && propertyNameOf(node) === "current"))
      .length === 0 &&
    readsIn(path).every(({ binding, name }) => (binding ? isPlainConstant(binding) : isConstantGlobal(name)))
  );
}, false);

const isPlainConstant = (binding: Binding): boolean =>
  binding.constant && binding.kind !== "module" && mutationsOf(binding).length === 0;

const CONSTANT_GLOBALS =
  /^(?:undefined|NaN|Infinity|Math|Number|String|Boolean|Array|Object|JSON|Symbol|(?:Weak)?(?:Map|Set)|RegExp|Intl|URL(?:SearchParams)?|React|parseInt|parseFloat|isNaN|isFinite|(?:en|de)codeURI(?:Component)?|process|__[A-Z_]+__)$/;

export const isConstantGlobal = (name: string): boolean => CONSTANT_GLOBALS.test(name);
