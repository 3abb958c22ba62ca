import type { Binding, NodePath } from "@babel/traverse";
import { guardsOf } from "../../analysis/control-flow/guards";
import {
  isInvokedOnTheSpot,
  isList,
  repeatersAround,
  usesOfHelper,
} from "../../analysis/control-flow/repetition";
import { iterationOf } from "../../analysis/deps/iteration";
import { asAccess, readsIn } from "../../analysis/deps/reads";
import type { Component } from "../../analysis/react/components";
import { quote } from "../../plan/refusal";
import { isCallee } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { childOf } from "../../syntax/tree";
import { factoryAround } from "../factories";
import { isCounter, variablesBehind } from "../keys/key-identity";
import { quoteKey } from "../keys/new-key";
import { neverMeet } from "../keys/same-render";
import type { Rule } from "../rule";

const MEANING = "A fixed key is called in a loop or nested function, which may run many times per render.";

export const repeatedCall: Rule = {
  name: "repeated-call",
  meaning: MEANING,
  remedy: "Lift the call out, or move it into a component of its own.",

  find: (group) =>
    group.calls.flatMap((call) => {
      const { component } = group;
      const { path, form, keyCode, isComputed, id } = call;
      const varying = [isComputed ? keyCode : undefined, id];
      const keyVariables = varying.flatMap((code) => (code ? [...variablesBehind(code)] : []));
      if (!component || call.lacksKey || keyVariables.some(isCounter) || factoryAround(path, group)) {
        return [];
      }
      if (!mayRunTwice(path, keyVariables, component, new Set())) return [];
      if (id) {
        const message = `The id ${quote(fileOf(id).textOf(id))} does not vary with the loop or function around it, so nothing is remembered.`;
        return { site: call, at: id, message, remedy: "Pass an id that only one item has." };
      }
      const message = isComputed
        ? `${quoteKey(call)} does not vary with the loop or function around it, so one render may call a key many times.`
        : MEANING;
      const takesId = form !== "value" && repeatersAround(path, component).some(isList);
      const remedy = takesId ? "Pass the item's id as the last argument." : undefined;
      return { site: call, at: keyCode, message, remedy };
    }),
};

/** Whether a render may get here twice with the same values in the variables that the key is made of. */
function mayRunTwice(
  path: NodePath,
  keyVariables: Binding[],
  component: Component,
  seen: Set<NodePath>,
): boolean {
  for (const repeater of repeatersAround(path, component)) {
    const setsKey = keyVariables.some((binding) => isGivenBy(repeater, binding));
    // A helper's callers may hand it anything, so the loops further out need not show in the key.
    if (setsKey && !isList(repeater)) return false;
    if (setsKey || isInvokedOnTheSpot(repeater) || picksOneItem(path, repeater)) continue;
    if (isList(repeater) || seen.has(repeater)) return true;
    // `const renderHeader = () => …` is fine while a render calls it only once.
    const uses = usesOfHelper(repeater);
    const isOnlyCall = (use: NodePath, index: number): boolean =>
      isCallee(use) &&
      uses.slice(0, index).every((earlier) => neverMeet(earlier, use)) &&
      !mayRunTwice(use, keyVariables, component, new Set([...seen, repeater]));
    return uses.length === 0 || !uses.every(isOnlyCall);
  }
  return false;
}

/** A parameter of the function, or a variable in the head of the loop. */
function isGivenBy(repeater: NodePath, binding: Binding): boolean {
  return (
    binding.scope.path.node === repeater.node && !contains(childOf(repeater, "body"), binding.identifier)
  );
}

/** `index === 0 && …`, or `row.id === selected && …` */
function picksOneItem(path: NodePath, list: NodePath): boolean {
  const tellsItemsApart = (code: NodePath): boolean => {
    const { binding, properties = [] } = asAccess(code) ?? {};
    const role = binding && isGivenBy(list, binding) ? iterationOf(binding)?.role : undefined;
    return role === "index" || (role === "item" && /^(?:id|key)$/.test(properties.join()));
  };
  const isSameForAll = (code: NodePath): boolean =>
    readsIn(code).every(({ binding }) => !binding || !contains(list, binding.identifier));
  return guardsOf(path, list).some((guard) => {
    if (guard.kind !== "test" || !guard.at.isBinaryExpression({ operator: guard.holds ? "===" : "!==" })) {
      return false;
    }
    const sides = [childOf(guard.at, "left"), childOf(guard.at, "right")];
    return sides.some(tellsItemsApart) && sides.some(isSameForAll);
  });
}
