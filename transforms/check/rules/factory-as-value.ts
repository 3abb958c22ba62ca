import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { flowOf, type Receiver } from "../../analysis/children/prop-flow";
import { isFreshObject } from "../../analysis/deps/variables";
import { functionBehind } from "../../analysis/values/sources";
import { elementOf } from "../../analysis/react/elements";
import { variableHolding } from "../../analysis/react/inline-memo";
import type { Project } from "../../plan/project";
import { quote } from "../../plan/refusal";
import { remove } from "../../plan/text-edit";
import {
  attributeHolding,
  attributeName,
  isDomElement,
  isCallee,
  isHandlerName,
  isMember,
  isStyleName,
  lastNameOf,
  propertyNameOf,
} from "../../syntax/nodes";
import { endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { fileOf, type SourceFile } from "../../syntax/source-file";
import { childOf, outcomesOf, resultsOf, withChoices, withoutCasts } from "../../syntax/tree";
import type { Repair, Rule } from "../rule";

export const factoryAsValue: Rule = {
  name: "factory-as-value",
  meaning: "The call gets a factory, as useMemo would, and returns that function instead of its result.",
  remedy: "Pass the value itself, or call `memo.key.lazy(factory, deps)` if it is expensive to build.",

  find: ({ calls }, { file, project }) =>
    calls.flatMap((call) => {
      const value = call.value && withoutCasts(call.value);
      const factory = value && functionBehind(value, project);
      const use =
        factory && looksLikeFactory(factory) ? firstUseAsData(call.path, factory, project) : undefined;
      if (!value || !use) return [];
      return {
        site: call,
        at: value,
        message: `The call returns this function itself, but ${quote(fileOf(use).textOf(use))} needs its result.`,
        repair: value.isFunction() ? unwrap(value, file) : undefined,
      };
    }),
};

function looksLikeFactory(fn: NodePath<t.Function>): boolean {
  const { params, async, generator } = fn.node;
  return params.length === 0 && !async && !generator && resultsOf(fn).length > 0;
}

function firstUseAsData(result: NodePath, factory: NodePath, project: Project): NodePath | undefined {
  const use = withChoices(result);
  const variable = variableHolding(use);
  if (variable) {
    const later = referencesTo(variable).filter((reference) => startOf(reference) > endOf(use));
    return later.some(isCallee)
      ? undefined
      : later.map((reference) => firstUseAsData(reference, factory, project)).find(Boolean);
  }
  const attribute = attributeHolding(use);
  if (attribute) return propNeedsData(attribute, factory, project) ? childOf(attribute, "name") : undefined;
  const holder = use.parentPath as NodePath;
  if (!needsData(use)) return undefined;
  return holder.isVariableDeclarator() ? childOf(holder, "id") : holder;
}

/** What the child does with the prop decides. Where that cannot be seen, the prop's name does. */
function propNeedsData(attribute: NodePath<t.JSXAttribute>, factory: NodePath, project: Project): boolean {
  const prop = attributeName(attribute.node);
  if (isHandlerName(prop)) return false;
  const { uses, receivers } = flowOf(
    { element: elementOf(attribute), prop },
    { project, entersPackages: false },
  );
  const whole = uses.filter(({ within, part }) => within.length + part.length === 0);
  // `typeof data === "function" ? data() : data`
  if (whole.some(({ at }) => isCallee(at) || t.isUnaryExpression(at.parent, { operator: "typeof" }))) {
    return false;
  }
  return (
    whole.some(({ at }) => at.isPattern() || needsData(at)) ||
    receivers.some(
      (receiver) =>
        !receiver.child.code && receiver.within.length === 1 && takesNoFunction(receiver, factory),
    )
  );
}

function needsData({ parent, parentPath, key }: NodePath): boolean {
  if (isMember(parent)) {
    return key === "object" && !/^(?:call|apply|bind|displayName)$/.test(propertyNameOf(parent) ?? "");
  }
  if (t.isVariableDeclarator(parent)) return t.isPattern(parent.id);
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

function takesNoFunction(
  { element: { node: element }, within: [name = ""] }: Receiver,
  factory: NodePath,
): boolean {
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
