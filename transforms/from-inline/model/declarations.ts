/** The plan for a file is a graph of these: each is one `const` above an anchor, and names those that it reads. */
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Guard } from "../../analysis/control-flow/guards";
import { type Access, type Read, readsIn } from "../../analysis/deps/reads";
import type { ImportEditor } from "../../edit/import-editor";
import { startsWith } from "../../syntax/collections";
import { contains } from "../../syntax/range";
import { findPaths, upTo } from "../../syntax/tree";
import type { TypeImports } from "../types/type-imports";
import { bindingsOf, type Declarator, type Destination, initOf, isAmong, type Site } from "./site";

interface Declared extends Destination {
  /** It is evaluated only while these hold. */
  guards: Guard[];
  /** While one of these fails it holds a placeholder, or something that is built from one. */
  validUnder: Guard[];
  needs: Declaration[];
}

export type ConstantSource =
  /** A declaration from below the anchor, which moves up. */
  | { kind: "declarator"; declarator: Declarator }
  /** One variable from below the anchor that stands for a path: the `name` of `const { name } = user`. */
  | { kind: "field"; binding: Binding; keys: string[]; fallback: NodePath | undefined }
  /** Part of a value, which gets a name so that the deps can list it. */
  | { kind: "read"; code: NodePath; wishes: string[] }
  /** The test of a guard, which gets a name so that it is written and evaluated once. */
  | { kind: "test"; code: NodePath };

export interface Constant extends Declared {
  kind: "constant";
  source: ConstantSource;
  /** Its guards, and those that they imply. */
  testedUnder: Guard[];
  /** What it holds while a guard fails. */
  placeholder: "undefined" | "null" | "string" | "0" | "false";
  /** The placeholder adds `undefined` to its TypeScript type. */
  isWidened: boolean;
  /** Its declared type has no `undefined`, so that one can only be the placeholder. */
  isAlwaysDefined: boolean;
  /** Under its guards it is truthy: they test it, or it is declared as an object. */
  isTruthy: boolean;
}

/** A variable, or a constant that has no name yet. */
export type Holder = Binding | Declaration;

/** One entry of the new deps: `root` and the text of the path from there, such as `?.home.city`. */
export interface Dependency {
  root: Holder;
  path: string;
}

/** A test of one input that is as good as the guard: `user`, or `id !== undefined`. */
export interface Check {
  holder: Holder;
  by: "truth" | "undefined";
}

export type Typing =
  | { kind: "parameters"; spell: (imports: ImportEditor, types: TypeImports) => string[] }
  | { kind: "argument"; spell: (imports: ImportEditor, types: TypeImports) => string };

export interface Hook extends Declared {
  kind: "hook";
  site: Site;
  /** The hook replaces the call where it stands. */
  isInPlace: boolean;
  /** Its function is `useCallback`'s, and any guard is an early return in it. */
  isCallback: boolean;
  /** It is a collection that the component fills, and so is kept by `useState`. */
  isState: boolean;
  dependencies: Dependency[];
  /** Its deps are no plain list, and stay as they are written. */
  keepsDeps?: true;
  /** Those of the deps that the value does not read. */
  triggers: Dependency[];
  /** The parts of the value that constants stand for. */
  named: Map<NodePath, Constant>;
  madeOptional: NodePath[];
  checks: Check[];
  /** The guards are tested through one constant, as the deps do not cover what they read. */
  usesFlag: boolean;
  /** The inputs that get a `!` in the value. */
  asserted: Holder[];
  /** What a guarded factory returns while the guard fails. */
  placeholder: "undefined" | "string" | "[]";
  /** The result gets a `!`, as TypeScript cannot see that the guard holds wherever it is used. */
  isAsserted: boolean;
  typing: Typing | undefined;
  /** The function's result is declared to be of no use to its caller. */
  dropsResult: boolean;
  /** Nor is there a result that a caller could await all the same. */
  hasNoResult: boolean;
  /** A path that the call listed, and of which the hook lists only the start. */
  shortened: NodePath | undefined;
  note: string | undefined;
}

export type Declaration = Constant | Hook;

export const isDeclaration = (holder: Holder): holder is Declaration =>
  holder.kind === "constant" || holder.kind === "hook";

