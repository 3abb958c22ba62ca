import type { NodePath } from "@babel/traverse";
import { startOf } from "../../syntax/range";

/** In a path, a computed key or any item of a list. */
export const ANY = "*";
/** Like `ANY`, for the fields of a `...rest`. */
export const anyBut = (names: string[]): string => [ANY, ...names].join();
export const isAny = (step: Step): boolean => step === ANY || (isName(step) && step.startsWith(`${ANY},`));
export const leftOutBy = (step: Step): string[] => (isName(step) ? step.split(",").slice(1) : []);

/** In a path, what a function returns. */
export const RESULT = "()";

/** A step down from a value: the name of a field, or the call whose result is taken. */
export type Step = string | NodePath;

/** `rows[0].name` is `{ at: rows, below: ["*", "name"] }`. `at` may also be a pattern, or an element for its props. */
export interface Value {
  at: NodePath;
  below: Step[];
}

export const valueAt = (at: NodePath, ...below: Step[]): Value => ({ at, below });

/** What a function gives, where no call of it is written: it stands for that call itself. */
export const resultOfCalling = (fn: NodePath): Value => valueAt(fn, fn);

export const isName = (step: Step): step is string => typeof step === "string";
export const hasCall = (steps: Step[]): boolean => !steps.every(isName);
export const namesIn = (steps: Step[]): string[] =>
  steps.filter(isName).map((name) => (isAny(name) ? ANY : name));

export const keyOf = (steps: Step[]): string =>
  steps.map((step) => (isName(step) ? step : `(${startOf(step)})`)).join(".");

export const mayBeSameField = (a: Step, b: Step): boolean => a === b || takesIn(a, b) || takesIn(b, a);

const takesIn = (any: Step, other: Step): boolean =>
  isAny(any) && isName(other) && other !== RESULT && (any === ANY || !leftOutBy(any).includes(other));

/** Whether `path` may lead to what `prefix` leads to, or into it. */
export const mayStartWith = (path: Step[], prefix: Step[]): boolean =>
  prefix.length <= path.length && prefix.every((step, index) => mayBeSameField(step, path[index] as Step));

export const mayOverlap = (a: Step[], b: Step[]): boolean => mayStartWith(a, b) || mayStartWith(b, a);

/** Remembers where a walk has been, which makes it linear and ends cycles. */
export class Visited {
  private readonly keys = new Map<object, Set<string>>();
  size = 0;

  has = ({ node }: NodePath): boolean => this.keys.has(node);

  /** False if it has been there before. */
  add({ node }: NodePath, key = ""): boolean {
    const keys = this.keys.get(node) ?? new Set();
    if (keys.has(key)) return false;
    this.keys.set(node, keys.add(key));
    this.size++;
    return true;
  }
}
