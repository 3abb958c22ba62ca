import type { NodePath } from "@babel/traverse";
import { startsWith } from "../../syntax/collections";
import { argumentsOf, type Call, calleeOf, isCall, isMember, lastNameOf } from "../../syntax/nodes";
import { startOf } from "../../syntax/range";
import { childOf, withoutCasts } from "../../syntax/tree";
import type { Component } from "../react/components";
import { coverageBy, listingBy, propertiesToCover } from "./missing-deps";
import { type Access, asAccess } from "./reads";
import { sourceOf } from "./variables";

/** What a list of deps keeps track of, under whichever name. */
export class WrittenDeps {
  private readonly isCovered: (read: Access) => boolean;
  private readonly isListed: (code: NodePath) => boolean;
  private readonly paths: Access[];
  /** The `user` of `!!user`. */
  private readonly tested: Access[];

  constructor(
    written: NodePath[],
    private readonly component: Component,
  ) {
    const all = written.flatMap((dependency) => [dependency, ...summedUpBy(dependency)]);
    this.isCovered = coverageBy(all, component);
    this.isListed = listingBy(all, component);
    this.paths = all.flatMap((dependency) => asAccess(dependency) ?? []).map(withoutAliases);
    this.tested = written.flatMap(testedBy);
  }

  /** Whether the deps hold what is read, or an object that it is taken from. */
  covers(read: Access): boolean {
    const needed = withoutAliases({ ...read, properties: propertiesToCover(read, this.component) });
    const isTested =
      isOnlyTest(read.end) && this.tested.some((path) => leadsTo(path, read) && leadsTo(read, path));
    return isTested || this.isCovered(read) || this.paths.some((path) => leadsTo(path, needed));
  }

  /** Whether the deps hold this very expression. */
  lists(code: NodePath): boolean {
    const access = asAccess(code);
    const wanted = access && withoutAliases(access);
    return (
      this.isListed(code) ||
      this.paths.some((path) => wanted && leadsTo(path, wanted) && leadsTo(wanted, path))
    );
  }
}

/** `filters` for `JSON.stringify(filters)`, and `ids` for `ids.join()`, which people list to compare by content. */
function summedUpBy(dependency: NodePath): NodePath[] {
  const call = withoutCasts(dependency) as NodePath<Call>;
  if (!isCall(call.node)) return [];
  const name = lastNameOf(call.node.callee) ?? "";
  if (name === "stringify") return argumentsOf(call).slice(0, 1);
  const isSummary =
    /^(?:join|toString|toISOString|getTime|valueOf)$/.test(name) && isMember(call.node.callee);
  return isSummary ? [childOf(calleeOf(call), "object")] : [];
}

function testedBy(dependency: NodePath): Access[] {
  if (!dependency.isUnaryExpression({ operator: "!" })) return [];
  const operand = childOf(dependency, "argument");
  const path = asAccess(operand);
  return path ? [path] : testedBy(operand);
}

const isOnlyTest = ({ key, parent }: NodePath): boolean =>
  key === "test" || (key === "left" && parent.type === "LogicalExpression" && parent.operator === "&&");

/** `user.home.city` for `home.city`, after `const { home } = user`. */
function withoutAliases(access: Access): Access {
  const source = access.binding && sourceOf(access.binding);
  const isEarlier =
    source?.binding?.constant &&
    startOf(source.binding.identifier) < startOf(source.end) &&
    source.binding !== access.binding;
  return isEarlier
    ? withoutAliases({ ...source, properties: [...source.properties, ...access.properties] })
    : access;
}

const leadsTo = (path: Access, longer: Access): boolean =>
  path.name === longer.name &&
  path.binding === longer.binding &&
  startsWith(longer.properties, path.properties);
