// The deps of an element or another value. They list what it reads as it reads it, and the proof vouches for the rest.
import type { Binding, NodePath } from "@babel/traverse";
import { isList } from "../../analysis/control-flow/repetition";
import { forFunction } from "../../analysis/deps/infer-deps";
import { holdsProps } from "../../analysis/deps/missing-deps";
import {
  asAccess,
  nameThatChangesMeaning,
  type Read,
  readsIn,
  usesCallContext,
} from "../../analysis/deps/reads";
import { refuseIfAssignedLater } from "../../analysis/deps/unusable-deps";
import { definitionOf, isReactive, isStable } from "../../analysis/deps/variables";
import type { Component } from "../../analysis/react/components";
import { isConstant } from "../../analysis/stability/trust";
import { isChangingGlobal } from "../../analysis/stability/volatility";
import { effectsOf } from "../../analysis/values/effects";
import { valueAt } from "../../analysis/values/paths";
import { rebuildersOf } from "../../analysis/values/rebuilt";
import { isMutated } from "../../analysis/values/writes";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { groupBy } from "../../syntax/collections";
import { isHookCall, isWriteTarget, lastNameOf } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { defersCode, findPaths, upTo, withCasts, withoutCasts } from "../../syntax/tree";
import type { Deciding } from "../rewrite";
import { comparisonAround, isOnlyTested, spell, wholeReadAround } from "./listable";

/** A read of the value, or of a local that it is built from. */
export interface Reached {
  code: NodePath;
  /** The reads of the locals on the way there, from the value down. */
  via: NodePath[];
}

export interface Dependency extends Reached {
  text: string;
  /** What the text repeats, without its conditions: the code, or a comparison around it. */
  listed: NodePath;
  /** Only functions read it, so a recording cannot see it change. */
  isDeferred: boolean;
  /** The deps hold only a comparison of it, or whether it is there. */
  isNarrowed?: boolean;
}

export interface Reading {
  /** The value, and the code behind each local that is as new as the value is. */
  parts: NodePath[];
  /** One for each read, so a dependency may be there twice. */
  reads: Dependency[];
  dependencies: Dependency[];
  /** The code that the deps repeat. */
  repeated: NodePath[];
  /** What deps cannot follow. */
  misfits: (Reached & { refusal: Refusal })[];
}

export function readDeps(value: NodePath, component: Component, context: Deciding): Reading {
  return new DepsSearch(value, component, context).run();
}

class DepsSearch {
  /** For each part, the way to it. */
  private readonly parts: Map<NodePath, NodePath[]>;
  /** `narrower` is a comparison that makes do, unless the value itself is needed as well. */
  private readonly found: (Dependency & { narrower?: Pick<Dependency, "text" | "listed"> })[] = [];
  private readonly repeated: NodePath[] = [];
  private readonly misfits: Reading["misfits"] = [];
  private spread: Binding | undefined;
  private via: NodePath[] = [];

  constructor(
    private readonly value: NodePath,
    private readonly component: Component,
    private readonly context: Deciding,
  ) {
    this.parts = new Map([[value, []]]);
  }

  run(): Reading {
    for (const [part, via] of this.parts) {
      this.via = via;
      this.note(part, this.refuseIfActs(part));
      for (const read of readsIn(part)) this.note(read.end, this.takeRead(read, part));
    }
    const exact = new Set(this.found.flatMap(({ text, narrower }) => (narrower ? [] : text)));
    const reads = this.found.map(({ narrower, ...one }) => {
      if (!narrower) return one;
      // Of a value that is only compared, the recording does not see every change.
      return exact.has(one.text)
        ? { ...one, isDeferred: this.context.project.widerGrants }
        : { ...one, ...narrower, isNarrowed: true };
    });
    const { parts, repeated, misfits } = this;
    return { parts: [...parts.keys()], reads, dependencies: distinct(reads), repeated, misfits };
  }

  private note(code: NodePath, refusal: Refusal | undefined): void {
    if (refusal) this.misfits.push({ code, via: this.via, refusal });
  }

  private list(text: string, code: NodePath, more: Partial<(typeof this.found)[number]> = {}): undefined {
    this.found.push({ text, code, listed: code, via: this.via, isDeferred: false, ...more });
  }

  private refuseIfActs(part: NodePath): Refusal | undefined {
    if (usesCallContext(part)) return this.untracked(part, "reads `this` or `arguments`.");
    const action = effectsOf(part).find(({ kind }) => kind === "write")?.at ?? findPaths(part, isHookCall)[0];
    return action && this.untracked(action, "is no read that deps could list.");
  }

