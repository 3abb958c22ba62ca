import { isIdentifier, isObjectProperty, isSpreadElement } from "@babel/types";
import type { InlineCall } from "../../analysis/react/inline-memo";
import type { Context } from "../../plan/plan";
import { Refusal } from "../../plan/refusal";
import { attributeHolding, attributeName } from "../../syntax/nodes";
import { containsOwn, withChoices } from "../../syntax/tree";
import type { PlainValue } from "../plan-hook";
import { givenTypeOf } from "../print/unwrap";
import type { Needless, NeedlessCalls } from "./find-needless";

/** What becomes of each call that --prune takes. */
export function prune(
  needless: NeedlessCalls,
  isAllowed: (one: Needless) => boolean,
  context: Context,
): Map<InlineCall, PlainValue | Refusal> {
  const outcomes = [...needless(isAllowed).values()].map(
    (one) => [one.call, asPlainValue(one, context)] as const,
  );
  const rejected = new Set(
    outcomes.flatMap(([call, outcome]) => (outcome === "hook" || outcome instanceof Refusal ? call : [])),
  );
  const left = needless((one) => isAllowed(one) && !rejected.has(one.call));
  return new Map(
    outcomes.flatMap(([call, outcome]) =>
      outcome !== "hook" && (left.has(call) || rejected.has(call)) ? [[call, outcome] as const] : [],
    ),
  );
}

/** Where TypeScript rejects the plain value, the call goes the usual way. */
function asPlainValue(one: Needless, { file, types }: Context): PlainValue | "hook" | Refusal {
  const { call, value, because } = one;
  const note = because === "compiled" ? "React Compiler memoizes it." : undefined;
  const plain: PlainValue = { kind: "value", needs: [], isPruned: true, note };
  const isTyped = givenTypeOf(call) !== undefined;
  if (!file.isTypeScript || !(isTyped || mayHaveUnknownField(one))) return plain;
  return (
    types.pick<PlainValue | "hook">(
      value,
      [...(isTyped ? [{ ...plain, dropsType: true }] : []), plain, "hook"],
      plain,
      call.path,
    ) ??
    new Refusal("unspellable-type", "TypeScript rejects its plain value.", "Run again without `--prune`.")
  );
}

/** TypeScript faults an unknown field of a literal, but not of a call's result. In a style, that is a `"--variable"`. */
function mayHaveUnknownField({ call, value }: Needless): boolean {
  const attribute = attributeHolding(withChoices(call.path));
  const isStyle = attribute !== undefined && attributeName(attribute.node) === "style";
  return containsOwn(
    value.node,
    (node) =>
      node.type === "ObjectExpression" &&
      !(
        isStyle &&
        node.properties.every(
          (one) => isSpreadElement(one) || (isObjectProperty(one) && isIdentifier(one.key)),
        )
      ),
  );
}
