/**
 * What a value is about. A handler is about what it does and what its element shows, never about what it only reads
 * or tests. Where that is not one thing there is no word: a dull name is better than a false one.
 */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isNullish } from "../../analysis/control-flow/null-safety";
import { elementOf } from "../../analysis/react/elements";
import { propsPassedBy } from "../../analysis/values/entries";
import { camelCase } from "../../edit/names";
import { unique } from "../../syntax/collections";
import { attributeHolding, type Call, isCall, lastNameOf, propertyNameOf } from "../../syntax/nodes";
import { defersCode, findPaths, withChoices, withoutCasts } from "../../syntax/tree";

const MAX_LENGTH = 24;
/** Every handler may do these. */
const ROUTINE = /^(?:preventDefault|stop(?:Immediate)?Propagation|log|warn|error)$/;
/** These hold what a control shows or stands for. */
const SHOWING_PROPS = [
  "name",
  "checked",
  "value",
  "selected",
  "pressed",
  "open",
  "label",
  "aria-label",
  "title",
];

export function wordOf(node: t.Node | undefined): string | undefined {
  if (!node || isNullish(node)) return undefined;
  const word = node.type === "StringLiteral" ? node.value : lastNameOf(isCall(node) ? node.callee : node);
  return word !== undefined && word.length <= MAX_LENGTH ? camelCase(word) || undefined : undefined;
}

const theOne = <Item>(items: Item[]): Item | undefined => (unique(items).length === 1 ? items[0] : undefined);

/** The calls that a function makes for their own sake, as opposed to those in its tests and arguments. */
function actionsOf(fn: NodePath): Call[] {
  const isAction = (node: t.Node, parent: t.Node, key: string): boolean =>
    isCall(node) &&
    !ROUTINE.test(lastNameOf(node.callee) ?? "") &&
    (key === "body" ||
      /^(?:ExpressionStatement|ReturnStatement|AwaitExpression)$/.test(parent.type) ||
      key === "right");
  const enters = (node: t.Node, _parent: t.Node, key: string): boolean =>
    node === fn.node ||
    !(defersCode(node) || isCall(node) || key === "test" || key === "init" || key === "left");
  return findPaths<Call>(fn, isAction, enters).map(({ node }) => node);
}

/** `showTables` for a function that calls only `setShowTables`, and for an object its first property. */
export function subjectOf(value: NodePath): string | undefined {
  const code = withoutCasts(value);
  const { node } = code;
  if (code.isFunction()) {
    return theOne(actionsOf(code).map(wordOf))?.replace(/^(?:set|on|handle)(?=[A-Z])/, "");
  }
  if (node.type !== "ObjectExpression") return isCall(node) ? wordOf(node) : undefined;
  const first = node.properties.find((one) => one.type === "ObjectProperty");
  return first && propertyNameOf(first);
}

/** `dark` for `() => setTheme("dark")`, `unique` for `(on) => update({ unique: on })`, and `grey` for `{ color: "grey" }`. */
export function argumentOf(value: NodePath): string | undefined {
  const code = withoutCasts(value);
  if (code.isObjectExpression()) {
    const values = code.node.properties.flatMap((one) => (one.type === "ObjectProperty" ? one.value : []));
    return wordOf(values.find(({ type }) => type === "StringLiteral"));
  }
  const given = code.isFunction()
    ? (theOne(actionsOf(code))?.arguments ?? [])
    : code.isArrayExpression()
      ? [code.node]
      : [];
  const wordsIn = (node: t.Node | null): (string | undefined)[] => {
    if (node?.type === "StringLiteral") return [wordOf(node)];
    if (node?.type === "MemberExpression") {
      return /^\p{Lu}/u.test(lastNameOf(node.object) ?? "") ? [wordOf(node)] : [];
    }
    if (node?.type === "ArrayExpression") return node.elements.flatMap(wordsIn);
    if (node?.type !== "ObjectExpression") return [];
    return node.properties.flatMap((one) =>
      one.type === "ObjectProperty" ? (wordsIn(one.value)[0] ?? propertyNameOf(one)) : [],
    );
  };
  return theOne(given.flatMap(wordsIn));
}

/** The variable that the element is bound to, or its label: `showTables` for `checked={showTables}`. */
export function shownBy(place: NodePath): string | undefined {
  const attribute = attributeHolding(withChoices(place));
  if (!attribute) return undefined;
  const element = elementOf(attribute);
  const props = propsPassedBy(element);
  const shown = SHOWING_PROPS.flatMap((name) => props.find((prop) => prop.name === name)?.value.node ?? []);
  const content = (element.parent as t.JSXElement).children.filter(
    (child) => child.type !== "JSXText" || child.value.trim() !== "",
  );
  return [...shown, ...(content.length === 1 ? content : [])].map(wordShownBy).find(Boolean);
}

function wordShownBy(node: t.Node): string | undefined {
  if (node.type === "JSXExpressionContainer") return wordShownBy(node.expression);
  if (node.type === "JSXText") return wordOf({ type: "StringLiteral", value: node.value.trim() });
  // `value={name ?? ""}`
  if (node.type === "LogicalExpression") return node.operator === "??" ? wordShownBy(node.left) : undefined;
  if (!isCall(node)) return wordOf(node);
  // `t("menu.edit.undo")`
  const [key] = node.arguments;
  return key?.type === "StringLiteral"
    ? wordOf({ ...key, value: key.value.replace(/^\S*[.:]/, "") })
    : undefined;
}
