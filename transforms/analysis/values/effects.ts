// What running some code may do.
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isLoop } from "@babel/types";
import { cached } from "../../syntax/cache";
import {
  type Call,
  calleeOf,
  isCall,
  isCallee,
  isHookCall,
  isMember,
  isVariableName,
  isWriteTarget,
  lastNameOf,
  looksLikeInlineCall,
  startsType,
} from "../../syntax/nodes";
import { childOf, childrenOf, defersCode, findPaths, withCasts } from "../../syntax/tree";
import { type Access, accessFrom, readsIn } from "../deps/reads";
import { localFunctionOf } from "../modules/local-functions";
import { cheapCallAt, isConstantGlobal } from "./signatures";
import { writesTo } from "./writes";

/** One thing that code does, besides computing from what it has. Any but the first two may throw. */
export type Effect = { at: NodePath } & (
  | { kind: "variable"; access: Access }
  | { kind: "element"; at: NodePath<t.JSXOpeningElement> }
  /** A field is read, or the object is spread, destructured or searched with `in`. */
  | { kind: "open"; object: NodePath; field?: string }
  /** Like "open", but it may take long. */
  | { kind: "iterate"; object: NodePath }
  /** It is turned into text or a number. */
  | { kind: "coerce"; object: NodePath }
  /** Also a `new` or a tagged template. */
  | { kind: "call" }
  | { kind: "write"; target: NodePath }
  /** `await`, `yield`, a class or an import. */
  | { kind: "unknown" }
);

/** The effects of evaluating an expression or running a statement, in source order. Nested functions do not run. */
export const effectsOf = cached((code: NodePath): Effect[] =>
  findPaths(code, mayHaveEffect, (node, _parent, key) => !defersCode(node) && !startsType(node, key)).flatMap(
    effectsAt,
  ),
);

/** The effects of calling a function. */
export const effectsOfCalling = (fn: NodePath): Effect[] =>
  [...childrenOf(fn, "params"), childOf(fn, "body")].flatMap(effectsOf);

const ACTS =
  /^(?:(?:Optional)?(?:Call|Member)|New|TaggedTemplate|Assignment|Update|Unary|Binary|Await|Yield|Class|Import)Expression$|^(?:Object|Array)Pattern$|Spread|^(?:TemplateLiteral|For(?:In|Of)Statement|JSXOpeningElement)$/;

const mayHaveEffect = (node: t.Node, parent: t.Node, key: string): boolean =>
  ACTS.test(node.type) || (node.type === "Identifier" && isVariableName(node, parent, key));

function effectsAt(at: NodePath): Effect | Effect[] {
  const { node } = at;
  const part = (key: string): NodePath => childOf(at, key);
  const coerced = (objects: NodePath[]): Effect[] =>
    objects.map((object) => ({ kind: "coerce", at, object }));
  if (isCall(node)) return { kind: "call", at };
  if (isMember(node)) {
    const use = withCasts(at);
    const isRead =
      !isCallee(use) && !isKeyOfInlineCall(use) && (!isWriteTarget(use) || isCompoundAssignment(use.parent));
    return isRead ? { kind: "open", at, object: part("object"), field: lastNameOf(node) } : [];
  }
  switch (node.type) {
    case "Identifier":
      return { kind: "variable", at, access: accessFrom(at) };
    case "JSXOpeningElement":
      return { kind: "element", at: at as NodePath<t.JSXOpeningElement> };
    case "NewExpression":
    case "TaggedTemplateExpression":
      return { kind: "call", at };
    case "AssignmentExpression":
      return { kind: "write", at, target: part("left") };
    case "UpdateExpression":
      return { kind: "write", at, target: part("argument") };
    case "UnaryExpression":
      return node.operator === "delete" ? { kind: "write", at, target: part("argument") } : [];
    case "BinaryExpression":
      if (node.operator === "in") return { kind: "open", at, object: part("right") };
      return /^(?:[=!]==?|instanceof)$/.test(node.operator) ? [] : coerced([part("left"), part("right")]);
    case "TemplateLiteral":
      return coerced(childrenOf(at, "expressions"));
    case "ObjectPattern":
    case "ArrayPattern":
      return { kind: "open", at, object: at };
    case "ForInStatement":
    case "ForOfStatement":
      return { kind: "iterate", at, object: part("right") };
    case "SpreadElement":
      return {
        kind: at.parent.type === "ObjectExpression" ? "open" : "iterate",
        at,
        object: part("argument"),
      };
    case "JSXSpreadAttribute":
      return { kind: "open", at, object: part("argument") };
    default:
      return { kind: "unknown", at };
  }
}

/** The `memo.key` of `memo.key.lazy(…)`. */
const isKeyOfInlineCall = ({ key, parentPath }: NodePath): boolean =>
  key === "object" && parentPath?.key === "callee" && looksLikeInlineCall(parentPath.parent);

/** A write that also reads, such as `+=` or `++`. */
const isCompoundAssignment = (node: t.Node): boolean =>
  node.type === "UpdateExpression" || (node.type === "AssignmentExpression" && node.operator !== "=");

const isAction = ({ kind }: Effect): boolean => kind === "call" || kind === "write" || kind === "unknown";

/** The first thing in an expression that calls, constructs, iterates or assigns when it is evaluated. */
export const firstWorkIn = (expression: NodePath): NodePath | undefined =>
  effectsOf(expression).find((effect) => isAction(effect) || effect.kind === "iterate")?.at;

/** What in an expression may change something, take long, or give another result for the same variables. */
export const impuritiesIn = (expression: NodePath): NodePath[] =>
  effectsOf(expression)
    .filter(
      (effect) => isAction(effect) && !(isCall(effect.at.node) && isPureCall(effect.at as NodePath<Call>)),
    )
    .map(({ at }) => at);

/** `inlineCalls` are no hooks, even with a key such as `useThing`. */
export const callsHook = (expression: NodePath, inlineCalls?: ReadonlySet<t.Node>): boolean =>
  effectsOf(expression).some(({ at: { node } }) => isHookCall(node) && !inlineCalls?.has(node));

/** A call that does little work, changes nothing, and depends only on its receiver and arguments. */
export function isPureCall(call: NodePath<Call>): boolean {
  const local = localFunctionOf(calleeOf(call));
  return local ? isPureFunction(local) : cheapCallAt(call) !== undefined;
}

/** A top-level function without loops or recursion that reads nothing but its parameters and constants. */
const isPureFunction = cached((fn: NodePath<t.Function>): boolean => {
  const body = childOf(fn, "body");
  if (fn.getFunctionParent() || fn.node.async || fn.node.generator) return false;
  return (
    [body, ...childrenOf(fn, "params")].every((part) => impuritiesIn(part).length === 0) &&
    findPaths(body, (node) => isLoop(node) || (isMember(node) && lastNameOf(node) === "current")).length ===
      0 &&
    readsIn(fn).every(({ binding, name, properties }) =>
      binding ? isUnchanged(binding) : isConstantGlobal(name, properties),
    )
  );
}, false);

const isUnchanged = (binding: Binding): boolean =>
  binding.constant && binding.kind !== "module" && writesTo(binding).length === 0;
