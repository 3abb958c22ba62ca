/**
 * `wrap-props` and `optimize` take a value out of its prop where a call needs that. Once the call is gone, so is the reason:
 *
 *   const pick = () => onPick(row);
 *   return <Row onPick={pick} />;        →   return <Row onPick={() => onPick(row)} />;
 */
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { guardsOf } from "../../analysis/control-flow/guards";
import {
  asAccess,
  eagerReadsIn,
  nameThatChangesMeaning,
  readsIn,
  usesCallContext,
} from "../../analysis/deps/reads";
import type { Component } from "../../analysis/react/components";
import { elementOf } from "../../analysis/react/elements";
import type { InlineCall } from "../../analysis/react/inline-memo";
import { firstChangedIn } from "../../analysis/stability/volatility";
import { firstWorkIn, impuritiesIn } from "../../analysis/values/effects";
import { camelCase } from "../../edit/names";
import { commentsOfStatement } from "../../edit/statements";
import { remove, type TextEdit } from "../../plan/text-edit";
import {
  attributeHolding,
  attributeName,
  isHandlerName,
  isInType,
  isOptionalStep,
  lastNameOf,
} from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { fileOf } from "../../syntax/source-file";
import { containsAny, defersCode, upTo, withChoices } from "../../syntax/tree";
import type { Decided } from "../decided";
import { ownVariableOf } from "../find/sites";
import { provesPresent } from "../guard/narrowing";
import { initOf } from "../site";

export interface PutBack {
  variable: Binding;
  value: NodePath;
  /** Only another name for a function has several. */
  uses: NodePath[];
}

/** The locals of an unwrapped call that go back into their props: its own, and those that a lazy call lists. */
export function findPutBacks(call: InlineCall, component: Component, decided: Decided): PutBack[] {
  const value = decided.unwrapped.get(call.path.node);
  const isAlias = call.form === "handler" && value !== undefined && asAccess(value) !== undefined;
  const own = ownVariableOf(isAlias ? withOwnTest(call.path, value) : call.path);
  const listed =
    call.form === "lazy" && call.deps ? readsIn(call.deps).flatMap(({ binding }) => binding ?? []) : [];
  const isPlainLocal = (local: Binding): boolean =>
    local.path.isVariableDeclarator() &&
    ownVariableOf(initOf(local.path)) === local &&
    !containsAny(local.path.node, (node) => decided.calls.has(node));
  return [
    ...(own && value ? [{ variable: own, value }] : []),
    ...listed.filter(isPlainLocal).map((variable) => ({ variable, value: initOf(variable.path) })),
  ].flatMap(({ variable, value }) => {
    const uses = referencesTo(variable).filter((one) => !isDropped(one, decided));
    const putBack = { variable, value, uses };
    const belongsThere = isAlias
      ? uses.length > 0
      : uses.length === 1 && isNamedForProp(variable, uses[0] as NodePath, decided);
    return belongsThere && uses.every((use) => canMove(putBack, use, component, decided)) ? putBack : [];
  });
}

/** All of `add && memo.add.handler(add)`. */
function withOwnTest(call: NodePath, value: NodePath): NodePath {
  const holder = call.parentPath as NodePath;
  const file = fileOf(call);
  return holder.isLogicalExpression({ operator: "&&" }) &&
    file.textOf(holder.node.left) === file.textOf(value)
    ? holder
    : call;
}

/** Whether it stands in the deps or the id of a call that goes. */
const isDropped = (use: NodePath, { unwrapped }: Decided): boolean =>
  [...upTo(use)].some(({ parent, key }) => unwrapped.has(parent) && key !== 0);

/** A name that the user has chosen stays. `wrap-props` writes `rowClick`, and `optimize` `pick` or `isPicked`. */
function isNamedForProp(variable: Binding, use: NodePath, { unwrapped }: Decided): boolean {
  const attribute = attributeHolding(withChoices(use));
  if (!attribute) return false;
  const prop = attributeName(attribute.node);
  const name = variable.identifier.name.replace(/\d+$/, "").toLowerCase();
  const ending = camelCase(isHandlerName(prop) ? prop.slice(2) : prop).toLowerCase();
  const tag = camelCase(lastNameOf(elementOf(attribute).node.name) ?? "").toLowerCase();
  const isInsideCall = use.findParent(({ node }) => unwrapped.has(node)) !== null;
  return (
    !/^(?:handle|on)[A-Z]/.test(variable.identifier.name) &&
    name.endsWith(isInsideCall ? ending : tag + ending)
  );
}

function canMove(
  { variable, value }: PutBack,
  use: NodePath,
  component: Component,
  decided: Decided,
): boolean {
  const { path, identifier, scope } = variable;
  const file = fileOf(path);
  const { above, after } = commentsOfStatement(file, path.parent);
  const comments = file.commentsIn(path.parent).filter((comment) => !contains(value, comment));
  const way = [...upTo(use, scope.path)];
  const isRepeated = way.some(
    (step) => step.isLoop() || (defersCode(step.node) && !decided.unwrapped.has(step.parent)),
  );
  const between = { start: endOf(path), end: startOf(use) };
  return (
    above.length + after.length + comments.length === 0 &&
    !identifier.typeAnnotation &&
    !isInType(use) &&
    !decided.variables.has(variable) &&
    !way.some(({ node }) => decided.hooks.has(node) || decided.kept.has(node)) &&
    startOf(use) >= endOf(path) &&
    impuritiesIn(value).length === 0 &&
    !(isRepeated && firstWorkIn(value)) &&
    !usesCallContext(value) &&
    !nameThatChangesMeaning(value, use) &&
    eagerReadsIn(value).every(({ binding }) => binding?.constant !== false) &&
    !firstChangedIn(between, eagerReadsIn(value), component)
  );
}

/** A lifted value has a `?.` for each guard that it left behind. */
export function needlessOptionalSteps({ value, uses: [use], variable }: PutBack): TextEdit[] {
  const guards = guardsOf(use as NodePath, variable.scope.path);
  return eagerReadsIn(value).flatMap(({ binding, properties, steps }) =>
    steps.slice(1).flatMap((step, depth) => {
      const owner = { binding, properties: properties.slice(0, depth) };
      const { object } = step.node as t.OptionalMemberExpression;
      const mark = { start: endOf(object), end: endOf(object) + 1 };
      const isNeedless = isOptionalStep(step) && guards.some((guard) => provesPresent(guard, owner));
      return isNeedless && fileOf(step).textOf(mark) === "?" ? remove(mark) : [];
    }),
  );
}
