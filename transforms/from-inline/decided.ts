import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { type Read, readsIn } from "../analysis/deps/reads";
import type { InlineCall } from "../analysis/react/inline-memo";
import type { Context } from "../plan/plan";
import type { CompilerForm } from "../plan/project/react-compiler";
import { contains } from "../syntax/range";
import { findPaths, upTo } from "../syntax/tree";
import type { Constant, Declaration, Hook } from "./declarations";
import type { Destination } from "./site";

/** What has been decided for the calls that end earlier in the file. */
export class Decided {
  /** By each of their places. */
  readonly hooks = new Map<t.Node, Hook>();
  /** Calls that remain calls. */
  readonly kept = new Set<t.Node>();
  /** Calls that give way to their value, with the expression that takes their place if there is one. */
  readonly unwrapped = new Map<t.Node, NodePath | undefined>();
  /** The variables that are declared by a hook or a constant from now on. */
  readonly variables = new Map<Binding, Declaration>();
  /** The reads and tests that have a name, so that sites share them. */
  readonly shared = new Map<string | t.Node, Constant>();

  readonly calls: ReadonlySet<t.Node>;

  constructor(readonly callAt: ReadonlyMap<t.Node, InlineCall>) {
    this.calls = new Set(callAt.keys());
  }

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

/** How much a hook does for types that its guards narrow: nothing, what syntax shows to be needed, or all that may be. */
export type Narrowing = "none" | "least" | "all";

/** What a pass may look at while it takes code up to an anchor. */
export interface Hoisting extends Destination {
  context: Context;
  decided: Decided;
  form: CompilerForm;
  narrowing: Narrowing;
  /** The parts of the code that constants stand for, and that so are not evaluated with it. */
  named?: ReadonlyMap<NodePath, Declaration>;
}
