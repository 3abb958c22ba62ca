import type { NodePath } from "@babel/traverse";
import type { ArrayExpression } from "@babel/types";
import { startsWith } from "../../syntax/collections";
import { contains, endOf, startOf } from "../../syntax/range";
import type { SourceFile } from "../../syntax/source-file";
import { childrenOf, upTo, withoutCasts } from "../../syntax/tree";
import { type Component, isPropsParameter } from "../react/components";
import { isMutated } from "../stability/mutation";
import { impuritiesIn } from "../stability/purity";
import { isVolatile } from "../stability/volatility";
import { type Access, asAccess, type Read, readsIn, reliedOnProperties } from "./reads";
import { isReactive, sourceOf } from "./variables";

/** The deps as an array literal, under `as const` too. */
export function asDepsArray(deps: NodePath | undefined): NodePath<ArrayExpression> | undefined {
  const array = deps && withoutCasts(deps);
  return array?.isArrayExpression() ? array : undefined;
}

export function elementsOf(array: NodePath<ArrayExpression>): NodePath[] {
  return childrenOf(array, "elements").filter(({ node }) => node);
}

/** The path that a dependency must be, or be a prefix of, to cover a read. */
export function propertiesToCover(read: Access, component: Component): string[] {
  // `props.onSave()` is a callback that came in, not a method of `props`.
  const isPropCall =
    read.use === "call" && read.properties.length === 1 && isPropsParameter(read.binding, component);
  return isPropCall ? read.properties : reliedOnProperties(read);
}

/** Tells whether a change in what a read yields is sure to change one of `deps`. */
export function coverageBy(
  deps: NodePath[],
  component: Component,
  file: SourceFile,
): (read: Access) => boolean {
  const accesses = deps.flatMap((dependency) => asAccess(dependency) ?? []);
  const expressions = new Set(deps.map((dependency) => file.textOf(withoutCasts(dependency))));
  const hasExpressions = accesses.length < deps.length;
  return (read) => {
    const needed = propertiesToCover(read, component);
    const coversPath = ({ binding, name, properties }: Access): boolean =>
      name === read.name && binding === read.binding && startsWith(needed, properties);
    if (accesses.some(coversPath)) return true;
    // `[rows[index]]` covers `rows[index].id`.
    for (const step of upTo(read.end)) {
      if (step.node === read.end.node) continue;
      if (!step.isExpression() || step.isFunction() || !hasExpressions) return false;
      if (step.key !== "callee" && expressions.has(file.textOf(step))) return true;
    }
    return false;
  };
}

/** The reads of a render's variables that `deps` leave out. */
export function missingDependencies(
  value: NodePath,
  deps: NodePath[],
  component: Component,
  file: SourceFile,
): Read[] {
  const isCovered = coverageBy(deps, component, file);
  return readsIn(value).filter(
    (read) => isReactive(read.binding, component) && !contains(read.binding.path, value) && !isCovered(read),
  );
}

/** A read that makes the value depend on when it was computed, beyond what `deps` say. */
export function firstUntrackedRead(
  value: NodePath,
  deps: NodePath[],
  component: Component,
  file: SourceFile,
): Read | undefined {
  const isListed = (read: Read): boolean =>
    deps.some((dependency) => file.textOf(dependency) === file.textOf(read.end));
  // With `[user.id]`, a `const id = user.id` is as good as listed.
  const followsFromDeps = ({ binding, end }: Read): boolean => {
    const declarator =
      binding?.constant && binding.path.isVariableDeclarator() && endOf(binding.path) <= startOf(end)
        ? binding.path
        : undefined;
    if (
      !declarator?.node.init ||
      impuritiesIn(declarator).length > 0 ||
      (binding && isMutated(binding, []))
    ) {
      return false;
    }
    const source = binding && sourceOf(binding);
    return (
      (source !== undefined && coverageBy(deps, component, file)(source)) ||
      firstUntrackedRead(declarator, deps, component, file) === undefined
    );
  };
  return (
    missingDependencies(value, deps, component, file).find((read) => !followsFromDeps(read)) ??
    readsIn(value).find((read) => !read.deferred && isVolatile(read, component) && !isListed(read))
  );
}
