import type { Binding, NodePath } from "@babel/traverse";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { contains, endOf, startOf } from "../../syntax/range";
import { repeatersAround } from "../control-flow/repetition";
import type { Component } from "../react/components";
import type { Dependency } from "./infer-deps";
import { readsIn } from "./reads";
import { isLocalTo, isRebuiltEveryRender, isStable } from "./variables";

/** Deps are read at `place`, so every variable must have its final value by then. */
export function refuseIfAssignedLater(
  value: NodePath,
  place: NodePath,
  component: Component,
): Refusal | undefined {
  for (const { binding, name, deferred } of readsIn(value)) {
    if (!binding || !isLocalTo(binding, component) || (deferred && isStable(binding))) continue;
    const isInOtherCase =
      binding.path.parentPath?.parent.type === "SwitchCase" &&
      !contains(binding.path.parentPath.parent, place);
    if (binding.kind !== "hoisted" && (endOf(binding.path) > startOf(place) || isInOtherCase)) {
      return refuse(
        "assigned-later",
        `${quote(name)} is declared after this place, so the deps could not read it.`,
      );
    }
    const isLate = (write: NodePath): boolean =>
      endOf(write) > startOf(place) ||
      repeatersAround(write, component).some((around) => around.isFunction());
    if (binding.constantViolations.some(isLate)) {
      return refuse(
        "assigned-later",
        `${quote(name)} is assigned after this place, or in a nested function.`,
      );
    }
  }
  return undefined;
}

export function refuseIfUnstable(
  dependencies: Dependency[],
  component: Component,
  becomesStable?: (variable: Binding) => boolean,
): Refusal | undefined {
  const unstable = dependencies.find(
    ({ read: { binding, name }, text }) =>
      binding && text === name && isRebuiltEveryRender(binding, component) && !becomesStable?.(binding),
  );
  return (
    unstable &&
    refuse(
      "unstable-dependency",
      `${quote(unstable.text)} is rebuilt on every render, so the value would be too.`,
    )
  );
}
