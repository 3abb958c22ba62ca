import type { NodePath } from "@babel/traverse";
import { areExclusive } from "../../analysis/control-flow/exclusive-branches";
import { type Guard, guardsOf } from "../../analysis/control-flow/guards";
import { repeatersAround, usesOfHelper } from "../../analysis/control-flow/repetition";
import { fingerprintOf } from "../../analysis/deps/fingerprint";
import { asAccess, readsIn } from "../../analysis/deps/reads";
import { initializerOf } from "../../analysis/deps/variables";
import type { Component } from "../../analysis/react/components";
import { byPosition } from "../../syntax/range";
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
  const [known, later] = [equalitiesAt(first), equalitiesAt(second)];
  return (
    areExclusive(first, second) ||
    known.some((a) => later.some((b) => a.subject === b.subject && a.constant !== b.constant))
  );
}

interface Equality {
  subject: string;
  constant: string;
}

/** `tab === Tab.Home`. Constants with different names are taken to differ, as the members of an enum do. */
function equalitiesAt(path: NodePath): Equality[] {
  return guardsOf(path, path.scope.getProgramParent().path).flatMap(equalitiesIn);
}

function equalitiesIn(guard: Guard): Equality[] {
  if (guard.kind !== "test") return [];
  // `const isHome = tab === Tab.Home`
  const variable = guard.at.isIdentifier() ? asAccess(guard.at)?.binding : undefined;
  const test = (variable && initializerOf(variable)) ?? guard.at;
  if (!test.isBinaryExpression() || !(guard.holds ? /^===?$/ : /^!==?$/).test(test.node.operator)) return [];
  const sides = [childOf(test, "left"), childOf(test, "right")];
  const [constant, subject] = [sides.find(isConstant), sides.find((side) => !isConstant(side))];
  const isSettled =
    subject && readsIn(subject).every(({ binding, use }) => binding?.constant && use === "value");
  return constant && isSettled
    ? [{ subject: fingerprintOf(subject), constant: fingerprintOf(literalIn(constant)) }]
    : [];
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
