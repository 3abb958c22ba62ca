// Before a change lets React skip a render, these show that the render would have given the same result.
// They return what stands in the way of that. docs/wrap-props.md has the rule.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { quote } from "../../plan/refusal";
import { cached } from "../../syntax/cache";
import { contains } from "../../syntax/range";
import { fileOf, placeOf, type SourceFile } from "../../syntax/source-file";
import { upTo } from "../../syntax/tree";
import { type Caller, callerAt } from "../values/callers";
import { effectsOf } from "../values/effects";
import { type Value, Visited } from "../values/paths";
import { Trace } from "../values/sources";
import { proveCode, proveEffect } from "./code";
import { proveConsumers, proveElement, proveProps } from "./elements";
import type { Mode, Obstacle, Prover, Question } from "./needs";
import { judgeSource } from "./origins";

type Element = NodePath<t.JSXOpeningElement>;

const STRICT: Mode = { isStrict: true, isObserver: false };
const LENIENT: Mode = { isStrict: false, isObserver: false };

/** For an element's component, with these props, and all that it renders. Its owner still evaluates the props. */
export const obstacleToSkipping = cached((element: Element, project: Project) =>
  prove(element, project, (proof) => proveElement(element, STRICT, proof)),
);

interface Circumstances extends Partial<Mode> {
  /** The elements that are known to render the components around the code. */
  elements?: { element: Element; component: NodePath }[];
  /** Unread code calls it, with parts of the data that it was given. */
  getsData?: boolean;
}

/** For a component, another function or an expression, whoever runs it. */
export function obstacleInCode(
  code: NodePath,
  project: Project,
  { elements = [], getsData, ...mode }: Circumstances = {},
): Obstacle | undefined {
  return prove(elements[0]?.element ?? code.parentPath ?? code, project, (proof) => {
    for (const { element, component } of elements) proof.bind(component, callerAt(element));
    proof.enter(code, getsData ? { at: code, gives: () => [] } : undefined, { ...STRICT, ...mode });
  });
}

/** For an element that is kept from an earlier render, with the code that it is built from. Deps repeat `listed`. */
export function obstacleToRemembering(
  parts: NodePath[],
  listed: NodePath[],
  owner: NodePath,
  project: Project,
): Obstacle | undefined {
  return prove(owner, project, (proof) => {
    proof.markEntered(owner);
    for (const effect of parts.flatMap(effectsOf)) {
      if (!listed.some((code) => contains(code, effect.at))) proveEffect(effect, STRICT, proof);
    }
  });
}

/** For the components that a provider's value makes render. */
export const obstacleInConsumers = cached((provider: Element, project: Project) =>
  prove(provider, project, (proof) => proveConsumers(provider, STRICT, proof)),
);

/** Where nothing is seen to skip, but unread code might: a prop that is known to change behind its identity. */
export const knownChangeInProps = cached((element: Element, project: Project) =>
  prove(element, project, (proof) => proveProps(element, LENIENT, proof)),
);

/** "`location.hash` on line 3 of Tab.jsx can change without a new prop" */
export function describeObstacle({ read, why }: Obstacle, from: SourceFile): string {
  return `${quote(fileOf(read).textOf(read))} ${placeOf(read, from)} ${why}`;
}

function prove(start: NodePath, project: Project, begin: (proof: Prover) => void): Obstacle | undefined {
  const proof = new Proof(project);
  proof.jumpTo(start);
  begin(proof);
  return proof.finish();
}

class Proof implements Prover {
  private readonly trace: Trace<Question & { key: string }>;
  private readonly entered = new Visited();
  private readonly callers = new Map<t.Node, number>();
  private readonly postponed: (() => void)[] = [];
  private obstacle: Obstacle | undefined;

  constructor(readonly project: Project) {
    this.trace = new Trace(project, (source, question) => judgeSource(source, question, this));
  }

  finish(): Obstacle | undefined {
    const isBlocked = (): boolean => this.obstacle !== undefined;
    this.trace.run(isBlocked);
    for (const step of this.postponed) {
      if (!isBlocked()) step();
      this.trace.run(isBlocked);
    }
    return this.obstacle;
  }

  ask(value: Value, question: Question): void {
    const { need, caller } = question;
    if (caller && !this.callers.has(caller.at.node)) this.callers.set(caller.at.node, this.callers.size);
    const key = `${need} ${keyOf(question)} ${caller && this.callers.get(caller.at.node)}`;
    this.trace.add(value, { ...question, key });
  }

  enter(code: NodePath, caller: Caller | undefined, { isStrict, isObserver }: Mode): void {
    const mode = { isStrict, isObserver };
    this.trace.bind(code, caller);
    this.markEntered(code);
    if (!this.obstacle && this.entered.add(code, keyOf(mode))) proveCode(code, mode, this);
  }

  markEntered(code: NodePath): void {
    this.entered.add(code);
  }

  hasEntered = (code: NodePath): boolean => this.entered.has(code);

  jumpTo(place: NodePath): void {
    for (const step of upTo(place)) if (step.isFunction() || step.isClass()) this.trace.bind(step, undefined);
  }

  bind(code: NodePath, caller: Caller): void {
    this.trace.bind(code, caller);
  }

  postpone(step: () => void): void {
    this.postponed.push(step);
  }

  block(read: NodePath, why: string): void {
    this.obstacle ??= { read, why };
  }

  doubt({ isStrict, read }: Mode & { read: NodePath }, why: string): void {
    if (isStrict) this.block(read, why);
  }
}

const keyOf = ({ isStrict, isObserver }: Mode): string => `${isStrict} ${isObserver}`;
