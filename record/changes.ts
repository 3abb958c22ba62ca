// What differs between two renders of a component: in its props, state, stores and contexts, and in its output.
import { type Comparer, Difference, hasFields, hasGetter, isObject } from "./compare";
import { childrenOf, type ComponentType, type Fiber, type Hook, type Props, Tag } from "./fiber";
import { type Trigger, WHOLE_VALUE } from "./format";
import { MAX_NAMES } from "./tables";
import type { Vocabulary } from "./vocabulary";

export type FieldChanges = Pick<Trigger, "changed" | "renewed" | "functions">;

export interface PropChanges extends FieldChanges {
  /** Both the changed and the renewed ones, in the order in which they were written. */
  names: string[];
  /** The largest among them. */
  difference: Difference;
}

export interface NewState extends Pick<Trigger, "kind" | "source" | "hooks"> {
  before: unknown;
  after: unknown;
}

export interface NewContext {
  context: ComponentType;
  before: unknown;
  after: unknown;
}

/** For one commit. */
export class Changes {
  constructor(
    private readonly comparer: Comparer,
    private readonly vocabulary: Vocabulary,
  ) {}

  ofProps(fiber: Fiber, previous: Fiber): PropChanges {
    // React 18 keeps `ref` apart from the props.
    const propsOf = ({ ref, memoizedProps }: Fiber): Props =>
      fiber.ref === previous.ref ? memoizedProps : { ref, ...memoizedProps };
    return this.ofFields(propsOf(previous), propsOf(fiber), false);
  }

  ofValue(before: unknown, after: unknown): FieldChanges {
    // An object with very many keys is a table of data, and its keys would say nothing.
    const isRecord = hasFields(before) && hasFields(after) && Object.keys(after).length <= MAX_NAMES;
    if (isRecord) {
      const { changed, renewed, functions } = this.ofFields(before, after, true);
      return { changed, renewed, functions };
    }
    const isRenewed = this.comparer.differenceOf(before, after) <= Difference.Closure;
    const wholeIf = (holds: boolean): string[] => (holds ? [WHOLE_VALUE] : []);
    return {
      changed: wholeIf(!isRenewed),
      renewed: wholeIf(isRenewed),
      functions: wholeIf(isRenewed && typeof after === "function"),
    };
  }

  /** The types and props of its children are all that a component returned. */
  ofOutput(fiber: Fiber, previous: Fiber): Difference {
    const [before, after] = [childrenOf(previous), childrenOf(fiber)];
    const isInPlace = (child: Fiber, at: number): boolean => {
      const old = before[at];
      if (!old || old.key !== child.key || old.index !== child.index) return false;
      // A type that came as a prop has been compared with the props.
      return (
        old.elementType === child.elementType ||
        Object.values(fiber.memoizedProps).includes(child.elementType)
      );
    };
    if (before.length !== after.length || !after.every(isInPlace)) return Difference.Real;
    const propsOf = (children: Fiber[]): Props[] => children.map(({ memoizedProps }) => memoizedProps);
    return this.comparer.differenceOf(propsOf(before), propsOf(after));
  }

  private ofFields(before: Props, after: Props, mayHaveGetters: boolean): PropChanges {
    const [names, changed, renewed, functions]: [string[], string[], string[], string[]] = [[], [], [], []];
    let largest = Difference.None;
    const added = Object.keys(after).filter((key) => !Object.hasOwn(before, key));
    for (const key of [...Object.keys(before), ...added]) {
      const difference =
        mayHaveGetters && (hasGetter(before, key) || hasGetter(after, key))
          ? Difference.Unknown
          : this.comparer.differenceOf(before[key], after[key]);
      if (difference === Difference.None) continue;
      largest = Math.max(largest, difference);
      names.push(key);
      (difference <= Difference.Closure ? renewed : changed).push(key);
      if (difference === Difference.Closure && typeof after[key] === "function") functions.push(key);
    }
    return {
      names: this.vocabulary.namesFor(names),
      changed: this.vocabulary.namesFor(changed),
      renewed: this.vocabulary.namesFor(renewed),
      functions: this.vocabulary.namesFor(functions),
      difference: largest,
    };
  }
}

/** The states and the snapshots of stores that are other values than before. */
export function newStatesOf(fiber: Fiber, previous: Fiber): NewState[] {
  if (fiber.tag === Tag.Class) {
    const [before, after] = [previous.memoizedState, fiber.memoizedState];
    return before === after ? [] : [{ kind: "state", source: 0, hooks: 0, before, after }];
  }
  const found: NewState[] = [];
  const seen = { state: 0, store: 0, context: 0 };
  let old = previous.memoizedState as Hook | null;
  for (let hook = fiber.memoizedState as Hook | null; hook && old; hook = hook.next, old = old.next) {
    if (!hook.queue) continue;
    const kind = hook.queue.getSnapshot ? "store" : "state";
    const source = seen[kind]++;
    const [before, after] = [old.memoizedState, hook.memoizedState];
    if (!Object.is(before, after)) found.push({ kind, source, hooks: 0, before, after });
  }
  for (const state of found) state.hooks = seen[state.kind];
  return found;
}

export const isPrimitive = (value: unknown): boolean => !isObject(value) && typeof value !== "function";

export function newContextsOf(fiber: Fiber, previous: Fiber): NewContext[] {
  const found: NewContext[] = [];
  for (let read = fiber.dependencies?.firstContext; read; read = read.next) {
    const { context, memoizedValue: after } = read;
    let old = previous.dependencies?.firstContext;
    while (old && old.context !== context) old = old.next;
    if (old && !Object.is(old.memoizedValue, after) && !found.some((one) => one.context === context)) {
      found.push({ context, before: old.memoizedValue, after });
    }
  }
  return found;
}
