// Whether a dependency is new on every render, so that a call which lists it can never give a remembered value.
import type { Binding, NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { inlineFormOf } from "../../syntax/nodes";
import { upTo, withChoices } from "../../syntax/tree";
import { asDepsArray, elementsOf } from "../deps/missing-deps";
import { isKnownTo } from "../libraries/lookup";
import { hasEntries } from "./entries";
import { isName, keyOf, type Value, valueAt } from "./paths";
import { type Source, sourcesOf, traceBack } from "./sources";
import { contextBehind } from "./suppliers";

export interface Renewal {
  /** The literal, function or call that makes it anew. It may be in another file. */
  cause: NodePath;
  /** It is new whenever a provider renders, and so holds while only the consumer does. */
  isFromProvider: boolean;
}

export interface RenewalOptions {
  /** Also ask what the providers of a context put into it. That reads every module which imports the context. */
  followsContexts?: boolean;
  /** For the variables that are about to be memoized. */
  becomesStable?: (variable: Binding) => boolean;
}

/**
 * Undefined unless every way to the value is seen to end in something new. `rebuildersOf` asks whether any does.
 * The project's own hooks are followed, and so are the deps of a memoized value.
 */
export function whyAlwaysNew(
  value: Value,
  project: Project,
  options: RenewalOptions = {},
): Renewal | undefined {
  return new RenewalSearch(project, options).of(value);
}

/** What a source says of the value. With "goes-on", those further back decide. */
type Verdict = Renewal | "may-hold" | "goes-on";

const madeBy = (cause: NodePath): Renewal => ({ cause, isFromProvider: false });

class RenewalSearch {
  private readonly answers = new Map<NodePath, Map<string, Renewal | undefined>>();

  constructor(
    private readonly project: Project,
    private readonly options: RenewalOptions,
  ) {}

  of(value: Value): Renewal | undefined {
    const known = this.answers.get(value.at) ?? new Map<string, Renewal | undefined>();
    const key = keyOf(value.below);
    if (!known.has(key)) {
      // Deps that lead back to themselves show nothing.
      this.answers.set(value.at, known.set(key, undefined));
      known.set(key, this.search(value));
    }
    return known.get(key);
  }

  private search(value: Value): Renewal | undefined {
    const renewals: Renewal[] = [];
    let mayHold = false;
    traceBack(value, this.project, (source) => {
      const verdict = mayHold ? "may-hold" : this.judge(source, renewals);
      if (verdict === "goes-on") return undefined;
      if (verdict === "may-hold") mayHold = true;
      else renewals.push(verdict);
      return [];
    });
    return mayHold ? undefined : (renewals.find(({ isFromProvider }) => isFromProvider) ?? renewals[0]);
  }

  private judge(source: Source, renewals: Renewal[]): Verdict {
    const { at, below } = source;
    if (isBehindAnd(at)) return "may-hold";
    switch (source.kind) {
      case "variable":
        return this.mayKeep(source.binding, source) ? "may-hold" : "goes-on";
      case "memoized": {
        // Deps that miss are not enough: `useMemo(() => rows.length, [rows])` gives the same number.
        const missed = this.ofDeps(source);
        if (missed) renewals.push(missed);
        return missed ? "goes-on" : "may-hold";
      }
      case "parameter":
        return source.hasOtherCallers ? "may-hold" : "goes-on";
      case "package": {
        const call = below.findLast((step) => !isName(step)) as NodePath | undefined;
        return call && isKnownTo("givesNewObjects", source.origin) ? madeBy(call) : "may-hold";
      }
      case "context":
        return (this.options.followsContexts && this.ofContext(source.call?.subject, source)) || "may-hold";
      case "new":
        if (source.call?.isAlsoOnText || source.call?.isCommonName) return "may-hold";
        if (below.length === 0) return madeBy(at);
        return hasEntries(at) ? "goes-on" : "may-hold";
      case "function":
        return at.isClassMethod() || at.parentPath?.isClassProperty() ? "may-hold" : madeBy(at);
      case "instance":
        return below.length === 0 && !at.isThisExpression() ? madeBy(at) : "may-hold";
      default:
        return "may-hold";
    }
  }

  /** A module's variable is made once. Only what a call gives can be new, and not if it is a closure's. */
  private mayKeep(variable: Binding, { at, below }: Value): boolean {
    if (variable.kind === "module") return false;
    if (!variable.constant || this.options.becomesStable?.(variable)) return true;
    if (!variable.scope.path.isProgram()) return false;
    const call = below.findIndex((step) => !isName(step));
    if (call === -1) return true;
    return !sourcesOf(valueAt(at, ...below.slice(0, call)), this.project).every(
      (callee) => callee.kind === "package" || (callee.kind === "function" && !callee.at.getFunctionParent()),
    );
  }

  private ofDeps({ at, call }: Source & { call: { others: NodePath[] } }): Renewal | undefined {
    const form = inlineFormOf(at.node);
    const [given] = call.others;
    if (form === "handler") return undefined;
    if (!given) return form ? undefined : madeBy(at);
    const deps = asDepsArray(given);
    for (const dependency of deps ? elementsOf(deps) : []) {
      const renewal = dependency.isSpreadElement() ? undefined : this.of(valueAt(dependency));
      if (renewal) return renewal;
    }
    return undefined;
  }

  private ofContext(context: NodePath | undefined, { below }: Value): Renewal | undefined {
    const values = (context && contextBehind(valueAt(context), this.project)?.values) ?? [];
    const renewals = values
      .filter(({ at }) => at.isJSXOpeningElement())
      .map((provided) => this.of(valueAt(provided.at, ...provided.below, ...below)));
    const [first] = renewals;
    return first && !renewals.includes(undefined) ? { ...first, isFromProvider: true } : undefined;
  }
}

/** `open && {…}` is the same `false` for as long as it is closed. */
const isBehindAnd = (value: NodePath): boolean =>
  [...upTo(value, withChoices(value))].some(({ parentPath }) =>
    parentPath?.isLogicalExpression({ operator: "&&" }),
  );
