// Keeps the books of one proof: what is still to be shown, how it got there, and what stands in the way.
import type { NodePath } from "@babel/traverse";
import type { BlockerCode, Trusted } from "../../plan/blockers";
import type { Project } from "../../plan/project";
import { upTo } from "../../syntax/tree";
import type { Caller } from "../values/callers";
import { type Value, Visited } from "../values/paths";
import { type Source, Trace } from "../values/sources";
import { proveCode } from "./code";
import type { Mode, Prover, Question } from "./needs";
import {
  faultyOriginOf,
  keyOfRead,
  MOST_OBSTACLES,
  type Obstacle,
  type Search,
  type Verdict,
} from "./obstacles";
import { judgeSource } from "./origins";
import { trustIn, trustInName, trustInVariable } from "./trust-comments";

/** How the proof came to a step. */
interface Way {
  route: Route;
  /** A comment on the way, which vouches for all that lies behind it. */
  trust: Trusted | undefined;
  /** Where the value that is being judged comes from. */
  origin?: NodePath;
}

interface Route {
  last: NodePath;
  before?: Route;
}

/** A proof that has failed looks for more obstacles only while that is cheap. */
const STEPS_FOR_MORE = 6_000;
const SEARCHES_FOR_MORE = 300;

type Asked = Question & { key: string; way: Way };

export function prove(
  site: NodePath,
  project: Project,
  search: Search,
  begin: (proof: Prover) => void,
): Verdict {
  const proof = new Proof(site, project, search === "all" ? MOST_OBSTACLES : 1);
  begin(proof);
  return proof.finish();
}

class Proof implements Prover {
  private readonly trace: Trace<Asked>;
  private readonly entered = new Visited();
  private readonly ids = new Map<object | undefined, number>();
  /** Code that is entered but not yet read. A list, since a chain of components may be longer than the stack. */
  private readonly unread: (() => void)[] = [];
  private readonly postponed: (() => void)[] = [];
  private readonly obstacles = new Map<string, Obstacle>();
  private readonly faultyOrigins = new Visited();
  private readonly trusted = new Set<Trusted>();
  private searches = 0;
  private way: Way;

  constructor(
    site: NodePath,
    readonly project: Project,
    private readonly mostObstacles: number,
  ) {
    this.way = { route: { last: site }, trust: undefined };
    this.trace = new Trace(
      project,
      (source, question) => this.judge(source, question),
      (question, place) => this.carry(question, place),
    );
  }

  finish(): Verdict {
    this.drain();
    for (const step of this.postponed) {
      if (this.hasEnough()) break;
      this.searches++;
      step();
      this.drain();
    }
    // Whatever answers for a call answers for its result too.
    const followsFromAnother = ({ read, origin = read }: Obstacle): boolean => {
      const other = this.obstacles.get(keyOfRead(origin));
      return (
        !!other && other.read !== read && keyOfRead(other.origin ?? other.read) === keyOfRead(other.read)
      );
    };
    const obstacles = [...this.obstacles.values()].filter((one) => !followsFromAnother(one));
    return { obstacles, trusted: [...this.trusted] };
  }

  ask(value: Value, question: Question): void {
    const key = `${question.need} ${question.expectsText} ${question.grantsParameters} ${this.keyOf(question)} ${this.idOf(question.caller?.at.node)}`;
    this.trace.add(value, { ...question, key, way: this.way });
  }

  enter(code: NodePath, caller: Caller | undefined, { isStrict, isObserver }: Mode): void {
    const mode = { isStrict, isObserver };
    const step = caller?.at ?? code;
    const trust = this.way.trust ?? (step.isJSXOpeningElement() ? trustInName(step.get("name")) : undefined);
    this.trace.bind(code, caller);
    this.markEntered(code);
    this.along({ route: { last: step, before: this.way.route }, trust }, () => {
      if (this.entered.add(code, this.keyOf(mode))) {
        this.unread.push(this.later(() => proveCode(code, mode, this)));
      }
    });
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
    this.postponed.push(this.later(step));
  }

