import type { NodePath } from "@babel/traverse";
import type { BlockerCode } from "../../plan/blockers";
import type { Project } from "../../plan/project";
import type { Caller } from "../values/callers";
import type { Value } from "../values/paths";
import type { Source } from "../values/sources";

/** What skipped code needs of a value, by what it does with it. */
export type Need =
  /** It reads a field or the items, so the object must not change in place. */
  | "fields"
  /** It hands the value to code that is not read, so all that it holds must be plain data. */
  | "data"
  /** It applies a style, or a list of them. What a style holds is text and numbers. */
  | "style"
  /** It calls the function, or renders the component, which must be self-contained in turn. */
  | "call"
  | "render"
  /** It reads the variable, so nothing may assign that between renders. */
  | "constant"
  /** It writes to the object, so it must have made that itself. */
  | "own"
  /** An effect lists the value, and would run on every update if the skipped code built it anew. */
  | "stable"
  /** It matters what is written where the value is built, which `inspect` looks at. */
  | "search";

export interface Mode {
  /** Otherwise only what is known to change is an obstacle, and what is unknown passes. */
  isStrict: boolean;
  /** The component subscribes to the observables that it reads. */
  isObserver: boolean;
}

export interface Question extends Mode {
  need: Need;
  /** The code to name if the answer is no. */
  read: NodePath;
  /** The call or element, for "call" and "render". */
  caller?: Caller;
  /** For a lenient question about what is nearly always text. An object that is seen to arrive gets no leniency. */
  expectsText?: boolean;
  /** For "data": a package calls its functions with objects whose methods are granted, such as a monitor. */
  grantsParameters?: boolean;
  /** For "search". It is shown each literal, element and copy, and may return the values to go on with. */
  inspect?(built: Value): Value[] | undefined;
  /** For "search", where the value comes from code that is not read. */
  onLost?(): void;
}

/** For a value that is turned into text or a number, or whose name says that it is one. */
export const asText = <Asked extends Mode & Pick<Question, "expectsText">>(question: Asked): Asked => ({
  ...question,
  isStrict: false,
  expectsText: question.isStrict || question.expectsText,
});

/** What the judge of a source gives: the values to go on with. Undefined leaves that to the walk. */
export type Next = Value[] | undefined | void;
export const STOP: Value[] = [];

export type Of<Kind> = Source & { kind: Kind };

/** A proof under way. Each step adds what is still to be shown, or an obstacle. */
export interface Prover {
  readonly project: Project;
  ask(value: Value, question: Question): void;
  /** Adds all that a function or class does. Without a caller, it may be run by any of its own. */
  enter(code: NodePath, caller: Caller | undefined, mode: Mode): void;
  /** Says that this code runs with each render that would be skipped. */
  markEntered(code: NodePath): void;
  hasEntered(code: NodePath): boolean;
  /** Says that the functions around a place may have been run by any of their callers. */
  jumpTo(place: NodePath): void;
  /** Makes one more caller of a function known. */
  bind(code: NodePath, caller: Caller): void;
  /** Runs a step after all others, unless the proof has found enough by then. */
  postpone(step: () => void): void;
  /** Runs a step for what the proof meets at `place`, which a comment there may vouch for. */
  meet(place: NodePath, step: () => void): void;
  block(read: NodePath, code: BlockerCode, detail?: string): void;
  /** Like `block`, for what is merely unknown. */
  doubt(question: Mode & { read: NodePath }, code: BlockerCode, detail?: string): void;
}
