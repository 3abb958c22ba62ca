import type { NodePath } from "@babel/traverse";
import { isBinary } from "@babel/types";
import { areExclusive } from "../../analysis/control-flow/exclusive-branches";
import { guardsOf } from "../../analysis/control-flow/guards";
import { repeatersAround, usesOfHelper } from "../../analysis/control-flow/repetition";
import { fingerprintOf } from "../../analysis/deps/fingerprint";
import { asAccess, readsIn } from "../../analysis/deps/reads";
import { initializerOf } from "../../analysis/deps/variables";
import type { Component } from "../../analysis/react/components";
import { cached } from "../../syntax/cache";
import { byPosition, endOf, startOf } from "../../syntax/range";
import { childOf } from "../../syntax/tree";
import { propertyIn } from "../literals";

/** Whether one render may reach both places. `first` comes first in the source. */
export function canBothRun(first: NodePath, second: NodePath, component: Component | undefined): boolean {
  const helperOf = (path: NodePath): unknown => component && repeatersAround(path, component).at(-1)?.node;
  if (!component || helperOf(first) === helperOf(second)) return !neverMeet(first, second);
  return entriesTo(first, component).some((one) =>
    entriesTo(second, component).some((other) => !neverMeet(one, other)),
  );
}

/** The places in the component itself that lead to `path`, through its named helpers. */
function entriesTo(path: NodePath, component: Component, seen = new Set<NodePath>()): NodePath[] {
  const helper = repeatersAround(path, component).at(-1);
  if (!helper?.isFunction()) return [path];
  const uses = usesOfHelper(helper);
  if (uses.length === 0) return [helper];
  if (seen.has(helper)) return [];
  seen.add(helper);
  return uses.flatMap((use) => entriesTo(use, component, seen));
}

export function neverMeet(one: NodePath, other: NodePath): boolean {
  const [first, second] = byPosition(one, other) < 0 ? [one, other] : [other, one];
  const differ = (a: Equality, b: Equality): boolean =>
    a.subject === b.subject && !a.constants.some((constant) => b.constants.includes(constant));
  return (
    equalitiesAt(first).some((a) => equalitiesAt(second).some((b) => differ(a, b))) ||
    areExclusive(first, second)
  );
}

/** The subject is one of the constants. Those with different names are taken to differ, as the members of an enum do. */
interface Equality {
  subject: string;
  constants: string[];
}

const equalitiesAt = cached((path: NodePath): Equality[] =>
  guardsOf(path, path.scope.getProgramParent().path).flatMap(
    (guard) => (guard.kind === "test" && equalityIn(guard.at, guard.holds)) || [],
  ),
);

function equalityIn(condition: NodePath, holds: boolean): Equality | undefined {
  // `const isHome = tab === Tab.Home`
  const variable = condition.isIdentifier() ? asAccess(condition)?.binding : undefined;
  const held = variable && initializerOf(variable);
  const test = held && endOf(held) < startOf(condition) ? held : condition;
  if (!isBinary(test.node)) return undefined;
  const { operator } = test.node;
  const sides = [childOf(test, "left"), childOf(test, "right")];
  if (operator === (holds ? "||" : "&&")) {
    const [left, right] = sides.map((side) => equalityIn(side, holds));
    return left && left.subject === right?.subject
      ? { ...left, constants: [...left.constants, ...right.constants] }
      : undefined;
  }
  const [constant, subject] = [sides.find(isConstant), sides.find((side) => !isConstant(side))];
  if (!constant || !subject || !(holds ? /^===?$/ : /^!==?$/).test(operator)) return undefined;
  const isSettled = readsIn(subject).every(({ binding, use }) => binding?.constant && use === "value");
  return isSettled
    ? { subject: fingerprintOf(subject), constants: [fingerprintOf(literalIn(constant))] }
    : undefined;
}

function isConstant(code: NodePath): boolean {
  const binding = asAccess(code)?.binding;
  return binding
    ? binding.constant && binding.scope.path.isProgram()
    : code.isLiteral() && readsIn(code).length === 0;
}

/** `"home"` for `HOME` or `Tab.Home`, if this file says so. Two names may stand for one value. */
function literalIn(constant: NodePath): NodePath {
  const { binding, properties = [] } = asAccess(constant) ?? {};
  const value = properties.reduce(
    (object, name) => object && propertyIn(object, name),
    binding && initializerOf(binding),
  );
  return value?.isLiteral() ? value : constant;
}
