import type { Binding, NodePath } from "@babel/traverse";
import type { CallExpression } from "@babel/types";
import { directiveGoverning, isTypeDirective } from "../analysis/comments";
import { readsIn } from "../analysis/deps/reads";
import { needForContext } from "../analysis/types/prop-types";
import { type SpellType, typeOptionsFor } from "../edit/context-type";
import type { Context } from "../plan/plan";
import { type Refusal, refuse } from "../plan/refusal";
import {
  attributeHolding,
  attributeName,
  isFunctionLiteral,
  isHandlerName,
  typeArgumentsOf,
} from "../syntax/nodes";
import { startOf } from "../syntax/range";
import { withoutCasts } from "../syntax/tree";
import type { Form, Forms, Hoisting } from "./forms";

/** A call that becomes a hook. */
export interface Conversion {
  hoisting: Hoisting;
  depsNode: NodePath;
  form: Form;
  /** The hook replaces the call where it stands. */
  isInPlace: boolean;
  /** The variable of `const x = memo.x(…)`, when its whole declaration moves up. */
  ownVariable?: Binding;
  spell?: SpellType;
  /** Ends in `!`, because TypeScript cannot see that the guard holds wherever the result is used. */
  isAsserted?: boolean;
  /** A function goes through `useMemo`, because `useCallback` takes only function types. */
  needsFactory?: boolean;
}

/** Of the ways to write a hook that behave the same, the plainest that also keeps the types. */
export function chooseVariant(
  forms: Forms | undefined,
  hoisted: Conversion,
  inPlace: Conversion | undefined,
  context: Context,
): Conversion | Refusal {
  const { file, types } = context;
  const { call, value, anchor, guards } = hoisted.hoisting;
  const lostType = refuse("unspellable-type");
  if (!file.isTypeScript) {
    return (forms?.typeSafe ? { ...hoisted, form: forms.typeSafe } : inPlace) ?? lostType;
  }

  const written =
    typeArgumentsOf(call.node as CallExpression) ?? hoisted.ownVariable?.identifier.typeAnnotation;
  const { variants, unchecked } = written
    ? { variants: [undefined], unchecked: undefined }
    : typeOptionsFor(value, call, anchor, context);
  const isFunction = isFunctionLiteral(withoutCasts(value).node);
  const alternatives = (conversion: Conversion): Conversion[] => {
    if (conversion.form.kind === "guard-in-factory") return [conversion, { ...conversion, isAsserted: true }];
    return isFunction && conversion.form.kind !== "guard-in-callback"
      ? [conversion, { ...conversion, needsFactory: true }]
      : [conversion];
  };
  const all = [
    ...(forms?.all ?? []).flatMap((form) =>
      variants.map((spell): Conversion => ({ ...hoisted, form, spell })),
    ),
    ...(inPlace ? [inPlace] : []),
  ];

  // With no compiler to ask: a prop that is not a handler, such as `ref`, may take more than functions.
  const attribute = attributeHolding(call);
  const needsFactory = written
    ? file.textOf(written).includes("|")
    : !!unchecked && !!attribute && !isHandlerName(attributeName(attribute.node));
  const directive = directiveGoverning(file, startOf(call));
  const isSuppressed = directive !== undefined && isTypeDirective(directive) && !hoisted.ownVariable;
  const form = unchecked === null || isSuppressed ? undefined : forms?.typeSafe;
  const mayLoseParameters = forms !== undefined && needForContext(value) === "parameters";
  const sure = form
    ? {
        ...hoisted,
        form,
        spell: unchecked ?? undefined,
        isAsserted: form.kind === "guard-in-factory",
        needsFactory,
      }
    : inPlace && !mayLoseParameters
      ? { ...inPlace, needsFactory }
      : undefined;
  const isBeyondDoubt =
    !written &&
    !directive &&
    guards.length === 0 &&
    !needForContext(value) &&
    readsIn(call).every(({ binding }) => binding?.constant !== false);
  if (sure && isBeyondDoubt) return sure;
  return types.pick(call, all.flatMap(alternatives), sure) ?? lostType;
}
