// Deps that list each read are exact, but long. Where the proof allows it, one variable stands for several of them.
import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { holdsProps } from "../../analysis/deps/missing-deps";
import { readsIn } from "../../analysis/deps/reads";
import { isReactive } from "../../analysis/deps/variables";
import type { Component } from "../../analysis/react/components";
import { valueAt } from "../../analysis/values/paths";
import { possibleRebuildersOf } from "../../analysis/values/rebuilt";
import type { Trusted } from "../../plan/blockers";
import type { Project } from "../../plan/project";
import { groupBy } from "../../syntax/collections";
import { isCallee } from "../../syntax/nodes";
import { fileOf } from "../../syntax/source-file";
import { isInList } from "../building-cost";
import { verdictOnRead } from "./plain-read";
import type { Dependency } from "./read-deps";

/** Fewer fields or comparisons of a variable are as easy to read as the variable, and change less often. */
const MANY = 3;

/** `row` covers `row.locked`, `t` covers `t("save")`, an item of a list many of its fields, and `view` its cases. */
export function shorten(
  dependencies: Dependency[],
  reliedOn: Trusted[],
  component: Component,
  project: Project,
): Dependency[] {
  const owners = new Map(dependencies.map((one) => [one, ownerOf(one, component)]));
  const textOf = (code: NodePath | undefined): string | undefined => code && fileOf(code).textOf(code);
  const followsFromOwner = ({ listed }: Dependency): boolean => {
    const { obstacles, trusted } = verdictOnRead(listed, component, project);
    return obstacles.length === 0 && trusted.every((comment) => reliedOn.includes(comment));
  };

  const replaced = new Map<Dependency, Dependency[]>();
  for (const [text, group] of groupBy(dependencies, (one) => textOf(owners.get(one)))) {
    const [first] = group as [Dependency];
    const owner = owners.get(first);
    if (!owner || text === undefined) continue;
    const parts = group.filter((one) => one.text !== text);
    if (parts.length < group.length) {
      for (const part of parts.filter(followsFromOwner)) replaced.set(part, []);
    } else if (isWorthListing(owner, parts, project) && parts.every(followsFromOwner)) {
      const whole = { text, code: owner, listed: owner, via: first.via, isDeferred: false };
      for (const part of parts) replaced.set(part, part === first ? [whole] : []);
    }
  }
  return dependencies.flatMap((one) => replaced.get(one) ?? one);
}

/** The one variable or prop that a dependency reads, if there is just one. */
function ownerOf({ listed, text }: Dependency, component: Component): NodePath | undefined {
  const reads = readsIn(listed).filter(({ binding }) => isReactive(binding, component));
  const owners = reads.map(({ binding, steps }) => steps[holdsProps(binding, component) ? 1 : 0]);
  const isOne = new Set(owners.map((owner) => owner && fileOf(owner).textOf(owner))).size === 1;
  return isOne && !listed.isFunction() && !text.startsWith("...") ? owners[0] : undefined;
}

function isWorthListing(owner: NodePath, parts: Dependency[], project: Project): boolean {
  const declared = owner.isIdentifier() ? owner.scope.getBinding(owner.node.name)?.path : undefined;
  const isItem = !!declared && isInList(declared) && parts.length >= MANY;
  const isSwitch = parts.length >= MANY && parts.every(({ listed }) => isCaseOf(owner, listed));
  // A function from a hook is called only when the element is built, and no longer for the deps too.
  const isCalled = isCallee(owner) && !!declared?.isVariableDeclarator();
  return (isItem || isSwitch || isCalled) && possibleRebuildersOf(valueAt(owner), project).length === 0;
}

/** `view === "day"` */
const isCaseOf = (owner: NodePath, { node }: NodePath): boolean =>
  t.isBinaryExpression(node) &&
  (node.operator === "===" || node.operator === "!==") &&
  t.isNodesEquivalent(node.left, owner.node) &&
  t.isLiteral(node.right);
