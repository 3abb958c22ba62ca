import type { Binding, NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { quote, Refusal, refuse } from "../../plan/refusal";
import { isCall } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { childOf } from "../../syntax/tree";
import { repeatersAround } from "../control-flow/repetition";
import type { Component } from "../react/components";
import { whyAlwaysNew } from "../values/always-new";
import { valueAt } from "../values/paths";
import { codeOf, type Dependency } from "./infer-deps";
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

/** Unlike `refuseIfUnstable`, this looks behind a dependency: into hooks, other files and the deps of a memoized value. */
export function refuseIfAlwaysNew(
  dependencies: Dependency[],
  project: Project,
  becomesStable?: (variable: Binding) => boolean,
): Refusal | undefined {
  for (const dependency of dependencies) {
    const { text, read, properties } = dependency;
    const cause = whyAlwaysNew(valueAt(codeOf(dependency)), project, { becomesStable })?.cause;
    if (!cause) continue;
    const maker = isCall(cause.node) ? childOf(cause, "callee") : cause;
    const message = `${quote(text)} is new on every render, because of ${quote(fileOf(maker).textOf(maker))}.`;
    const field = read.properties[properties.length];
    const mayFieldHold =
      field !== undefined &&
      !(field in Array.prototype) &&
      !whyAlwaysNew(valueAt(codeOf(dependency), field), project, { becomesStable });
    return mayFieldHold
      ? new Refusal("unstable-dependency", message, `Use \`const { ${field} } = ${text}\` instead.`)
      : refuse("unstable-dependency", message);
  }
  return undefined;
}
