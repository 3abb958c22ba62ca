/** The plan for a file is a graph of these: each is one `const` above an anchor, and names those that it reads. */
import type { Binding, NodePath } from "@babel/traverse";
import type { Guard } from "../analysis/control-flow/guards";
import { type Access, readsIn } from "../analysis/deps/reads";
import type { ImportEditor } from "../edit/import-editor";
import { startsWith } from "../syntax/collections";
import { bindingsOf, type Declarator, type Destination, idOf, initOf, isAmong, type Site } from "./site";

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
  | { kind: "field"; binding: Binding; keys: string[] }
  /** Part of a value, which gets a name so that the deps can list it. */
  | { kind: "read"; code: NodePath; candidates: string[] }
  /** The test of a guard, which gets a name so that it is written and evaluated once. */
  | { kind: "test"; code: NodePath };

export interface Constant extends Declared {
  kind: "constant";
  source: ConstantSource;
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
export interface DepsEntry {
  root: Holder;
  path: string;
}

/** The result of the deps pass: the new deps, and the changes to the value that go with them. */
export interface Deps {
  entries: DepsEntry[];
  /** The call's own array stands instead. */
  isAsWritten: boolean;
  /** The entries that the value does not read. */
  triggers: DepsEntry[];
  /** The parts of the value that constants stand for. */
  named: Map<NodePath, Constant>;
  madeOptional: NodePath[];
  /** A path that the call listed, and of which the hook lists only the start. */
  shortened: NodePath | undefined;
  needs: Declaration[];
}

/** A test of one input that is as good as the guard: `user`, or `id !== undefined`. */
export interface Check {
  holder: Holder;
  by: "truth" | "undefined";
}

/** The result of the guard pass: what the hook tests, now that it stands above its guards. */
export interface Protection {
  guards: Guard[];
  checks: Check[];
  /** What the deps gain for those tests. With "flag", they go through one named condition. */
  testedDeps: DepsEntry[] | "flag";
  /** The inputs that get a `!` in the value. */
  asserted: Holder[];
  /** What a guarded factory returns while the guard fails. */
  placeholder: "undefined" | "string" | "[]";
}

export type Annotation =
  | { kind: "parameters"; spell: (imports: ImportEditor) => string[]; isGuess: boolean }
  | { kind: "argument"; spell: (imports: ImportEditor) => string };

/** The result of the types pass. */
export interface Typing {
  annotation?: Annotation;
  /** The call's type argument becomes the constant's annotation, where it may include `undefined`. */
  isOnVariable?: boolean;
  /** The result gets a `!`, as TypeScript cannot see that the guard holds wherever it is used. */
  isAsserted?: boolean;
  /** What becomes of a function's result. An "ignored" one may still be a promise that its caller awaits. */
  result?: "ignored" | "none";
}

export interface Hook extends Declared {
  kind: "hook";
  site: Site;
  /** With `useCallback`, a guard is an early return in the function. */
  name: "useMemo" | "useCallback" | "useState";
  /** The hook replaces the call where it stands. */
  isInPlace: boolean;
  deps: Deps;
  protection: Protection;
  typing: Typing;
  note?: string;
}

export type Declaration = Constant | Hook;

export const isGuarded = ({ guards, checks }: Protection): boolean => guards.length + checks.length > 0;

/** The guards that something needs by itself or through its inputs, each once. */
export function validityOf(own: Guard[], inputs: Declaration[]): Guard[] {
  return [
    ...new Map(
      [...own, ...inputs.flatMap(({ validUnder }) => validUnder)].map((guard) => [idOf(guard), guard]),
    ).values(),
  ];
}

/** The declarations and all that they need. */
export function withNeeds(declarations: Declaration[]): Declaration[] {
  const all = new Set(declarations);
  for (const { needs } of all) for (const needed of needs) all.add(needed);
  return [...all];
}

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

/** The `{ name = "" }` of a declaration that moves up. Its variables do not hold the placeholder. */
export const hasPattern = (source: ConstantSource): boolean =>
  source.kind === "declarator" && source.declarator.node.id.type !== "Identifier";

/** Whether a declaration holds `undefined` while any of these guards fails. */
export const isUndefinedWithout = (guards: Guard[], declaration: Declaration): boolean =>
  declaration.kind === "constant" &&
  declaration.placeholder === "undefined" &&
  !hasPattern(declaration.source) &&
  guards.every((guard) => isAmong(guard, declaration.guards));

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

const propertiesOf = ({ path }: DepsEntry): string[] => path.split(/\??\./).slice(1);

export const depthOf = (dependency: DepsEntry): number => propertiesOf(dependency).length;

/** Whether a dependency is `variable.a.b`, or the start of it. */
export const covers = (dependency: DepsEntry, binding: Binding | undefined, properties: string[]): boolean =>
  dependency.root === binding && startsWith(properties, propertiesOf(dependency));
