import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { elementOf } from "../analysis/react/elements";
import { camelCase, type NamePool } from "../edit/names";
import { groupBy } from "../syntax/collections";
import { attributeName, isCall, isHandlerName, lastNameOf } from "../syntax/nodes";
import { fileOf, type SourceFile } from "../syntax/source-file";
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
const MAX_WORDS = 3;

/** Names the sites of one component: `buttonClick`, or `saveButtonClick` and `cancelButtonClick` if there are two. */
export function assignKeys(sites: PropSite[], pool: NamePool, file: SourceFile): Map<PropSite, string> {
  const keys = new Map<PropSite, string>();
  for (const [plain, group] of groupBy(sites, (site) => plainKey(site, file))) {
    const isAmbiguous = group.length > 1 || !pool.isFree(plain);
    const hints = isAmbiguous ? bestHints(group) : [];
    group.forEach((site, index) =>
      keys.set(site, pool.take(camelCase(withoutRepeats(hints[index] ?? "", plain)) || plain)),
    );
  }
  return keys;
}

/** `menu`, or `saveButton` if `button` is taken. */
export function keyForElement(element: NodePath<t.JSXOpeningElement>, pool: NamePool): string {
  const plain = camelCase(fileOf(element).textOf(element.node.name)) || "element";
  const inside = findPaths<t.JSXOpeningElement>(
    element.parentPath,
    ({ type }) => type === "JSXOpeningElement",
  );
  const hints = inside
    .flatMap((one) => hintsAbout(one))
    .map((hint) => camelCase(withoutRepeats(shortened(hint), plain)));
  return pool.take(plain, ...hints, plain);
}

const shortened = (hint: string): string => wordsOf(hint).slice(0, MAX_WORDS).join(" ");

function plainKey({ attribute, prop, variable }: PropSite, file: SourceFile): string {
  if (variable) return variable.identifier.name;
  const tag = file.textOf(elementOf(attribute).node.name).replace(/\.Provider$/, "");
  return (
    camelCase(withoutRepeats(camelCase(tag), camelCase(isHandlerName(prop) ? prop.slice(2) : prop))) ||
    "value"
  );
}

const wordsOf = (name: string): string[] =>
  camelCase(name)
    .split(/(?=\p{Lu})/u)
    .map((word) => word.toLowerCase())
    .filter(Boolean);

/** "save button" and "buttonClick" give "save button click". */
function withoutRepeats(first: string, second: string): string {
  const [before, after] = [wordsOf(first), wordsOf(second)];
  const overlap = before.findIndex(
    (_, start) =>
      before.length - start < after.length &&
      before.slice(start).every((word, index) => word === after[index]),
  );
  return [...(overlap === -1 ? before : before.slice(0, overlap)), ...after].join(" ");
}

/** For each site, the first hint about it that no other site of the group has, or else simply the first. */
function bestHints(group: PropSite[]): string[] {
  const candidates = group.map((site) =>
    hintsAbout(elementOf(site.attribute), site.value).map(shortened).filter(Boolean),
  );
  const owners = groupBy(
    candidates.flatMap((hints) => [...new Set(hints)]),
    (hint) => hint,
  );
  return candidates.map((hints) => hints.find((hint) => owners.get(hint)?.length === 1) ?? hints[0] ?? "");
}

function hintsAbout(element: NodePath<t.JSXOpeningElement>, value: NodePath = element.parentPath): string[] {
  const { children } = element.parent as t.JSXElement;
  const valueOf = (name: string): t.Node | undefined =>
    element.node.attributes.find(
      (other): other is t.JSXAttribute => other.type === "JSXAttribute" && attributeName(other) === name,
    )?.value ?? undefined;
  const named = NAMING_PROPS.flatMap((name) => valueOf(name) ?? []);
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
    classHint(valueOf("className")),
    ...[...named, ...icons].map(variableText),
  ].map((hint) => hint ?? "");
}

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
  // Of `ra.action.save`, the end says the most.
  return node.value
    .trim()
    .replace(/^\S*[.:](?=\w+[.:]\w+$)/, "")
    .replace(/['’]/g, "");
}

function variableText(node: t.Node): string | undefined {
  if (node.type === "JSXExpressionContainer") return variableText(node.expression);
  return node.type === "JSXElement"
    ? lastNameOf(node.openingElement.name)?.replace(/(?<=.)Icon$/, "")
    : lastNameOf(node);
}
