// Words that could tell two sites of one component apart.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { elementOf } from "../analysis/react/elements";
import { attributeName, type Call, isCall, lastNameOf } from "../syntax/nodes";
import { findPaths } from "../syntax/tree";
import type { PropSite } from "./find-sites";

const NAMING_PROPS = [
  "name",
  "id",
  "source",
  "label",
  "aria-label",
  "accessibilityLabel",
  "title",
  "data-testid",
  "testID",
  "icon",
  "key",
  "placeholder",
  "value",
  "to",
  "href",
  "type",
];

/** What the element says of itself, best first. */
export function hintsAbout(
  element: NodePath<t.JSXOpeningElement>,
  value: NodePath = element.parentPath,
): string[] {
  const { children } = element.parent as t.JSXElement;
  const named = NAMING_PROPS.flatMap((name) => valueOf(element, name) ?? []);
  const icons = children.filter(
    (child) => child.type === "JSXElement" && /Icon$/.test(lastNameOf(child.openingElement.name) ?? ""),
  );
  const { parent, key } = value;
  const condition =
    parent.type === "ConditionalExpression" && key === "consequent"
      ? lastNameOf(parent.test)?.replace(/^is(?=[A-Z])/, "")
      : undefined;
  // `[styles.header, …]` says what the element is.
  const firstStyle =
    value.node.type === "ArrayExpression" && value.node.elements[0]?.type === "MemberExpression"
      ? lastNameOf(value.node.elements[0])
      : undefined;
  return [
    ...[...named, ...children].map(literalText),
    condition,
    firstStyle,
    classHint(valueOf(element, "className")),
    ...[...named, ...icons].map(variableText),
  ].map((hint) => hint ?? "");
}

const BOUND_PROP =
  /^(?:(?:default|is)[A-Z]\w*|checked|open|selected|pressed|active|visible|expanded|date|color)$/;

/** For elements that say too little: a label further inside, the value that is bound, and what the handler calls. */
export function moreHintsAbout({ attribute, value }: PropSite): string[] {
  const element = elementOf(attribute);
  const isShown = (_node: t.Node, _parent: t.Node, key: string): boolean => key === "children";
  const shown = findPaths(element.parentPath, isShown, (node) => node.type !== "JSXOpeningElement");
  const bound = element.node.attributes.flatMap((one) =>
    one.type === "JSXAttribute" && BOUND_PROP.test(attributeName(one)) ? (one.value ?? []) : [],
  );
  // A container's first text names only one of its parts.
  const labels = shown.flatMap(({ node }) => literalText(node) || []);
  return [
    labels.length === 1 ? labels[0] : undefined,
    ...bound.map(variableText),
    ...findPaths<Call>(value, isCall).flatMap(({ node }) => hintsFromCall(node)),
  ].map((hint) => hint ?? "");
}

const SAYS_NOTHING = /^(?:preventDefault|stopPropagation|then|catch|finally|map|filter|find|forEach|log)$/;

/** `saveDraft()` gives "saveDraft". `setTab("files")` gives "setTab", and "files" for where all call that. */
function hintsFromCall({ callee, arguments: given }: Call): (string | undefined)[] {
  const name = lastNameOf(callee);
  if (name === undefined || SAYS_NOTHING.test(name)) return [];
  const parts = given.flatMap((one) => {
    const fields = fieldsSetBy(one);
    return fields.length > 0 ? fields : one;
  });
  const isOwnWord = (part: t.Node): boolean => !/^(?:e|event|value|undefined)$/.test(lastNameOf(part) ?? "");
  return [
    name.replace(/^(?:handle|on)(?=[A-Z])/, ""),
    ...parts.filter(isOwnWord).map((part) => literalText(part) ?? lastNameOf(part)),
  ];
}

/** The `scale` of `{ scale }` and of `(old) => ({ ...old, scale })`. */
function fieldsSetBy(node: t.Node): t.Node[] {
  if (node.type === "ArrowFunctionExpression") return fieldsSetBy(node.body);
  return node.type === "ObjectExpression"
    ? node.properties.flatMap((entry) => ("key" in entry ? entry.key : []))
    : [];
}

const valueOf = ({ node }: NodePath<t.JSXOpeningElement>, name: string): t.Node | undefined =>
  node.attributes.find(
    (one): one is t.JSXAttribute => one.type === "JSXAttribute" && attributeName(one) === name,
  )?.value ?? undefined;

/** `styles.header` and "save-button" name an element. A list of classes, or a `mt-2`, only says how it looks. */
function classHint(value: t.Node | undefined): string | undefined {
  if (value?.type === "StringLiteral") {
    return /^[a-z]{3,}(?:[-_]*[a-z]{3,})*$/i.test(value.value) && !UTILITY.test(value.value)
      ? value.value
      : undefined;
  }
  return value?.type === "JSXExpressionContainer" && value.expression.type === "MemberExpression"
    ? variableText(value)
    : undefined;
}

const UTILITY =
  /^(?:absolute|relative|fixed|sticky|block|inline|hidden|flex|grid|grow|shrink|text|font|rounded|border|shadow|cursor|items|justify|self|overflow|truncate|size|min|max)\b/;

function literalText(node: t.Node): string | undefined {
  if (node.type === "JSXExpressionContainer") return literalText(node.expression);
  // `translate("actions.save")`
  if (isCall(node)) return node.arguments[0] && literalText(node.arguments[0]);
  if (node.type !== "StringLiteral" && node.type !== "JSXText") return undefined;
  // Of `ra.action.save`, the end says the most, and `panel.field_actions.no_comments` needs no more than its last part.
  return node.value
    .trim()
    .replace(/^\S*[.:](?=\w+[.:]\w+$)/, "")
    .replace(/^\w+[.:](?=\w+_\w+$)/, "")
    .replace(/['’]/g, "");
}

function variableText(node: t.Node): string | undefined {
  if (node.type === "JSXExpressionContainer") return variableText(node.expression);
  // `field.unique ?? false`
  if (node.type === "LogicalExpression" && node.operator !== "&&") return variableText(node.left);
  return node.type === "JSXElement"
    ? lastNameOf(node.openingElement.name)?.replace(/(?<=.)Icon$/, "")
    : lastNameOf(node);
}
