import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Surroundings } from "../../plan/plan";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { attributeName, isCall } from "../../syntax/nodes";
import { childOf, containsAny, upTo } from "../../syntax/tree";
import { followChild } from "../children/follow-child";
import { type Origin, originOf } from "../modules/imports";
import { isKnownTo, librariesAround, libraryAt, rowsAt } from "./lookup";

type Element = NodePath<t.JSXOpeningElement>;

const MACRO_MODULE = /[./]macro(?:\.[cm]?js)?$/;

/** Nothing moves into or out of code that a compiler reads as text: it would lose a message's id or its CSS. */
export function refuseIfCompiled(place: NodePath, context: Surroundings, code = place): Refusal | undefined {
  if (containsAny(code.node, isServerDirective)) {
    return refuse("build-time", "The bundler turns this function into a server action.");
  }
  for (const step of upTo(place)) {
    const compiler =
      step === place
        ? undefined
        : (compilerOf(step, context) ?? (scopesTagsIn(step, code) ? "styled-jsx" : undefined));
    if (compiler) return refuse("build-time", `${quote(compiler)} reads this code at build time.`);
  }
  return undefined;
}

const isServerDirective = (node: t.Node): boolean =>
  node.type === "DirectiveLiteral" && node.value === "use server";

function compilerOf(path: NodePath, context: Surroundings): string | undefined {
  const { node } = path;
  if (node.type === "JSXAttribute") {
    return compilerOfProp(attributeName(node), path.parentPath as Element, context);
  }
  if (node.type === "JSXElement") {
    return isStyledJsx(node.openingElement)
      ? "styled-jsx"
      : compilerNamedBy(childOf(path, "openingElement.name"), true);
  }
  return isCall(node) || node.type === "TaggedTemplateExpression" ? compilerNamedBy(path, false) : undefined;
}

/** `<style jsx>` needs no import, and Next.js brings its compiler along. */
function isStyledJsx({ name, attributes }: t.JSXOpeningElement): boolean {
  const isMarked = attributes.some((one) => one.type === "JSXAttribute" && attributeName(one) === "jsx");
  return isMarked && name.type === "JSXIdentifier" && name.name === "style";
}

/** styled-jsx gives a class to every tag that is written in the same tree as its `<style>`. */
function scopesTagsIn({ node }: NodePath, code: NodePath): boolean {
  const children = node.type === "JSXElement" || node.type === "JSXFragment" ? node.children : [];
  const hasStyle = children.some((child) => child.type === "JSXElement" && isStyledJsx(child.openingElement));
  return hasStyle && containsAny(code.node, ({ type }) => type === "JSXElement");
}

function compilerNamedBy(expression: NodePath, isTag: boolean): string | undefined {
  const origin = originOf(rootOf(expression));
  if (!origin) return undefined;
  // Where a library names the props that it compiles, the rest of its element is ordinary code.
  const isWhole = isKnownTo("compiles", origin) && !(isTag && libraryAt(origin.source)?.compilesProps?.own);
  return isWhole || MACRO_MODULE.test(origin.source) ? origin.source : undefined;
}

/** What a chain of calls starts with, also through a variable: `useLingui` for the `t` that it returns. */
function rootOf(expression: NodePath, followsVariable = true): NodePath {
  if (isCall(expression.node)) return rootOf(childOf(expression, "callee"), followsVariable);
  if (expression.isTaggedTemplateExpression()) return rootOf(childOf(expression, "tag"), followsVariable);
  const declaration = expression.isIdentifier()
    ? expression.scope.getBinding(expression.node.name)?.path
    : undefined;
  const isFromCall = declaration?.isVariableDeclarator() && declaration.node.init?.type === "CallExpression";
  const root = isFromCall && followsVariable ? rootOf(childOf(declaration, "init"), false) : undefined;
  return root && MACRO_MODULE.test(originOf(root)?.source ?? "") ? root : expression;
}

function compilerOfProp(prop: string, element: Element, context: Surroundings): string | undefined {
  for (const [library, name] of librariesAround(context)) {
    const { own, any } = library.compilesProps ?? {};
    const isOwn = (): boolean => rowsAt(originOfTag(element, context)?.source ?? "").includes(library);
    if (any?.test(prop) || (own?.test(prop) && isOwn())) return name;
  }
  return undefined;
}

const originOfTag = (element: Element, { project }: Surroundings): Origin | undefined =>
  followChild(element, { project, entersPackages: false }).origin ?? originOf(childOf(element, "name"));
