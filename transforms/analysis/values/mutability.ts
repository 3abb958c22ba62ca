// Whether an object can change while it stays the same object, by where it comes from.
import type { Binding, NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { isStyleName } from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { resultsOf } from "../../syntax/tree";
import { initializerOf, isFreshObject } from "../deps/variables";
import { isKnownTo } from "../libraries/lookup";
import type { Origin } from "../modules/imports";
import { asComponent } from "../react/components";
import { isFixedLiteral } from "./constants";
import { entriesOf, hasEntries, propsPassedBy } from "./entries";
import { hasCall, keyOf, mayStartWith, namesIn, type Step, type Value, valueAt } from "./paths";
import { signatureOf } from "./signatures";
import { type Source, traceBack } from "./sources";
import { runsWith, type Write, writesAffecting } from "./writes";

/** From the most trusted to the least. */
const KINDS = [
  /** Built once, and never changed. */
  "constant",
  /** A primitive, a function or a literal: no getters, and nothing seen to change it. */
  "plain",
  /** Props, state, and what packages hand out. React expects these to be replaced, not changed. */
  "react-data",
  "unknown",
  /** Made with `new`, or with getters or methods of its own. */
  "instance",
  /** Seen or known to change in place. */
  "mutable",
] as const;

export interface Mutability {
  kind: (typeof KINDS)[number];
  /** The package that it comes from, and the way from there. */
  origin?: Origin;
}

export const isAtMost = ({ kind }: Mutability, limit: Mutability["kind"]): boolean =>
  KINDS.indexOf(kind) <= KINDS.indexOf(limit);

function leastTrusted([first = { kind: "react-data" }, ...rest]: Mutability[]): Mutability {
  return rest.reduce((least, next) => (isAtMost(next, least.kind) ? least : next), first);
}

const answersAbout = cached<NodePath, Map<string, Mutability>>(() => new Map());

/** What kind of object `expression.a.b` is. */
export function mutabilityOf(expression: NodePath, project: Project, below: Step[] = []): Mutability {
  const [answers, key] = [answersAbout(expression), keyOf(below)];
  if (!answers.has(key)) {
    answers.set(key, { kind: "unknown" });
    answers.set(key, judge({ at: expression, below }, project));
  }
  return answers.get(key) as Mutability;
}

function judge(value: Value, project: Project): Mutability {
  const found: Mutability[] = [];
  const writes: { write: Write; below: string[] }[] = [];
  traceBack(value, project, (source) => {
    const below = namesIn(source.below);
    // A ref is where things are kept that React is not to know about.
    if (below.includes("current")) found.push({ kind: "instance" });
    if (source.kind === "variable" && !hasCall(source.below)) {
      const { binding } = source;
      const later = writesAffecting(binding, below).filter(
        (write) => write.certain && !isPartOfBuilding(write, binding),
      );
      writes.push(...later.map((write) => ({ write, below })));
      if (!binding.constant) found.push({ kind: "plain" });
      if (!isFixedLiteral(binding, below)) return undefined;
      found.push({ kind: "constant" });
      return [];
    }
    const own = ofSource(source, project);
    if (own) found.push(own);
    return own && [];
  });
  const declared = leastTrusted(found);
  if (writes.length === 0 || declared.kind === "mutable") return declared;
  // `router.push("/")` changes no array, so a method counts only on an object that is made in the project.
  const isOwn = declared.kind !== "react-data" && declared.kind !== "unknown";
  const changesInside = writes.some(
    ({ write, below }) => (isOwn || write.at.key !== "callee") && mayStartWith(write.object, below),
  );
  return { kind: changesInside ? "mutable" : declared.kind === "instance" ? "instance" : "unknown" };
}

/** Undefined where the sources further back decide. */
function ofSource(source: Source, project: Project): Mutability | undefined {
  switch (source.kind) {
    case "variable":
    case "memoized":
      return undefined;
    case "alias":
      return source.call.isCommonName || source.call.name.startsWith(".reduce")
        ? { kind: "unknown" }
        : undefined;
    case "primitive":
      return { kind: source.at.isIdentifier() && source.below.length > 0 ? "constant" : "plain" };
    case "function":
    case "ref":
      return { kind: "plain" };
    case "new":
      return ofNew(source);
    case "instance":
      return isKnownTo("changesInPlace", source.origin)
        ? { kind: "mutable", origin: source.origin }
        : { kind: "instance" };
    case "package":
      return ofPackage(source.origin);
    case "parameter":
      return ofParameter(source, project);
    case "state":
      return ofState(source, project);
    case "context":
      return leastTrusted([{ kind: "unknown" }, ...ofDefault(source, project)]);
    default:
      return { kind: "unknown" };
  }
}

function ofNew({ at, below, call }: Source & { kind: "new" }): Mutability | undefined {
  if (at.isNewExpression()) {
    // A set that starts with its items is a literal in all but syntax.
    if (isCollection(at) && call?.subject && below.length === 0) return { kind: "plain" };
    return { kind: call?.name.startsWith("new:Intl") ? "constant" : "instance" };
  }
  if (below.length > 0) return hasEntries(at) || call?.aliases ? undefined : { kind: "unknown" };
  return {
    kind: hasEntries(at) && entriesOf(at).some(({ value }) => value.isObjectMethod()) ? "instance" : "plain",
  };
}

const isCollection = (made: NodePath): boolean => /^new:(?:Set|Map)$/.test(signatureOf(made)?.name ?? "");

/** Callers elsewhere are not asked, but one in this file may show that a prop is no plain data. */
function ofParameter(
  { at, index, below: [prop, ...below] }: Source & { kind: "parameter" },
  project: Project,
): Mutability {
  const component = at.isFunction() && index === 0 ? asComponent(at) : undefined;
  if (!component || component.isHook) return { kind: "unknown" };
  if (typeof prop !== "string") return { kind: "plain" };
  const given = referencesTo(at.scope.getProgramParent().getBinding(component.name))
    .flatMap(({ parentPath }) => (parentPath?.isJSXOpeningElement() ? propsPassedBy(parentPath) : []))
    .flatMap(({ name, value }) => (name === prop ? mutabilityOf(value, project, below) : []));
  return leastTrusted([
    { kind: hasCall(below) ? "unknown" : isStyleName(prop) ? "plain" : "react-data" },
    ...given.filter((one) => !isAtMost(one, "unknown")),
  ]);
}

/** State is taken to stay the kind of thing that it starts as. */
function ofState(
  { at, below: [position, ...below], call }: Source & { call?: { name: string; subject?: NodePath } },
  project: Project,
): Mutability {
  const first = call?.subject;
  if (!call || call.name === "react:useSyncExternalStore") return { kind: "unknown" };
  if (position === "1") return { kind: "plain" };
  const isEmpty = !first || first.isNullLiteral() || first.isIdentifier({ name: "undefined" });
  if (call.name !== "react:useState" || isEmpty) return { kind: hasCall(below) ? "unknown" : "react-data" };
  // `new Set()` in state is replaced like any other state, unless it is seen to be changed.
  if ((first.isFunction() ? resultsOf(first) : [first]).every(isCollection)) {
    return { kind: below.length > 0 ? "react-data" : "plain" };
  }
  const initial = mutabilityOf(first, project, first.isFunction() ? [at, ...below] : below);
  if (initial.kind === "constant") return { kind: "plain" };
  return initial.kind === "unknown" && !hasCall(below) ? { kind: "react-data" } : initial;
}

function ofDefault(
  { below, call }: Source & { call?: { subject?: NodePath } },
  project: Project,
): Mutability[] {
  const defaults: Mutability[] = [];
  if (!call?.subject) return defaults;
  traceBack(valueAt(call.subject), project, (source) => {
    const given = source.kind === "new" && source.call?.subject;
    if (given) defaults.push(mutabilityOf(given, project, below));
    if (source.kind === "package") defaults.push(ofPackage(source.origin));
  });
  return defaults;
}

/** `const list = []; list.push(a)`, and `Row.displayName = …` at the top of a module. */
function isPartOfBuilding(write: Write, variable: Binding): boolean {
  const initializer = initializerOf(variable);
  const isOwn = variable.scope.path.isProgram() || (initializer !== undefined && isFreshObject(initializer));
  return isOwn && runsWith(write, variable.scope.path);
}

const ASSET = /\.(?:css|s[ac]ss|less|styl|json|svg|png|jpe?g)(?:\?.*)?$/;

export function ofPackage(origin: Origin): Mutability {
  if (ASSET.test(origin.source) || isKnownTo("givesConstants", origin)) return { kind: "constant", origin };
  if (isKnownTo("changesInPlace", origin)) return { kind: "mutable", origin };
  if (isKnownTo("givesPlainData", origin)) return { kind: "plain", origin };
  return origin.source.startsWith(".") ? { kind: "unknown" } : { kind: "react-data", origin };
}
