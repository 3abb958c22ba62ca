// `<Menu>…</Menu>` becomes `memo.menu(<Menu>…</Menu>, deps)`. Its owner still renders, and React skips the element.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { flowOf } from "../analysis/children/prop-flow";
import { directiveGoverning, isIgnored } from "../analysis/comments";
import { isList, repeatersAround } from "../analysis/control-flow/repetition";
import { refuseIfCompiled } from "../analysis/libraries/build-time";
import { refuseIfChildFreezes } from "../analysis/proof/freezing";
import { relianceOnNewValue } from "../analysis/proof/reliance";
import { refuseIfCompilerObjects } from "../analysis/react/compiler";
import { type Component, componentAround } from "../analysis/react/components";
import { refuseHookIn } from "../analysis/react/hook-obstacles";
import { variableHolding } from "../analysis/react/inline-memo";
import { isRuntimeStale } from "../analysis/react/stale-runtime";
import { propsPassedBy } from "../analysis/values/entries";
import { valueAt } from "../analysis/values/paths";
import { rebuildersOf } from "../analysis/values/rebuilt";
import { NO_COMMENTS, printCall, roomAt } from "../edit/print-call";
import { indentRest, replaceWithSnippet, snippetOf } from "../edit/snippet";
import { styleOf } from "../edit/style";
import type { Context } from "../plan/plan";
import { quote, Refusal, refuse } from "../plan/refusal";
import { isCall, isDomElement, looksLikeInlineCall } from "../syntax/nodes";
import { inParentheses } from "../syntax/parentheses";
import { contains, startOf } from "../syntax/range";
import { referencesTo } from "../syntax/references";
import { fileOf } from "../syntax/source-file";
import { containsAny, findPaths, withChoices } from "../syntax/tree";
import { type ElementDependency, inferElementDeps } from "./element-deps";

export interface ElementCall {
  element: NodePath<t.JSXElement>;
  component: Component;
  dependencies: ElementDependency[];
}

export function decideElementCall(element: NodePath<t.JSXElement>, context: Context): ElementCall | Refusal {
  const component = componentAround(element);
  if (isIgnored(context.file, element)) return refuse("ignored");
  if (!component) return refuse("not-a-component");
  const misfit =
    refuseIfMisplaced(element, component, context) ??
    refuseHookIn(component, context) ??
    refuseIfCompiled(element, context);
  if (misfit) return misfit;
  const dependencies = inferElementDeps(element, component, context);
  if (dependencies instanceof Refusal) return dependencies;
  const call = { element, component, dependencies };
  return (
    refuseIfNewnessMatters(element, context) ??
    placesOf(element)
      .map((place) => refuseIfHolderFreezes(place, context))
      .find(Boolean) ??
    refuseIfToolsObject(call, context) ??
    call
  );
}

function refuseIfMisplaced(element: NodePath, component: Component, { file }: Context): Refusal | undefined {
  const repeaters = repeatersAround(element, component);
  if (repeaters.length > 0) return refuse(repeaters.every(isList) ? "list-item" : "nested-function");
  if (directiveGoverning(file, startOf(element))) return refuse("directive-comment");
  // The calls that `migrate` has left in props may stay, or a migrated app could not be optimized.
  if (element.find(({ node }) => looksLikeInlineCall(node)) || containsAny(element.node, isCallOnElement)) {
    return refuse("unsupported-call", "One inline call inside another would be hard to read.");
  }
  return isOnlyReturned(element)
    ? undefined
    : new Refusal(
        "unsupported-call",
        "The element is not only part of what its owner returns.",
        "Memoize it by hand.",
      );
}

const isCallOnElement = (node: t.Node): boolean =>
  isCall(node) && looksLikeInlineCall(node) && node.arguments[0]?.type === "JSXElement";

/** The element itself, or each use of the constant that holds it. */
function placesOf(element: NodePath): NodePath[] {
  const whole = withChoices(element);
  const variable = variableHolding(whole);
  return variable ? referencesTo(variable).map(withChoices) : [whole];
}

function isOnlyReturned(element: NodePath, seen = new Set<NodePath>()): boolean {
  if (seen.has(element)) return false;
  seen.add(element);
  return placesOf(element).every(({ parent, parentPath, key }) =>
    parentPath?.isJSX()
      ? isOnlyReturned(parentPath, new Set(seen))
      : parent.type === "ReturnStatement" || key === "body",
  );
}

/** The literals inside stop being new too. */
function refuseIfNewnessMatters(element: NodePath, { project }: Context): Refusal | undefined {
  const reach = { project, entersPackages: false };
  for (const inner of findPaths<t.JSXOpeningElement>(element, ({ type }) => type === "JSXOpeningElement")) {
    for (const { name, value } of isDomElement(inner.node) ? [] : propsPassedBy(inner)) {
      const isBuilt = name && name !== "children" && rebuildersOf(valueAt(value), project).length > 0;
      const uses = isBuilt ? flowOf({ element: inner, prop: name }, reach, true).uses : [];
      const why = uses.map(relianceOnNewValue).find(Boolean);
      if (why) return refuse("child-may-freeze", `${quote(fileOf(inner).textOf(inner.node.name))} ${why}`);
    }
  }
  return undefined;
}

/** Where the element is all of a prop, the component that gets it may skip a render too. */
function refuseIfHolderFreezes(whole: NodePath, { project }: Context): Refusal | undefined {
  const around = whole.findParent((step) => step.isJSXElement() || step.isJSXFragment());
  if (!around?.isJSXElement()) return undefined;
  const holder = around.get("openingElement");
  const prop = propsPassedBy(holder).find(({ value }) => value.node === whole.node)?.name;
  if (prop === undefined || isDomElement(holder.node)) return undefined;
  return refuseIfChildFreezes(
    { element: holder, prop },
    { project, entersPackages: false, mayBeWrapped: () => true },
  );
}

function refuseIfToolsObject(
  { element, component, dependencies }: ElementCall,
  context: Context,
): Refusal | undefined {
  const objection = dependencies
    .map(({ code }) => refuseIfCompilerObjects(code, component, context))
    .find(Boolean);
  if (objection) return objection;
  if (dependencies.length > 0 && isRuntimeStale(context)) return refuse("stale-runtime");
  const isInDoubt =
    context.file.isTypeScript &&
    dependencies.some(({ text }) => element.scope.getBinding(text)?.constant !== true);
  return isInDoubt && !context.types.pick(element, [true], true)
    ? refuse("unspellable-type", "TypeScript rejects the deps that the element needs.")
    : undefined;
}

/** Gives the call as the report shows it. */
export function writeElementCall(
  { element, dependencies }: ElementCall,
  callee: string,
  { file, plan }: Context,
): string {
  const { indent, width, trailingComma } = styleOf(file);
  const isChild = element.listKey === "children";
  const parenthesized = isChild ? undefined : inParentheses(file.text, element);
  const range =
    parenthesized && file.commentsIn(parenthesized).every((comment) => contains(element, comment))
      ? parenthesized
      : element;

  const texts = dependencies.map(({ text }) => text);
  const oneLine = `[${texts.join(", ")}]`;
  const fits = file.indentAt(startOf(range)).length + indent.length + oneLine.length < width;
  const deps = fits ? oneLine : `${indentRest(`[\n${texts.join(",\n")}`, indent)}${trailingComma}\n]`;
  const room = roomAt(file, range) - (isChild ? "{}".length : 0);
  const call = printCall(file, callee, snippetOf(file, element), deps, NO_COMMENTS, room);
  plan.edit(replaceWithSnippet(file, range, isChild ? `{${call}}` : call));
  return call;
}
