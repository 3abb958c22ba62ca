// Whether a new inline call can stand at some code, and with which id.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { directiveGoverning, isIgnored } from "../analysis/comments";
import { guardsOf } from "../analysis/control-flow/guards";
import { isList, repeatersAround, usesOfHelper } from "../analysis/control-flow/repetition";
import { oneLineOf } from "../analysis/deps/keep-conditions";
import { nameThatChangesMeaning, readsIn } from "../analysis/deps/reads";
import { refuseIfCompiled } from "../analysis/libraries/build-time";
import { type Component, componentAround } from "../analysis/react/components";
import { refuseHookIn } from "../analysis/react/hook-obstacles";
import { refuseIfRuntimeIsOld } from "../analysis/react/stale-runtime";
import { effectsOf, firstWorkIn } from "../analysis/values/effects";
import type { Context } from "../plan/plan";
import { Refusal, refuse } from "../plan/refusal";
import { attributeName, inlineFormOf, isCallee } from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import { childOf, childrenOf, defersCode, findPaths, upTo } from "../syntax/tree";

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
  const ids = repeaters.toReversed().map((list) => keyIn(list, code, at) ?? indexOf(list, at));
  if (!ids.every((id) => id !== undefined)) {
    return new Refusal("list-item", "Nothing here tells the items of the list apart.", "Give the row a key.");
  }
  const [only, ...others] = ids.map((id) => oneLineOf(id, [], fileOf(id)));
  const id = others.length === 0 ? only : `\`${[only, ...others].map((one) => `\${${one}}`).join(":")}\``;
  return refuseIfRuntimeIsOld(context) ?? (id as string);
}

/** The `renderRow` of `rows.map(renderRow)` or of `rows.map((row) => renderRow(row))`, if that is its one use. */
function isRowHelper(helper: NodePath, component: Component): boolean {
  const [use, other] = usesOfHelper(helper);
  if (!use || other || !helper.isFunction() || helper.node.async || helper.node.generator) return false;
  const around = repeatersAround(use, component);
  return isList(use) ? around.length === 0 : isCallee(use) && around.length === 1 && around.every(isList);
}

/** The key of the row's element, if it can be read again at `at`. */
function keyIn(list: NodePath, code: NodePath, at: NodePath): NodePath | undefined {
  const isOwn = (node: t.Node): boolean => node === list.node || !defersCode(node);
  const around = [...upTo(code, list)].reverse();
  const [key] = [...around, ...findPaths(list, ({ type }) => type === "JSXElement", isOwn)].flatMap(keyOf);
  if (!key || firstWorkIn(key) || !canBeReadAt(key, at) || readsIn(key).length === 0) return undefined;
  const mayThrow = effectsOf(key).some(({ kind }) => kind === "open");
  const guards = guardsOf(at, list).map((guard) => guard.at.node);
  return mayThrow && guardsOf(key, list).some((guard) => !guards.includes(guard.at.node)) ? undefined : key;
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
