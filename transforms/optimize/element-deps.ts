// The deps of an element. They list what it reads as it reads it, and the proof vouches for all the rest.
import type { Binding, NodePath } from "@babel/traverse";
import { isList, repeatersAround } from "../analysis/control-flow/repetition";
import { forFunction } from "../analysis/deps/infer-deps";
import { holdsProps } from "../analysis/deps/missing-deps";
import {
  asAccess,
  nameThatChangesMeaning,
  type Read,
  readsIn,
  usesCallContext,
} from "../analysis/deps/reads";
import { refuseIfAssignedLater } from "../analysis/deps/unusable-deps";
import { definitionOf, isReactive } from "../analysis/deps/variables";
import { describeObstacle, obstacleToRemembering } from "../analysis/proof/self-contained";
import type { Component } from "../analysis/react/components";
import { isConstant } from "../analysis/stability/trust";
import { isChangingGlobal } from "../analysis/stability/volatility";
import { effectsOf } from "../analysis/values/effects";
import { valueAt } from "../analysis/values/paths";
import { rebuildersOf } from "../analysis/values/rebuilt";
import { isMutated } from "../analysis/values/writes";
import type { Surroundings } from "../plan/plan";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { groupBy } from "../syntax/collections";
import { isHookCall, lastNameOf } from "../syntax/nodes";
import { contains } from "../syntax/range";
import { referencesTo } from "../syntax/references";
import { findPaths, withoutCasts } from "../syntax/tree";
import { comparisonAround, isOnlyTested, spell, wholeReadAround } from "./listable";

export interface ElementDependency {
  text: string;
  /** Where the element reads it. */
  code: NodePath;
  /** Only functions read it, so a recording cannot see it change. */
  isDeferred: boolean;
}

export function inferElementDeps(
  element: NodePath,
  component: Component,
  context: Surroundings,
): ElementDependency[] | Refusal {
  const search = new DepsSearch(element, component, context);
  return search.run() ?? search.dependencies();
}

class DepsSearch {
  /** The element, and the code behind each local that is as new as the element is. */
  private readonly parts: Set<NodePath>;
  /** `narrower` is a comparison that makes do, unless the value itself is needed as well. */
  private readonly found: (ElementDependency & { narrower?: string })[] = [];
  private readonly repeated: NodePath[] = [];
  private spread: Binding | undefined;

  constructor(
    private readonly element: NodePath,
    private readonly component: Component,
    private readonly context: Surroundings,
  ) {
    this.parts = new Set([element]);
  }

  run(): Refusal | undefined {
    const { component, context } = this;
    for (const part of this.parts) {
      const misfit = this.refuseIfActs(part) ?? refuseIfAssignedLater(part, this.element, component);
      if (misfit) return misfit;
      for (const read of readsIn(part)) {
        const refusal = read.deferred ? this.takeFromFunction(read, part) : this.take(read, part);
        if (refusal) return refusal;
      }
    }
    const obstacle = obstacleToRemembering([...this.parts], this.repeated, component.path, context.project);
    return obstacle && refuse("child-may-freeze", `${describeObstacle(obstacle, context.file)}.`);
  }

  dependencies(): ElementDependency[] {
    const exact = new Set(this.found.flatMap(({ text, narrower }) => (narrower ? [] : text)));
    const all = this.found.map(({ narrower, ...one }) =>
      narrower && !exact.has(one.text) ? { ...one, text: narrower } : one,
    );
    const distinct = [...groupBy(all, ({ text }) => text).values()].map((same) => ({
      ...(same[0] as ElementDependency),
      isDeferred: same.every(({ isDeferred }) => isDeferred),
    }));
    const isSpread = ({ text }: ElementDependency): number => Number(text.startsWith("..."));
    return distinct.sort((a, b) => isSpread(a) - isSpread(b));
  }

  private refuseIfActs(part: NodePath): Refusal | undefined {
    if (usesCallContext(part)) return this.untracked(part, "reads `this` or `arguments`.");
    const action = effectsOf(part).find(({ kind }) => kind === "write")?.at ?? findPaths(part, isHookCall)[0];
    return action && this.untracked(action, "is no read that deps could list.");
  }

  private take(read: Read, part: NodePath): Refusal | undefined {
    const { component, context } = this;
    if (!read.binding && !isChangingGlobal(read)) return undefined;
    const code = wholeReadAround(read, part, context);
    const isPath = asAccess(code) !== undefined || code.isJSX();
    if (isPath && isConstant(read, code, component, context)) return undefined;
    const comparison = comparisonAround(code, part, context);
    const isRebuilt = comparison === code && this.isRebuilt(code);
    if (isRebuilt && !(isPath && isOnlyTested(code, context))) return this.takeRebuilt(read, code);

    const placing = { value: part, place: part, component, madeOptional: [] };
    const text = spell(code, placing, context);
    if (text === undefined) return this.untracked(code, "is read by way of a call that deps cannot repeat.");
    const narrower = comparison === code ? undefined : spell(comparison, placing, context);
    const truth = text.includes(" ") ? `!!(${text})` : `!!${text}`;
    this.found.push({ text: isRebuilt ? truth : text, code, isDeferred: false, narrower });
    this.repeated.push(code);
    return undefined;
  }

  private takeFromFunction(read: Read, part: NodePath): Refusal | undefined {
    const { component, context } = this;
    if (!isReactive(read.binding, component)) return undefined;
    const { text, properties } = forFunction(read, { value: part, component }, context);
    const code = read.steps[properties.length] as NodePath;
    if (this.isRebuilt(code)) return this.takeRebuilt(read, code);
    // The callback of a list runs at once, and what it reads shows in the element.
    const isDeferred = !repeatersAround(read.end, component).every(isList);
    this.found.push({ text, code, isDeferred });
    return undefined;
  }

  /** A rest is listed by its entries, and another local by what it is made from. */
  private takeRebuilt({ binding }: Read, code: NodePath): Refusal | undefined {
    const { component, element } = this;
    const variable =
      withoutCasts(code).isIdentifier() && isReactive(binding, component) ? binding : undefined;
    if (variable && holdsProps(variable, component) && (this.spread ??= variable) === variable) {
      const text = `...Object.entries(${variable.identifier.name}).flat()`;
      this.found.push({ text, code, isDeferred: false });
      if (!isMutated(variable, [])) return undefined;
    }
    const definition = variable?.constant ? definitionOf(variable) : undefined;
    const isPrivate =
      definition?.isFunction() ||
      referencesTo(variable).every(
        (use) => lastNameOf(use.parent) === "length" || [...this.parts].some((part) => contains(part, use)),
      );
    if (!variable || !definition || !isPrivate || nameThatChangesMeaning(definition, element)) {
      const name = quote(this.context.file.textOf(code));
      return refuse("unstable-dependency", `${name} is rebuilt on every render.`);
    }
    this.parts.add(definition);
    return undefined;
  }

  private isRebuilt(code: NodePath): boolean {
    return rebuildersOf(valueAt(code), this.context.project).length > 0;
  }

  private untracked(code: NodePath, why: string): Refusal {
    return refuse("untracked-value", `${quote(this.context.file.textOf(code))} ${why}`);
  }
}
