import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Surroundings } from "../../plan/plan";
import { splice } from "../../plan/text-edit";
import { startsWith } from "../../syntax/collections";
import { isMember, isOptionalStep } from "../../syntax/nodes";
import { contains, rangeOf } from "../../syntax/range";
import type { SourceFile } from "../../syntax/source-file";
import { childOf, containsAny, upTo } from "../../syntax/tree";
import { guardsFromParent, guardsOf } from "../control-flow/guards";
import { alsoAfter, definedAt } from "../control-flow/null-safety";
import type { Component } from "../react/components";
import { isPlainData } from "../stability/trust";
import { narrowsAny } from "../types/narrowing";
import type { Dependency } from "./infer-deps";
import { makeOptional } from "./optional-chain";
import { asAccess, eagerReadsIn, type Read } from "./reads";

/** A value, and where its call will stand. */
export interface Placing {
  value: NodePath;
  place: NodePath;
  component: Component;
  madeOptional: NodePath[];
}

/**
 * The dependency that lists what a read yields. A path in the arm of a condition keeps that condition,
 * unless reading it without is shown to throw nothing and to run no getter.
 */
export function keepConditions(
  read: Read,
  listed: NodePath,
  placing: Placing,
  context: Surroundings,
): Dependency {
  const print = (code: NodePath): string => oneLineOf(code, placing.madeOptional, context.file);
  const path = asAccess(listed);
  const arms = armsAround(listed, placing.value);
  const properties = path?.properties ?? read.properties;
  if (arms.length === 0 || (path && isSafeAnywhere({ ...read, ...path }, placing, context))) {
    return { read, properties, text: print(listed), expression: path ? undefined : listed };
  }

  // A condition that builds nothing is repeated as it is. Of the others, only the way to the read is kept.
  const choices = arms.map(({ parentPath }) => parentPath as NodePath);
  const expression = choices.findLast(({ node }) => !containsAny(node, buildsObject)) ?? listed;
  const outer = arms.filter((arm) => contains(arm, expression));
  return { read, properties, text: underConditions(expression, outer, print), expression };
}

/** `open ? user.name : null` for `user.name` and the arms around it, innermost first. */
export function underConditions(code: NodePath, arms: NodePath[], print: (code: NodePath) => string): string {
  return arms.reduce(
    (inner, arm, index) =>
      underCondition(index === 0 ? asOperand(inner, code.node) : `(${inner})`, arm, print),
    print(code),
  );
}

export const armsAround = (path: NodePath, value: NodePath): NodePath[] =>
  [...upTo(path, value)].filter((step) => guardsFromParent(step).length > 0);

const buildsObject = (node: t.Node): boolean =>
  /^(?:Object|Array|(?:Arrow)?Function)Expression$|^JSX/.test(node.type);

export function isSafeAnywhere(
  read: Read,
  { value, place, component }: Placing,
  context: Surroundings,
): boolean {
  const { binding, properties, steps } = read;
  if (binding && properties.length === 0) return true;
  const certain = eagerReadsIn(value).filter(({ end }) => armsAround(end, value).length === 0);
  // A `user?.name` elsewhere in the value does not show that `user.name` is safe.
  const isReadBy = (other: Read): boolean =>
    other.name === read.name &&
    startsWith(other.properties, properties) &&
    steps.every((step, depth) => isOptionalStep(step) || !isOptionalStep(other.steps[depth]));
  if (certain.some(isReadBy)) return true;
  if (context.file.isTypeScript && guardsOf(read.end, value).some((guard) => narrowsAny(guard, [read]))) {
    return false;
  }
  const isDefined = alsoAfter(place === value ? certain : [], definedAt(place, component));
  return steps.slice(1).every(({ node }, depth) => {
    const cannotThrow =
      (isMember(node) && node.optional === true) || isDefined(binding, properties.slice(0, depth));
    return cannotThrow && isPlainData(steps[depth] as NodePath, context);
  });
}

function underCondition(operand: string, arm: NodePath, print: (code: NodePath) => string): string {
  const choice = arm.parentPath as NodePath;
  if (choice.isLogicalExpression()) {
    const left = childOf(choice, "left");
    const continuesChain = left.isLogicalExpression({ operator: choice.node.operator });
    return `${continuesChain ? print(left) : asOperand(print(left), left.node)} ${choice.node.operator} ${operand}`;
  }
  if (!choice.isConditionalExpression()) return print(choice);
  const test = childOf(choice, "test");
  const condition = test.isLogicalExpression() ? print(test) : asOperand(print(test), test.node);
  return arm.key === "consequent" ? `${condition} ? ${operand} : null` : `${condition} ? null : ${operand}`;
}

const asOperand = (text: string, { type }: t.Node): string =>
  /^(?:Conditional|Logical|Sequence|TSAs|TSSatisfies)Expression$/.test(type) ? `(${text})` : text;

/** The code on one line and without its comments, which stay in the value. */
export function oneLineOf(code: NodePath, madeOptional: NodePath[], file: SourceFile): string {
  const edits = [
    ...madeOptional.filter((member) => contains(code, member)).map((member) => makeOptional(file, member)),
    ...file.commentsIn(code).map((comment) => ({ ...rangeOf(comment), text: "" })),
  ];
  const text = splice(file.text, code, edits);
  return text.includes("`") ? text : text.replace(/\s*[\r\n]\s*(?=\??\.)/g, "").replace(/\s*[\r\n]\s*/g, " ");
}
