/** When an annotation is believed to say that a value is there, even while its guards fail. */
import type { Binding, NodePath } from "@babel/traverse";
import { expressionsOf, type Guard } from "../../analysis/control-flow/guards";
import { holdsProps } from "../../analysis/deps/missing-deps";
import { type Access, asAccess, eagerReadsIn } from "../../analysis/deps/reads";
import { isLocalTo, sourceOf } from "../../analysis/deps/variables";
import type { Component } from "../../analysis/react/components";
import { declaredTypeOf } from "../../analysis/types/declared-type";
import { isNullable } from "../../analysis/types/type-model";
import { callsHook } from "../../analysis/values/effects";
import type { Context } from "../../plan/plan";
import { startsWith } from "../../syntax/collections";
import { startOf } from "../../syntax/range";
import { type Destination, guardsPassed, initOf, isAmong } from "../site";

export function isPresentByType(
  value: NodePath,
  held: Guard[],
  hoisting: Destination & { context: Context },
): boolean {
  const tested = guardsPassed(value, hoisting)
    .filter((guard) => !isAmong(guard, held))
    .flatMap(expressionsOf)
    .flatMap(eagerReadsIn);
  const access = asAccess(value);
  // What is computed from a prop says nothing about the prop being there.
  const isProp = access?.binding?.kind === "param" && access.properties.length === 0;
  const isAbout = (read: Access): boolean =>
    !readsThrough(read, value) && (!isProp || read.binding === access.binding);
  return (
    isDeclaredPresent(value, hoisting.context) &&
    !tested.some(awaitsData) &&
    !sharesData(tested.filter(isAbout), eagerReadsIn(value), hoisting.component)
  );
}

/** Whether an annotation that the compiler enforces rules out null and undefined. */
function isDeclaredPresent(expression: NodePath, { file, project }: Context): boolean {
  const type =
    file.isTypeScript && project.checksNull(file.path) ? declaredTypeOf(expression, project) : undefined;
  return type !== undefined && !isNullable(type) && !type.isAsserted;
}

/** A parent may pass `item={selected!}` to a dialog that is closed or loading. */
const awaitsData = ({ name, properties }: Access): boolean =>
  /load|pend|fetch|ready|error|success|status|open|visible|show/i.test(properties.at(-1) ?? name);

/** `doc.locked` counts on `doc` being there too. */
function readsThrough({ binding, properties, steps }: Access, value: NodePath): boolean {
  const owner = asAccess(value);
  return (
    owner !== undefined &&
    owner.binding === binding &&
    startsWith(properties, owner.properties) &&
    steps[owner.properties.length + 1]?.isMemberExpression() === true
  );
}

/** Types promise more than servers send: `reply.data` may be there only while `reply.ok` holds. */
export function sharesData(some: Access[], others: Access[], component: Component): boolean {
  const origins = new Set(some.flatMap((read) => originsOf(read, component)));
  return others.flatMap((read) => originsOf(read, component)).some((origin) => origins.has(origin));
}

/** The props, by name, and the declarations, by offset, that a read takes its data from. */
function originsOf(
  { binding, name, properties }: Access,
  component: Component,
  seen = new Set<Binding>(),
): (string | number)[] {
  if (!binding || !isLocalTo(binding, component)) return [];
  if (holdsProps(binding, component)) return properties.slice(0, 1);
  if (binding.kind === "param") return [name];
  if (seen.has(binding)) return [];
  seen.add(binding);
  const source = sourceOf(binding);
  const value = binding.path.isVariableDeclarator() ? initOf(binding.path) : undefined;
  const inputs = source ? [source] : value?.node && !callsHook(value) ? eagerReadsIn(value) : [];
  return [
    ...(source ? [] : [startOf(binding.path)]),
    ...inputs
      .filter((input) => input.binding && startOf(input.binding.path) < startOf(binding.path))
      .flatMap((input) => originsOf(input, component, seen)),
  ];
}
