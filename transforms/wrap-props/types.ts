import type { NodePath } from "@babel/traverse";
import { guardsOf } from "../analysis/control-flow/guards";
import { readsIn } from "../analysis/deps/reads";
import type { Component } from "../analysis/react/components";
import { elementOf, isGenericElement } from "../analysis/react/elements";
import { mayBeAsserted, narrowsAny } from "../analysis/types/narrowing";
import { needForContext } from "../analysis/types/prop-types";
import { type SpellType, typeOptionsFor } from "../edit/context-type";
import type { Context } from "../plan/plan";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { startOf } from "../syntax/range";
import type { PropSite } from "./find-sites";

/** Refuses what would not compile once it is wrapped where it stands. */
export function refuseIfTypesBreak({ attribute, value }: PropSite, context: Context): Refusal | undefined {
  if (!context.file.isTypeScript) return undefined;
  // A generic component infers `v` in `onChange={(v) => …}` from its other props, but not through a call.
  const isGeneric = needForContext(value) === "parameters" && isGenericElement(elementOf(attribute), context);
  // A function may read `let label: string` before it is assigned; the deps may not.
  const unassigned = readsIn(value).find(
    ({ binding, deferred }) =>
      deferred &&
      binding?.path.isVariableDeclarator() &&
      !binding.path.node.init &&
      binding.identifier.typeAnnotation &&
      binding.scope.getFunctionParent(),
  );
  if ((isGeneric === false && !unassigned) || context.types.pick(value, [true], !isGeneric)) return undefined;
  return refuse(
    "unspellable-type",
    unassigned
      ? `In the deps, ${quote(unassigned.name)} would be used before it is assigned.`
      : "The component is generic, and inside a call the parameters would lose their inferred types.",
  );
}

/** The type argument that a lifted value needs, if any. */
export function typeForLifted(
  value: NodePath,
  anchor: NodePath,
  component: Component,
  context: Context,
): { spell: SpellType | undefined } | Refusal {
  if (!context.file.isTypeScript) return { spell: undefined };
  const { variants, unchecked } = typeOptionsFor(value, value, anchor, context);
  const reads = readsIn(value);
  const losesNarrowing =
    mayBeAsserted(reads, anchor, value) ||
    guardsOf(value, component.path).some(
      (guard) => startOf(guard.at) >= startOf(anchor) && narrowsAny(guard, reads),
    );
  const fallback = unchecked === null || losesNarrowing ? undefined : { spell: unchecked };
  // A spelled prop type can fail for an overloaded component, which only the compiler can tell.
  const isCertain = fallback !== undefined && fallback.spell === undefined;
  const choice = isCertain
    ? fallback
    : context.types.pick(
        value,
        variants.map((spell) => ({ spell })),
        fallback,
      );
  return (
    choice ?? refuse("unspellable-type", "Lifted out, the value would lose the type that its place gives it.")
  );
}
