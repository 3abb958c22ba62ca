// Reads a committed tree. A render that React threw away, as StrictMode's second one, leaves nothing in it.
import { didFiberRender, type Fiber, getReactWorkTagsForFiber, isCompositeFiber } from "bippy";
import { Difference, differenceOf } from "./compare";
import { type Avoidable, MAX_PROPS, type Recording } from "./recording";

/** What a fiber inherits from those above it. */
interface Above {
  /** What would have kept its props the same. */
  props: Avoidable;
  /** For each context with a new value, what would have kept that the same. */
  contexts: ReadonlyMap<object, Avoidable>;
  /** For each DOM element up to the next component, innermost first: whether it is new only in identity. */
  parents: (() => boolean)[];
}

const MAX_PARENTS = 4;
/** A DOM element may hold a long list, and is compared only once for all of its rows. */
const MAX_STEPS_IN_PARENT = 100_000;

export function countCommit(root: Fiber, recording: Recording): void {
  const pending: [Fiber, Above][] = [[root, { props: null, contexts: new Map(), parents: [] }]];
  for (let next; (next = pending.pop());) {
    const [fiber, above] = next;
    if (!fiber.alternate) recording.locateOwnerOf(fiber);
    const below = visit(fiber, above, recording);
    // React reuses the children of a fiber with no work below it.
    if (fiber.child === fiber.alternate?.child) continue;
    for (let child = fiber.child; child; child = child.sibling) pending.push([child, below]);
  }
}

function visit(fiber: Fiber, above: Above, recording: Recording): Above {
  const { alternate, tag, return: parent } = fiber;
  const tags = getReactWorkTagsForFiber(fiber);
  if (tag === tags.ContextProvider) {
    return alternate ? { ...visitProvider(fiber, alternate, above, recording), parents: [] } : above;
  }
  if (tag === tags.HostComponent && alternate) return visitDomElement(fiber, alternate, above);
  if (!isCompositeFiber(fiber) || tag === tags.MemoComponent) return above;
  if (!didFiberRender(fiber)) return { ...above, parents: [] };

  const element = parent?.tag === tags.MemoComponent ? parent : fiber;
  const isMemoized =
    element !== fiber || tag === tags.SimpleMemoComponent || !!fiber.type.prototype?.isPureReactComponent;
  const row = recording.rowOfFiber(fiber, element, isMemoized);
  if (alternate) {
    return { ...above, props: countRender(fiber, alternate, row, above, recording), parents: [] };
  }
  recording.rows.at(row).mounts++;
  return above;
}

function visitDomElement(fiber: Fiber, previous: Fiber, above: Above): Above {
  let difference: Difference | undefined;
  const isSame = (): boolean =>
    (difference ??= differenceOf(previous.memoizedProps, fiber.memoizedProps, MAX_STEPS_IN_PARENT)) <=
    Difference.Closure;
  return { ...above, parents: [isSame, ...above.parents].slice(0, MAX_PARENTS) };
}

function visitProvider(fiber: Fiber, previous: Fiber, above: Above, recording: Recording): Above {
  const difference = differenceOf(previous.memoizedProps.value, fiber.memoizedProps.value);
  if (difference === Difference.None) return above;
  // React 19 renders the context itself, React 18 its `Provider`.
  const context: object = fiber.type._context ?? fiber.type;
  const avoidable =
    difference <= Difference.Closure
      ? recording.skippable(recording.rowOfFiber(fiber, fiber, false, context), ["value"], above.props)
      : above.props;
  return { ...above, contexts: new Map(above.contexts).set(context, avoidable) };
}

/** Counts one render, and gives what would have avoided it. */
function countRender(
  fiber: Fiber,
  previous: Fiber,
  index: number,
  above: Above,
  recording: Recording,
): Avoidable {
  const row = recording.rows.at(index);
  const time = fiber.selfBaseDuration ?? 0;
  row.renders++;
  row.time += time;

  const { names, difference } = comparePropsOf(fiber, previous);
  for (const name of names) if (row.unstableProps.length < MAX_PROPS) recording.countUnstable(row, name, 1);
  if (hasNewState(fiber, previous)) return null;

  const causes = newContextsOf(fiber, previous).map((context) => above.contexts.get(context) ?? null);
  const hasNewContext = causes.length > 0;
  if (causes.includes(null)) return null;
  const seemsWasted = difference <= Difference.Closure;
  if (seemsWasted && hasNewOutput(fiber, previous)) {
    // With a new function or context value, that may be the reason. Without, it reads something else.
    if (difference <= Difference.Identity && !hasNewContext) {
      row.unexplained++;
      const frozen = recording.skippable(index, names, above.props);
      if (frozen !== null) recording.waste.at(frozen).unexplained++;
    }
    return null;
  }

  if (fiber.memoizedProps !== previous.memoizedProps || fiber.ref !== previous.ref) {
    causes.push(seemsWasted ? recording.skippable(index, names, above.props) : above.props);
    if (seemsWasted && !hasNewContext) {
      row.wasted++;
      for (let level = 0; above.parents[level]?.(); level++) recording.countSameParent(row, level, 1);
    }
  }
  // No cause is left for `forceUpdate`, a deferred value and the like.
  const avoidable = causes.length > 0 ? causes.reduce((a, b) => recording.joint(a, b)) : null;
  if (avoidable !== null) {
    const waste = recording.waste.at(avoidable);
    waste.renders++;
    waste.time += time;
  }
  return avoidable;
}

/** The props that are not what they were, and the largest difference among them. */
function comparePropsOf(fiber: Fiber, previous: Fiber): { names: string[]; difference: Difference } {
  // React 18 keeps `ref` apart from the props.
  const [before, after] = [previous, fiber].map(({ ref, memoizedProps }) => ({ ref, ...memoizedProps }));
  const names: string[] = [];
  let difference = Difference.None;
  for (const name of Object.keys({ ...before, ...after })) {
    const own = differenceOf(Reflect.get(before as object, name), Reflect.get(after as object, name));
    if (own !== Difference.None) names.push(name);
    difference = Math.max(difference, own);
  }
  return { names, difference };
}

function hasNewState(fiber: Fiber, previous: Fiber): boolean {
  if (fiber.tag === getReactWorkTagsForFiber(fiber).ClassComponent) {
    return differenceOf(previous.memoizedState, fiber.memoizedState) !== Difference.None;
  }
  // Of a function's hooks, those that can start a render have a queue.
  let old = previous.memoizedState;
  for (let hook = fiber.memoizedState; hook && old; hook = hook.next ?? null, old = old.next ?? null) {
    if (hook.queue && !Object.is(hook.memoizedState, old.memoizedState)) return true;
  }
  return false;
}

function newContextsOf(fiber: Fiber, previous: Fiber): object[] {
  const before = contextsReadBy(previous);
  return [...contextsReadBy(fiber)]
    .filter(([context, value]) => before.has(context) && !Object.is(before.get(context), value))
    .map(([context]) => context);
}

function contextsReadBy({ dependencies }: Fiber): Map<object, unknown> {
  const values = new Map<object, unknown>();
  for (let read = dependencies?.firstContext; read; read = read.next) {
    values.set(read.context, read.memoizedValue);
  }
  return values;
}

/** The props of its children hold all the elements that a component returned. */
function hasNewOutput(fiber: Fiber, previous: Fiber): boolean {
  const outputOf = (parent: Fiber): unknown[] => {
    const output: unknown[] = [];
    for (let child = parent.child; child; child = child.sibling) output.push(child.key, child.memoizedProps);
    return output;
  };
  return differenceOf(outputOf(previous), outputOf(fiber)) === Difference.Real;
}
