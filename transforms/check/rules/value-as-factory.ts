import type { NodePath } from "@babel/traverse";
import { isFunction, isLiteral } from "@babel/types";
import { initializerOf, isFreshObject } from "../../analysis/deps/variables";
import { asFactory } from "../../edit/print-call";
import { replaceWithSnippet, snippetOf } from "../../edit/snippet";
import { quote } from "../../plan/refusal";
import { isCall, lastNameOf } from "../../syntax/nodes";
import { withoutCasts } from "../../syntax/tree";
import type { Rule } from "../rule";

export const valueAsFactory: Rule = {
  name: "value-as-factory",
  meaning: "A lazy call gets a value in place of the function that makes it, so it throws.",
  remedy: "Put `() =>` before the value.",

  find: ({ calls }, { file }) =>
    calls.flatMap((call) => {
      const { form, fn } = call;
      if (form !== "lazy" || !fn || !isNoFunction(fn)) return [];
      const factory = asFactory(file, snippetOf(file, fn), fn.type);
      return {
        site: call,
        at: fn,
        message: `${quote(file.textOf(fn))} is not a function, so the call throws.`,
        // Not safe: the code may call a hook, or may have been meant for a plain call.
        repair: { title: "Make it a factory", isSafe: false, edits: [replaceWithSnippet(file, fn, factory)] },
      };
    }),
};

function isNoFunction(argument: NodePath): boolean {
  const code = withoutCasts(argument);
  const binding = code.isIdentifier() ? code.scope.getBinding(code.node.name) : undefined;
  const value = (binding && initializerOf(binding)) ?? code;
  const { node } = value;
  const mayBeFunction =
    isFunction(node) ||
    node.type === "ConditionalExpression" ||
    (isCall(node) && lastNameOf(node.callee) === "bind");
  return !mayBeFunction && (isLiteral(node) || isFreshObject(value));
}