  meet(place: NodePath, step: () => void): void {
    this.along({ ...this.way, trust: this.way.trust ?? trustIn(place) }, step);
  }

  block(read: NodePath, code: BlockerCode, detail?: string): void {
    const trust = this.way.trust ?? trustIn(read);
    if (trust) return void this.trusted.add(trust);
    if (this.hasEnough() || this.obstacles.has(keyOfRead(read))) return;
    const obstacle = { code, read, detail, route: stepsOf(this.way.route), origin: this.way.origin };
    // The first read of a value stands for the others, as one remedy serves them all.
    const origin = faultyOriginOf(obstacle);
    if (!origin || this.faultyOrigins.add(origin)) this.obstacles.set(keyOfRead(read), obstacle);
  }

  doubt({ isStrict, read }: Mode & { read: NodePath }, code: BlockerCode, detail?: string): void {
    if (isStrict) this.block(read, code, detail);
  }

  private hasEnough(): boolean {
    const { size } = this.obstacles;
    const isCostly = this.trace.steps > STEPS_FOR_MORE || this.searches > SEARCHES_FOR_MORE;
    return size >= this.mostObstacles || (size > 0 && isCostly) || this.obstacles.has("too-large");
  }

  /** Code comes before values, so that the walk knows the callers of a function when it reaches a parameter. */
  private drain(): void {
    do {
      for (const read of this.unread) if (!this.hasEnough()) read();
      this.unread.length = 0;
      this.trace.run(() => this.hasEnough() || this.unread.length > 0);
    } while (this.unread.length > 0);
  }

  private judge(source: Source, question: Asked): ReturnType<typeof judgeSource> {
    const { route, trust } = question.way;
    if (source.kind === "unknown" && source.isTooLarge) {
      // The rest goes unread, so no leniency and no comment makes up for it.
      const [site] = stepsOf(route) as [NodePath];
      this.obstacles.set("too-large", { code: "too-large", read: site, route: [] });
      return [];
    }
    if (this.isVouchedFor(question.way)) return [];
    const declared = source.kind === "variable" ? trustInVariable(source.binding) : undefined;
    return this.along({ route, trust: trust ?? declared, origin: source.at }, () =>
      judgeSource(source, question, this),
    );
  }

  /** A value that comes by way of trusted code is trusted. What a function or an element holds is not. */
  private carry(question: Asked, place: NodePath): Asked {
    if (question.way.trust || place.isFunction() || place.isClass() || place.isJSX()) return question;
    const trust = trustIn(place);
    if (!trust) return question;
    return { ...question, key: `${question.key} ${this.idOf(trust)}`, way: { ...question.way, trust } };
  }

  private along<Result>(way: Way, step: () => Result): Result {
    const before = this.way;
    this.way = way;
    const result = step();
    this.way = before;
    return result;
  }

  private later(step: () => void): () => void {
    const { way } = this;
    return () => (this.isVouchedFor(way) ? undefined : this.along(way, step));
  }

  /** What lies behind a comment is read only to learn whether the comment is needed. */
  private isVouchedFor({ trust }: Way): boolean {
    return trust !== undefined && this.trusted.has(trust);
  }

  /** What is met both behind a comment and without one is judged twice. */
  private keyOf({ isStrict, isObserver }: Mode): string {
    return `${isStrict} ${isObserver} ${this.idOf(this.way.trust)}`;
  }

  private idOf(thing: object | undefined): number {
    if (!this.ids.has(thing)) this.ids.set(thing, this.ids.size);
    return this.ids.get(thing) as number;
  }
}

function stepsOf(route: Route): NodePath[] {
  const steps: NodePath[] = [];
  for (let rest: Route | undefined = route; rest; rest = rest.before) steps.push(rest.last);
  return steps.reverse();
}
