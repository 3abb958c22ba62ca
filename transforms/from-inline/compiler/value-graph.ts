/**
 * The values of one render as React Compiler sees them. It takes any unknown call for a change of what the call is
 * given, and of all that is linked to that, unless a hook or an element has frozen it. From the first of such values to
 * their last change runs a span, which the compiler memoizes as one piece.
 */
import type { Binding, NodePath } from "@babel/traverse";

export interface Span {
  start: number;
  end: number;
  /** Where its first value is made. */
  opener: NodePath;
  /** The call or assignment that ends it. */
  closer: NodePath;
  members: Value[];
}

export class Value {
  /** What it is taken from, or holds. */
  readonly sources: Value[] = [];
  readonly products: Value[] = [];
  readonly usedAt: number[] = [];
  /** What a function names, which is frozen with it. */
  closesOver: Value[] = [];
  variable: Binding | undefined;
  span: Span | undefined;
  /** It is one of its sources, as a condition decides. */
  isChoice = false;
  /** It may be a frozen value, so no call changes it. It still changes with its sources. */
  mayBeFrozen = false;
  /** An array, `Set` or `Map` whose methods the compiler knows. */
  isCollection = false;

  constructor(
    readonly madeAt: number,
    readonly code: NodePath,
  ) {}

  /** Itself and all that it comes from, the earliest first. */
  get ancestry(): Value[] {
    const found = new Set<Value>([this]);
    for (const { sources } of found) for (const source of sources) found.add(source);
    return [...found].sort(byAge);
  }
}

/** Props and the results of hooks are "frozen"; primitives and globals are "fixed". */
export type Traced = Value | "frozen" | "fixed";

export class ValueGraph {
  /** Swapped while the arms of a condition are traced. */
  frozen = new Set<Value>();
  private readonly values: Value[] = [];
  private clock = 0;

  now(): number {
    return ++this.clock;
  }

  isOpen(value: Traced): value is Value {
    return value instanceof Value && !value.mayBeFrozen && !this.frozen.has(value);
  }

  make(code: NodePath, parts: Traced[] = [], at = this.now()): Value {
    const value = new Value(at, code);
    this.values.push(value);
    this.putInto(value, parts);
    return value;
  }

  putInto(holder: Value, parts: Traced[]): void {
    for (const part of parts) if (this.isOpen(part) && part !== holder) link(part, holder);
  }

  partOf(whole: Traced, code: NodePath): Traced {
    if (!(whole instanceof Value)) return whole;
    if (this.frozen.has(whole)) return "frozen";
    const part = this.make(code);
    part.mayBeFrozen = whole.mayBeFrozen;
    link(whole, part);
    return part;
  }

  oneOf(arms: Traced[], code: NodePath): Traced {
    const unfrozen = arms.filter((arm): arm is Value => arm instanceof Value && !this.frozen.has(arm));
    if (unfrozen.length === 0) return arms.every((arm) => arm === "fixed") ? "fixed" : "frozen";
    const choice = this.make(code);
    choice.isChoice = true;
    choice.mayBeFrozen = arms.some((arm) => arm !== "fixed" && !this.isOpen(arm));
    for (const arm of unfrozen) link(arm, choice);
    return choice;
  }

  freeze(value: Traced): void {
    if (!(value instanceof Value) || this.frozen.has(value)) return;
    this.frozen.add(value);
    for (const inner of [...value.closesOver, ...(value.isChoice ? value.sources : [])]) this.freeze(inner);
  }

  change(operands: Traced[], closer: NodePath): void {
    const members = reachOf(operands.filter((operand) => this.isOpen(operand))).sort(byAge);
    const [first] = members;
    const span = first && { start: first.madeAt, end: this.now(), opener: first.code, closer, members };
    for (const member of members) member.span = span;
  }

  /** The spans, of which those that cannot be nested are merged. Ask once the render has been traced. */
  mergedSpans(): Span[] {
    const all = new Set(this.values.flatMap(({ span }) => span ?? []));
    const merged: Span[] = [];
    for (let span of [...all].sort((a, b) => a.start - b.start)) {
      for (let at; (at = merged.findLastIndex((earlier) => areEntangled(earlier, span))) !== -1;) {
        span = join(merged.splice(at, 1)[0] as Span, span);
      }
      merged.push(span);
    }
    return merged;
  }
}

const byAge = (a: Value, b: Value): number => a.madeAt - b.madeAt;

/** All that changes with these values. */
export function reachOf(changed: Value[]): Value[] {
  const reached = new Set(changed);
  // A change of one arm reaches the choice, but not the other arm.
  const queue = changed.map((value) => ({ value, reachesSources: true }));
  for (const { value, reachesSources } of queue) {
    for (const next of [...(reachesSources ? value.sources : []), ...value.products]) {
      if (reached.has(next)) continue;
      reached.add(next);
      queue.push({ value: next, reachesSources: !next.isChoice || value.sources.includes(next) });
    }
  }
  return [...reached];
}

function link(source: Value, product: Value): void {
  source.products.push(product);
  product.sources.push(source);
}

export const isDuring = (time: number, { start, end }: Span): boolean => start < time && time < end;

function areEntangled(one: Span, other: Span): boolean {
  const [outer, inner] = one.start <= other.start ? [one, other] : [other, one];
  if (outer.end < inner.start) return false;
  return (
    outer.end <= inner.end || outer.members.some(({ usedAt }) => usedAt.some((at) => isDuring(at, inner)))
  );
}

function join(one: Span, other: Span): Span {
  const { start, opener } = one.start <= other.start ? one : other;
  const { end, closer } = one.end >= other.end ? one : other;
  return { start, opener, end, closer, members: [...one.members, ...other.members].sort(byAge) };
}
