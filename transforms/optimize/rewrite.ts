// What a kind of change has to answer. docs/extending.md says how to add one.
import type { NodePath } from "@babel/traverse";
import type { Node } from "@babel/types";
import type { Component } from "../analysis/react/components";
import type { ComponentMemo, MemoEditor } from "../edit/memo-editor";
import type { Trusted } from "../plan/blockers";
import type { Context } from "../plan/plan";
import type { Refusal } from "../plan/refusal";
import type { Change } from "../plan/result";
import type { TextEdit } from "../plan/text-edit";
import type { Recorded } from "./locate";
import type { Site } from "./sites";

export interface Rewrite<Decision extends Decided = Decided> {
  name: string;
  /** The changes that begin with this rewrite. One that only serves others has none. */
  propose?(search: Search): Candidate[];
  /** Runs once to propose, and again in the file's own run, where TypeScript has a say. */
  decide(code: NodePath, context: Deciding): Decision | Refusal;
  /** Gets the decisions of one component, in source order. */
  write(decisions: Chosen<Decision>[], writing: Writing): void;
}

/** One rewrite at one place. */
export interface Edit {
  rewrite: Rewrite;
  code: NodePath;
  /** The code that it remembers. It conflicts with another change's edits in there. */
  encloses?: NodePath[];
  /** What has one identity once the edit is made. */
  steadies?: Node;
}

/** What a change does for one row of the profile. */
export interface Skipped {
  row: number;
  /** Undefined for all of the row's elements. */
  element?: NodePath;
  /** The part of the row's elements that it covers. */
  share: number;
  /** How likely the deps are to hold when the props look the same. */
  chance: number;
  /** The props that it keeps from being new. Undefined stands for all. */
  stable?: string[];
}

/** Work that a component no longer does, although it still renders. */
export interface Spared {
  row: number;
  /** The part of the row's own time. */
  share: number;
}

/** A change, which is made wholly or not at all. */
export interface Candidate {
  /** The first is the one to report. */
  edits: [Edit, ...Edit[]];
  skips: Skipped[];
  spares?: Spared[];
  /** How many changes it counts as, if not one. */
  places?: number;
  refusal?: Refusal;
  /** An earlier run has made it. */
  isMade?: boolean;
  /** It joins other candidates, each of which can tell by itself why waste stays. */
  isCombined?: boolean;
  /** It saves nothing until the callers keep their props stable, so what is left of its waste is theirs to explain. */
  needsStableProps?: boolean;
}

export interface Search {
  recorded: Recorded;
  /** The rows below which enough is wasted, and the elements that may be behind them. */
  rows: number[];
  sites: Site[];
  /** The components that take enough time by themselves. */
  slow: number[];
  /** Gives a file of the run a context whose plan is thrown away. Undefined for other files. */
  rehearse(code: NodePath): Deciding | undefined;
}

export interface Deciding extends Context {
  /** What the edits so far have given one identity. */
  steady: ReadonlySet<Node>;
}

export interface Decided extends Pick<Edit, "steadies"> {
  code: NodePath;
  component: Component;
  /** Where its inline calls will stand. */
  callsAt: NodePath[];
  trusted?: Trusted[];
}

/** `saving` is what the report says of the edit, besides its text. */
export type Chosen<Decision> = Decision & {
  saving: Pick<Change, "payoff" | "changeId" | "renders" | "time" | "trusted">;
};

export interface Writing extends Context {
  component: Component;
  editor: MemoEditor;
  /** Adds the hook if the component has none. */
  memo(): ComponentMemo;
  /** The variables that now stand for some code. */
  names: Map<Node, string>;
  /** For edits that close around all others of the file. */
  closing: TextEdit[];
}

/** The context in which `edits` count as made. */
export const after = (edits: Pick<Edit, "steadies">[], context: Deciding): Deciding => ({
  ...context,
  steady: new Set([...context.steady, ...edits.flatMap(({ steadies }) => steadies ?? [])]),
});
