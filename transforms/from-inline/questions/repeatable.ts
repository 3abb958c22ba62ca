import type { Binding, NodePath } from "@babel/traverse";
import { accessFrom, asAccess, readsIn } from "../../analysis/deps/reads";
import { isFreshObject } from "../../analysis/deps/variables";
import { impuritiesIn } from "../../analysis/values/effects";
import { keepsItsContent } from "../../analysis/stability/trust";
import type { Surroundings } from "../../plan/plan";
import { isCall, isDepsArray, isMember, lastNameOf } from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { childOf, childrenOf, containsOwn } from "../../syntax/tree";

const READS_LIST = /^(?:find|findLast|filter|map|flatMap|toSorted|toReversed|split)$/;
const REORDERS_LIST = /^(?:sort|reverse)$/;
const READS_INSTANCE = /^(?:get\w*|has|to[A-Z]\w*)$/;
/** Given something to start from, they are made of nothing else. */
const DATA_CLASSES = /^(?:Date|URL|URLSearchParams|Set|Map)$/;

/** Whether an expression gives the same again from the same variables: `items.filter((item) => item.open)` does. */
export function isRepeatable(code: NodePath, context: Surroundings): boolean {
  return impuritiesIn(code).every((work) => {
    if (!isCall(work.node) && !work.isNewExpression()) return false;
    const callee = childOf(work, "callee");
    const given = childrenOf(work, "arguments");
    if (work.isNewExpression()) {
      const made = asAccess(callee);
      const isDataClass = made !== undefined && !made.binding && DATA_CLASSES.test(made.name);
      return isDataClass && given.length > 0 && given.every((one) => isSettled(one, context));
    }
    if (!isMember(callee.node)) return false;
    const [method, list] = [lastNameOf(callee.node) ?? "", childOf(callee, "object")];
    return (
      (READS_LIST.test(method) || (REORDERS_LIST.test(method) && isFreshObject(list))) &&
      isSettled(list, context) &&
      given.every(
        (one) => one.isStringLiteral() || one.isNumericLiteral() || isRepeatableCallback(one, context),
      )
    );
  });
}

/** A date or a set of parameters is often changed by the helper that it is given to, so only its getters may be used. */
export function mayChangeInstance(variable: Binding, value: NodePath): boolean {
  const isGetter = (use: NodePath): boolean => {
    const { properties, use: kind } = accessFrom(use);
    return (
      properties.length === 1 &&
      (kind === "value" ? properties[0] !== "searchParams" : READS_INSTANCE.test(properties.join()))
    );
  };
  return (
    containsOwn(value.node, ({ type }) => type === "NewExpression") &&
    !referencesTo(variable).every((use) => isDepsArray(use.parentPath as NodePath) || isGetter(use))
  );
}

/** Whether the content of an object follows from the variables that it is made of. */
function isSettled(object: NodePath, context: Surroundings): boolean {
  if (!object.node) return false;
  if (object.isArrayExpression()) {
    return childrenOf(object, "elements").every((element) =>
      isSettled(element.isSpreadElement() ? childOf(element, "argument") : element, context),
    );
  }
  // The call itself is judged in its turn.
  const isDerivedList = isCall(object.node) && READS_LIST.test(lastNameOf(object.node.callee) ?? "");
  return isDerivedList || keepsItsContent(object, context);
}

const isRepeatableCallback = (callback: NodePath, context: Surroundings): boolean =>
  callback.isFunction() &&
  isRepeatable(childOf(callback, "body"), context) &&
  readsIn(callback).every(
    ({ binding, properties }) => binding?.constant !== false && !properties.includes("current"),
  );