/** The expression that a constant evaluates. */
export function codeOf(source: ConstantSource): NodePath {
  if (source.kind === "declarator") return initOf(source.declarator);
  return source.kind === "field" ? initOf(source.binding.path) : source.code;
}

/** For a field, the one read is the whole path that the variable stands for. */
export function readsMadeBy(source: ConstantSource): Access[] {
  const reads = readsIn(codeOf(source));
  return source.kind === "field"
    ? reads.map((read) => ({ ...read, properties: [...read.properties, ...source.keys] }))
    : reads;
}

/** Whether it may be other than its placeholder while its guard fails. */
export const hasDefault = ({ source }: Constant): boolean =>
  source.kind === "field"
    ? source.fallback !== undefined
    : source.kind === "declarator" && source.declarator.node.id.type !== "Identifier";

export const fallsBackOnUndefined = (constant: Constant): boolean =>
  constant.placeholder === "undefined" && !hasDefault(constant);

/** Whether a declaration holds `undefined` while any of these guards fails. */
export const isUndefinedWithout = (guards: Guard[], declaration: Declaration): boolean =>
  declaration.kind === "constant" &&
  fallsBackOnUndefined(declaration) &&
  guards.every((guard) => isAmong(guard, declaration.testedUnder));

/** The variables that a declaration declares from now on, or has a copy of. */
export function variablesOf(declaration: Declaration): Binding[] {
  if (declaration.kind === "hook") return declaration.site.variable ? [declaration.site.variable] : [];
  const { source } = declaration;
  return source.kind === "field"
    ? [source.binding]
    : source.kind === "declarator"
      ? bindingsOf(source.declarator)
      : [];
}

/** A field whose type gains `undefined` is only copied, under another name, if the code below still uses it. */
export const isCopied = (declaration: Declaration): boolean =>
  declaration.kind === "constant" && declaration.source.kind === "field" && declaration.isWidened;

/** What has been decided for the calls that end earlier in the file. */
export class Progress {
  /** By each of their places. */
  readonly hooks = new Map<t.Node, Hook>();
  /** Calls that remain calls. */
  readonly kept = new Set<t.Node>();
  /** Calls that give way to their value. */
  readonly unwrapped = new Set<t.Node>();
  /** The variables that are declared by a hook or a constant from now on. */
  readonly variables = new Map<Binding, Declaration>();
  /** The reads and tests that have a name, so that sites share them. */
  readonly shared = new Map<string | t.Node, Constant>();

  constructor(readonly calls: ReadonlySet<t.Node>) {}

  addHook(hook: Hook): void {
    const { places, variable } = hook.site;
    for (const { node } of places) this.hooks.set(node, hook);
    if (variable) this.variables.set(variable, hook);
  }

  /** The reads that are left in `code` once the calls in it have been rewritten. */
  readsLeftIn(code: NodePath): Read[] {
    const isGone = (step: NodePath): boolean =>
      (this.hooks.has(step.node) && step.node !== code.node) ||
      (this.unwrapped.has(step.parent) && step.key !== 0);
    return readsIn(code).filter(({ end }) => ![...upTo(end, code)].some(isGone));
  }

  /** The places in `code` that a hook's name will take. */
  hookPlacesIn(code: NodePath): NodePath[] {
    const isPlace = (node: t.Node): boolean => this.hooks.has(node) && this.calls.has(node);
    return findPaths(code, isPlace, (node) => !isPlace(node));
  }

  /** The declarations that `code` reads. */
  inputsOf(code: NodePath): Declaration[] {
    return [
      ...this.readsLeftIn(code).flatMap(({ binding }) =>
        binding && !contains(binding.path, code) ? (this.variables.get(binding) ?? []) : [],
      ),
      ...this.hookPlacesIn(code).flatMap(({ node }) => this.hooks.get(node) ?? []),
    ];
  }
}

const propertiesOf = ({ path }: Dependency): string[] => path.split(/\??\./).slice(1);

export const depthOf = (dependency: Dependency): number => propertiesOf(dependency).length;

/** Whether a dependency is `variable.a.b`, or the start of it. */
export const covers = (dependency: Dependency, binding: Binding | undefined, properties: string[]): boolean =>
  dependency.root === binding && startsWith(properties, propertiesOf(dependency));
