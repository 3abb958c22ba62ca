// Work that a component does whenever it updates, whatever has changed.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { argumentsOf, type Call, calleeOf, isHookCall, lastNameOf } from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { childOf, childrenOf, findPaths, resultsOf, withoutCasts } from "../../syntax/tree";
import { asDepsArray, elementsOf } from "../deps/missing-deps";
import { readsIn } from "../deps/reads";
import { reactCallName } from "../modules/imports";
import { effectsOf, effectsOfCalling } from "./effects";
import { methodOf } from "./entries";
import { valueAt } from "./paths";
import { possibleRebuildersOf } from "./rebuilt";
import { isEffectHook } from "./signatures";
import { functionBehind } from "./sources";

/** Whether an effect has no deps, or one that may be new on each render. */
function runsOnEveryRender(effect: NodePath<Call>, project: Project): boolean {
  const deps = asDepsArray(argumentsOf(effect)[1]);
  return (
    !deps ||
    elementsOf(deps).some((dependency) => possibleRebuildersOf(valueAt(dependency), project).length > 0)
  );
}

/** Such an effect of a component or of its hooks. */
export function effectOfEveryRender(component: NodePath, project: Project): NodePath | undefined {
  const reached = new Set([component]);
  for (const code of reached) {
    for (const call of findPaths<Call>(code, isHookCall)) {
      if (isEffectHook(reactCallName(call)) && runsOnEveryRender(call, project)) return calleeOf(call);
      const hook = functionBehind(calleeOf(call), project);
      if (hook) reached.add(hook);
    }
  }
  return undefined;
}

/** `() => { latest.current = value; }`, which with the same value does the same again. */
export function onlyFillsRefs(fn: NodePath | undefined): boolean {
  const effects =
    fn?.isFunction() && resultsOf(fn).every((result) => result.isAssignmentExpression())
      ? effectsOfCalling(fn)
      : undefined;
  return (
    effects?.every((effect) => {
      if (effect.kind === "write") return lastNameOf(effect.target.node) === "current";
      if (effect.kind === "variable") return effect.access.binding !== undefined;
      return effect.kind === "open" && effect.field !== "current";
    }) === true
  );
}

const UPDATE_METHODS = ["componentDidUpdate", "getSnapshotBeforeUpdate", "getDerivedStateFromProps"].concat(
  ["componentWillReceiveProps", "componentWillUpdate"].flatMap((name) => [name, `UNSAFE_${name}`]),
);

/** The name of a method that acts on an update without having compared the old props or state with the new. */
export function unguardedUpdateIn(component: NodePath): NodePath | undefined {
  const method = UPDATE_METHODS.flatMap((name) => methodOf(component, name) ?? []).find((one) => {
    const body = childOf(one, "body");
    return keepsAllProps(one) || !(body.isBlockStatement() && isGuarded(childrenOf(body, "body"), one));
  });
  return method && childOf(method.isClassMethod() ? method : (method.parentPath as NodePath), "key");
}

/** The `this.props.id` of each `previous.id !== this.props.id`. It is to a class what deps are to an effect. */
export function comparedOnUpdate(component: NodePath): NodePath[] {
  const isComparison = (node: t.Node): boolean =>
    node.type === "BinaryExpression" && /^[!=]=/.test(node.operator);
  return UPDATE_METHODS.flatMap((name) => methodOf(component, name) ?? []).flatMap((method) =>
    findPaths(method, isComparison).flatMap((comparison) => {
      const sides = [childOf(comparison, "left"), childOf(comparison, "right")];
      const others = sides.filter((side) => !isFromParameter(side, method));
      return others.length === 1 ? others : [];
    }),
  );
}

const isFromParameter = (code: NodePath, method: NodePath): boolean =>
  readsIn(code).some(({ binding }) => binding?.kind === "param" && binding.scope.path.node === method.node);

/** `state.props === props` is false after each render of the parent. */
function keepsAllProps(method: NodePath): boolean {
  const [props] = childrenOf(method, "params");
  const variable = props?.isIdentifier() ? method.scope.getBinding(props.node.name) : undefined;
  return referencesTo(variable).some(({ parent }) => parent.type === "BinaryExpression");
}

function isGuarded([statement, ...rest]: NodePath[], method: NodePath): boolean {
  if (!statement) return true;
  if (!statement.isIfStatement()) {
    return (
      effectsOf(statement).every(({ kind }) => kind === "variable" || kind === "open") &&
      isGuarded(rest, method)
    );
  }
  const { consequent, alternate } = statement.node;
  const leaves =
    (consequent.type === "BlockStatement" ? consequent.body[0] : consequent)?.type === "ReturnStatement";
  const test = childOf(statement, "test");
  if (leaves && !alternate && showsChange(test, false, method)) return true;
  const otherwise = alternate ? [childOf(statement, "alternate")] : [];
  return (leaves || showsChange(test, true, method)) && isGuarded([...otherwise, ...rest], method);
}

/** Whether a test has this outcome only if something differs from one of the method's parameters. */
function showsChange(expression: NodePath, outcome: boolean, method: NodePath): boolean {
  const test = withoutCasts(expression);
  if (test.isUnaryExpression({ operator: "!" })) {
    return showsChange(childOf(test, "argument"), !outcome, method);
  }
  if (test.isLogicalExpression()) {
    const sides = ["left", "right"].map((side) => showsChange(childOf(test, side), outcome, method));
    return (test.node.operator === "&&") === outcome ? sides.includes(true) : !sides.includes(false);
  }
  if (!test.isBinaryExpression() || !(outcome ? /^!=/ : /^==/).test(test.node.operator)) return false;
  const [left, right] = ["left", "right"].map((side) => childOf(test, side)) as [NodePath, NodePath];
  return (
    isFromParameter(left, method) !== isFromParameter(right, method) &&
    lastNameOf(left.node) === lastNameOf(right.node)
  );
}
