// Whether a new inline call can stand at some code, and with which id.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { directiveGoverning, isIgnored } from "../analysis/comments";
import { guardsOf } from "../analysis/control-flow/guards";
import { isList, repeatersAround, usesOfHelper } from "../analysis/control-flow/repetition";
import { oneLineOf } from "../analysis/deps/keep-conditions";
import { conditionOf } from "../analysis/deps/missing-deps";
import { nameThatChangesMeaning, type Read, readsIn } from "../analysis/deps/reads";
import { refuseIfCompiled } from "../analysis/libraries/build-time";
import { type Component, componentAround } from "../analysis/react/components";
import { refuseHookIn } from "../analysis/react/hook-obstacles";
import { refuseIfRuntimeIsOld } from "../analysis/react/stale-runtime";
import { firstWorkIn } from "../analysis/values/effects";
import type { Context } from "../plan/plan";
import { Refusal, refuse } from "../plan/refusal";
import { attributeName, inlineFormOf, isCallee, isMember } from "../syntax/nodes";
import { contains, endOf, startOf } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import { childOf, childrenOf, containsAny, defersCode, findPaths } from "../syntax/tree";
import { opensAnyway } from "./deps/listable";

export interface CallPlace {
  component: Component;
  /** In a list, the code that tells the items apart. */
  id: string | undefined;
}

/** The function of `memo.key.lazy(() => …, deps)`. */
export const isFactory = (code: NodePath): boolean =>
  code.key === 0 && code.isFunction() && inlineFormOf(code.parent) === "lazy";

/** `at` is where the call is evaluated, if that is above the code. */
export function placeCall(code: NodePath, context: Context, at = code): CallPlace | Refusal {
  const { file, project } = context;
  const component = componentAround(code);
  if (isIgnored(file, code)) return refuse("ignored");
  if (!component) return refuse("not-a-component");
  const repeaters = repeatersAround(at, component).filter((repeater) => !isFactory(repeater));
  const id = repeaters.length > 0 ? idInside(repeaters, code, at, component, context) : undefined;
  if (id instanceof Refusal) return id;
  if (directiveGoverning(file, startOf(code))) return refuse("directive-comment");
  return refuseHookIn(component, { file, project }) ?? refuseIfCompiled(code, context) ?? { component, id };
}

function idInside(
  repeaters: NodePath[],
  code: NodePath,
  at: NodePath,
  component: Component,
  context: Context,
): string | Refusal {
  if (!context.project.widerGrants) return refuse(repeaters.every(isList) ? "list-item" : "nested-function");
  if (!repeaters.every((one) => isList(one) || isRowHelper(one, component))) return refuse("nested-function");
  const [inner, ...outer] = repeaters as [NodePath, ...NodePath[]];
  const key = keyIn(inner, code);
  // A row that is on its way out keeps its handler, and another row gets its index.
  const index = key && !code.isJSXElement() ? undefined : indexOf(inner, at);
  const own = key && canBeId(key, at, inner) ? key : index;
  if (!own) {
    const message = "Nothing that can be read here tells the items of the list apart.";
    return new Refusal("list-item", message, "Give the row a key that is a field of its item.");
  }
  const others = outer
    .toReversed()
    .flatMap((list) => [keyIn(list, code)].filter((one) => one && canBeId(one, at, list)));
  return refuseIfRuntimeIsOld(context) ?? printId([...(others as NodePath[]), own]);
}

/** `row.id`, or `${day}:${hour}` in a list of lists. */
function printId(parts: NodePath[]): string {
  const texts = parts.map((part) => oneLineOf(part, [], fileOf(part)));
  const inTemplate = (text: string, index: number): string =>
    parts[index]?.isTemplateLiteral() ? text.slice(1, -1) : `\${${text}}`;
  return texts.length === 1 ? (texts[0] as string) : `\`${texts.map(inTemplate).join(":")}\``;
}

/** The `renderRow` of `rows.map(renderRow)` or of `rows.map((row) => renderRow(row))`, if that is its one use. */
function isRowHelper(helper: NodePath, component: Component): boolean {
  const [use, other] = usesOfHelper(helper);
  if (!use || other || !helper.isFunction() || helper.node.async || helper.node.generator) return false;
  // Called from above, it would run before the constants that its deps list exist.
  if (startOf(use) < endOf(helper)) return false;
  const around = repeatersAround(use, component);
  return isList(use) ? around.length === 0 : isCallee(use) && around.length === 1 && around.every(isList);
}

/** The key of the row's element: the one around the code, or else the first that the list's callback writes. */
function keyIn(list: NodePath, code: NodePath): NodePath | undefined {
  const isOwn = (node: t.Node): boolean => node === list.node || !defersCode(node);
  const written = findPaths(list, ({ type }) => type === "JSXElement", isOwn);
  const around = written.filter((element) => contains(element, code));
  return (around.length > 0 ? around : written).flatMap(keyOf)[0];
}

function canBeId(key: NodePath, at: NodePath, list: NodePath): boolean {
  if (firstWorkIn(key) || !canBeReadAt(key, at) || readsIn(key).length === 0) return false;
  const holding = guardsOf(at, list).map(conditionOf);
  const isSafe = (read: Read): boolean =>
    read.properties.length === 0 || (read.properties.length === 1 && opensAnyway(at, read));
  return (
    guardsOf(key, list).every((guard) => holding.includes(conditionOf(guard))) ||
    (readsIn(key).every(isSafe) && !containsAny(key.node, (node) => isMember(node) && node.computed))
  );
}

function keyOf(element: NodePath): NodePath[] {
  const attributes = element.isJSXElement() ? childrenOf(element, "openingElement.attributes") : [];
  return attributes.flatMap((attribute) =>
    attribute.isJSXAttribute() &&
    attributeName(attribute.node) === "key" &&
    attribute.node.value?.type === "JSXExpressionContainer"
      ? childOf(attribute, "value.expression")
      : [],
  );
}

function indexOf(list: NodePath, at: NodePath): NodePath | undefined {
  const index = list.isFunction() && isList(list) ? childrenOf(list, "params")[1] : undefined;
  return index?.isIdentifier() && !index.node.typeAnnotation && canBeReadAt(index, at) ? index : undefined;
}

const canBeReadAt = (code: NodePath, at: NodePath): boolean =>
  !nameThatChangesMeaning(code, at) &&
  readsIn(code).every(({ binding }) => !binding || endOf(binding.path) <= startOf(at));
