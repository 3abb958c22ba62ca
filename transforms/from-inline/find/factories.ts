/** The passes treat the body of a lazy call's factory as they treat the value of a plain call. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { readsIn, usesCallContext } from "../../analysis/deps/reads";
import type { InlineCall } from "../../analysis/react/inline-memo";
import { isFunctionLiteral } from "../../syntax/nodes";
import { childOf, childrenOf } from "../../syntax/tree";

/** What a call evaluates: an expression, the block of a factory, or a factory that cannot be taken apart. */
export function contentOf({ form, value, fn }: InlineCall): NodePath | undefined {
  return form === "lazy" && fn && canOpen(fn) ? childOf(fn, "body") : (value ?? fn);
}

/** The expression that gives a call its value, if there is one. */
export function expressionOf(call: InlineCall): NodePath | undefined {
  const content = contentOf(call);
  if (call.form === "lazy" && content === call.fn) return undefined;
  if (!content?.isBlockStatement()) return content;
  const [only, other] = childrenOf(content, "body");
  return only?.isReturnStatement() && only.node.argument && !other ? childOf(only, "argument") : undefined;
}

/** Whether the body of a factory would mean the same after a mere `() =>`. */
function canOpen(factory: NodePath): boolean {
  const { node } = factory;
  if (!isFunctionLiteral(node) || node.async || node.generator || node.params.length > 0) return false;
  return node.type === "ArrowFunctionExpression" || (!node.id && !usesCallContext(childOf(factory, "body")));
}

/** Whether a block declares a name that `codes` read, so that they cannot be put at its top. */
export const hidesNameIn = (body: NodePath, codes: NodePath[]): boolean =>
  body.isBlockStatement() && codes.flatMap(readsIn).some(({ name }) => body.scope.hasOwnBinding(name));

/** The `: Row[]` of `(): Row[] => …`. */
export const resultTypeOf = (factory: NodePath | undefined): t.Node | undefined =>
  (factory?.isFunction() && factory.node.returnType) || undefined;