  private takeRead(read: Read, part: NodePath): Refusal | undefined {
    const { binding, steps, deferred } = read;
    const variable = steps[0] as NodePath;
    // Such a handler is about to get a name, which the deps then list.
    const handler = [...upTo(variable, part)].find(({ node }) => this.context.steady.has(node));
    if (handler) return this.list(`handler at ${handler.node.start}`, handler);
    if (deferred && binding && isStable(binding)) return undefined;
    // A local keeps what the variable held when it was built.
    const readAt = deferred ? this.value : part;
    return (
      refuseIfAssignedLater(variable, this.value, this.component) ??
      refuseIfAssignedLater(variable, readAt, this.component) ??
      (deferred ? this.takeFromFunction(read, part) : this.take(read, part))
    );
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
    this.repeated.push(code);
    if (isRebuilt) {
      return this.list(text.includes(" ") ? `!!(${text})` : `!!${text}`, code, { isNarrowed: true });
    }
    const compared = comparison === code ? undefined : spell(comparison, placing, context);
    return this.list(text, code, {
      narrower: compared === undefined ? undefined : { text: compared, listed: comparison },
    });
  }

  private takeFromFunction(read: Read, part: NodePath): Refusal | undefined {
    const { component, context } = this;
    if (!isReactive(read.binding, component)) return undefined;
    const { text, properties } = forFunction(read, { value: part, component }, context);
    const code = read.steps[properties.length] as NodePath;
    if (this.isRebuilt(code)) return this.takeRebuilt(read, code);
    // The callback of a list runs at once, and what it reads shows in the element.
    const isDeferred = [...upTo(read.end, part), part].some((step) => defersCode(step.node) && !isList(step));
    return this.list(text, code, { isDeferred });
  }

  /** A rest is listed by its entries, and another local by what it is made from. */
  private takeRebuilt({ binding }: Read, code: NodePath): Refusal | undefined {
    const { component, value } = this;
    const variable =
      withoutCasts(code).isIdentifier() && isReactive(binding, component) ? binding : undefined;
    if (variable && holdsProps(variable, component) && (this.spread ??= variable) === variable) {
      this.list(`...Object.entries(${variable.identifier.name}).flat()`, code);
      if (!isMutated(variable, [])) return undefined;
    }
    const definition = variable?.constant ? definitionOf(variable) : undefined;
    const isPrivate =
      definition?.isFunction() ||
      referencesTo(variable).every(
        (use) =>
          (lastNameOf(use.parent) === "length" && !isWriteTarget(withCasts(use.parentPath as NodePath))) ||
          [...this.parts.keys()].some((part) => contains(part, use)),
      );
    if (!variable || !definition || !isPrivate || nameThatChangesMeaning(definition, value)) {
      const name = quote(this.context.file.textOf(code));
      return refuse("unstable-dependency", `${name} is rebuilt on every render.`);
    }
    if (!this.parts.has(definition)) this.parts.set(definition, [...this.via, code]);
    return undefined;
  }

  private isRebuilt(code: NodePath): boolean {
    return buildersOf(code, this.context).length > 0;
  }

  private untracked(code: NodePath, why: string): Refusal {
    return refuse("untracked-value", `${quote(this.context.file.textOf(code))} ${why}`);
  }
}

/** What makes a value anew on each render, once the edits so far are made. */
export function buildersOf(code: NodePath, { project, steady }: Deciding): NodePath[] {
  const planned = new Map([...steady].map((node) => [node, { dependencies: [] }]));
  // The `[]` of `{ data: rows = [] }` is new only while there is no data.
  const isDefault = ({ parent, key }: NodePath): boolean =>
    parent.type === "AssignmentPattern" && key === "right";
  return rebuildersOf(valueAt(code), project, planned).filter(
    (one) => !project.widerGrants || !isDefault(one),
  );
}

/** Whether the edits so far give the code, or the constant that it names, one identity. */
export function isSteady(code: NodePath, { steady }: Deciding): boolean {
  const declared = code.isIdentifier() ? code.scope.getBinding(code.node.name)?.path : undefined;
  const value = declared?.isVariableDeclarator() ? declared.node.init : undefined;
  return steady.has(code.node) || (!!value && steady.has(value));
}

/** Each dependency once. A spread comes last. */
function distinct(reads: Dependency[]): Dependency[] {
  const isSpread = ({ text }: Dependency): number => Number(text.startsWith("..."));
  return [...groupBy(reads, ({ text }) => text).values()]
    .map((same) => ({ ...(same[0] as Dependency), isDeferred: same.every(({ isDeferred }) => isDeferred) }))
    .sort((a, b) => isSpread(a) - isSpread(b));
}
