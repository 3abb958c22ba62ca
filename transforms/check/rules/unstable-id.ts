import type { NodePath } from "@babel/traverse";
import { isFreshObject, isRebuiltEveryRender } from "../../analysis/deps/variables";
import type { Component } from "../../analysis/react/components";
import { quote } from "../../plan/refusal";
import { isCall, lastNameOf } from "../../syntax/nodes";
import { containsOwn } from "../../syntax/tree";
import type { Rule } from "../rule";

const MAKES_NEW_ID = /^(?:random|randomUUID|nanoid|uuid(?:v4)?|uniqueId)$/;

export const unstableId: Rule = {
  name: "unstable-id",
  meaning: "The id is new on every render, so nothing is remembered.",
  remedy: "Pass what the item's `key` would be.",

  find: ({ calls, component }, { file }) =>
    calls.flatMap((call) => {
      const { form, id } = call;
      if (!component || !id || !isAlwaysNew(id, component)) return [];
      const isMeantAsDeps = form === "handler" && id.isArrayExpression();
      return {
        site: call,
        at: id,
        message: `The id ${quote(file.textOf(id))} is new on every render, so nothing is remembered.`,
        remedy: isMeantAsDeps ? "Remove it: a handler takes no deps." : undefined,
      };
    }),
};

function isAlwaysNew(id: NodePath, component: Component): boolean {
  const binding = id.isIdentifier() ? id.scope.getBinding(id.node.name) : undefined;
  if (binding) return isRebuiltEveryRender(binding, component);
  return (
    isFreshObject(id) ||
    containsOwn(id.node, (node) => isCall(node) && MAKES_NEW_ID.test(lastNameOf(node.callee) ?? ""))
  );
}
