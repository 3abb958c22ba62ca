import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { isFreshObject } from "../../analysis/deps/variables";
import { elementOf } from "../../analysis/react/elements";
import { variableHolding } from "../../analysis/react/inline-memo";
import { quote } from "../../plan/refusal";
import { remove } from "../../plan/text-edit";
import {
  attributeHolding,
  attributeName,
  isDomElement,
  isFunctionLiteral,
  isMember,
  isStyleName,
  lastNameOf,
  propertyNameOf,
} from "../../syntax/nodes";
import { endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import type { SourceFile } from "../../syntax/source-file";
import { childOf, outcomesOf, resultsOf, withChoices, withoutCasts } from "../../syntax/tree";
import type { Repair, Rule } from "../rule";

export const factoryAsValue: Rule = {
  name: "factory-as-value",
  meaning: "The call gets a factory, as useMemo would, and returns that function instead of its result.",
  remedy: "Pass the value itself, or use useMemo if it is expensive to build.",

  find: ({ calls }, { file }) =>
    calls.flatMap((call) => {
      const factory = call.value && withoutCasts(call.value);
      const use = factory && looksLikeFactory(factory) ? firstUseAsData(call.path, factory) : undefined;
      if (!factory || !use) return [];
      return {
        site: call,
        at: factory,
        message: `The call returns this function itself, but ${quote(file.textOf(use))} needs its result.`,
        repair: unwrap(factory, file),
      };
    }),
};

function looksLikeFactory(value: NodePath): boolean {
  const { node } = value;
  return (
    isFunctionLiteral(node) &&
    node.params.length === 0 &&
    !node.async &&
    !node.generator &&
    resultsOf(value).length > 0
  );
}

function firstUseAsData(result: NodePath, factory: NodePath): NodePath | undefined {
  const use = withChoices(result);
  const variable = variableHolding(use);
  if (variable) {
    const later = referencesTo(variable).filter((reference) => startOf(reference) > endOf(use));
    return later.map((reference) => firstUseAsData(reference, factory)).find(Boolean);
  }
  const attribute = attributeHolding(use);
  if (attribute) return takesNoFunction(attribute, factory) ? childOf(attribute, "name") : undefined;
  const holder = use.parentPath as NodePath;
  if (holder.isVariableDeclarator()) return t.isPattern(holder.node.id) ? childOf(holder, "id") : undefined;
  return needsData(use) ? holder : undefined;
}

function needsData({ parent, parentPath, key }: NodePath): boolean {
  if (isMember(parent)) {
    return key === "object" && !/^(?:call|apply|bind|name|displayName)$/.test(propertyNameOf(parent) ?? "");
  }
  if (t.isBinaryExpression(parent)) return !/^(?:[!=]==?|instanceof|in)$/.test(parent.operator);
  if (!t.isJSXExpressionContainer(parent)) {
    return (
      /Spread|^TemplateLiteral$|^ForOf/.test(parent.type) && !t.isTaggedTemplateExpression(parentPath?.parent)
    );
  }
  const element = parentPath?.parent;
  return t.isJSXFragment(element) || (t.isJSXElement(element) && isDomElement(element.openingElement));
}

/** Their `style` may be a function of their state. */
const TAKES_STYLE_FUNCTION = /Pressable|Touchable|NavLink/;

function takesNoFunction(attribute: NodePath<t.JSXAttribute>, factory: NodePath): boolean {
  const name = attributeName(attribute.node);
  const element = elementOf(attribute).node;
  const tag = lastNameOf(element.name) ?? "";
  if (isDomElement(element)) {
    return !/^(?:on|ref$|(?:formA|a)ction$|css$|sx$)/.test(name) && !tag.includes("-");
  }
  if (isStyleName(name)) return name !== "sx" && !TAKES_STYLE_FUNCTION.test(tag);
  const isData =
    /^(?:data|dataSource|items|rows|columns|value)$/.test(name) ||
    (name === "options" && tag !== "Screen" && tag !== "Group");
  return isData && resultsOf(factory).flatMap(outcomesOf).every(isFreshData);
}

const isFreshData = (result: NodePath): boolean =>
  isFreshObject(result) && !t.isFunction(result.node) && !t.isJSX(result.node);

/** Never safe: the value would be built on every render, and it may be expensive. */
function unwrap(factory: NodePath, file: SourceFile): Repair | undefined {
  const body = childOf(factory, "body");
  if (body.isBlockStatement() || body.isSequenceExpression()) return undefined;
  const around = [
    { start: startOf(factory), end: startOf(body) },
    { start: endOf(body), end: endOf(factory) },
  ];
  if (around.some((range) => file.commentsIn(range).length > 0)) return undefined;
  return { title: "Pass the value itself", isSafe: false, edits: around.map(remove) };
}
