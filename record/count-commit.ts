// Reads a committed tree. A render that React threw away, as StrictMode's second one, leaves nothing in it.
import {
  Changes,
  type FieldChanges,
  isPrimitive,
  type NewContext,
  newContextsOf,
  type NewState,
  newStatesOf,
  type PropChanges,
} from "./changes";
import { Comparer, Difference, hasFields } from "./compare";
import { childrenOf, contextOf, didRender, type Fiber, isComponent, Tag, timeOf } from "./fiber";
import type { Cause, Cost, Interaction, Row } from "./format";
import type { Avoidable, Recording } from "./recording";
import { addCount, addSameParent, MAX_NAMES } from "./tables";
import { hidesContent, isClosed } from "./unseen";

/** What a fiber inherits from those above it. */
interface Above {
  /** What would have kept its props the same. */
  props: Avoidable;
  /** The providers that have a new value. */
  providers: ReadonlyMap<object, Provider>;
  /** For each DOM element up to the next component, innermost first: whether it is new only in identity. */
  parents: (() => boolean)[];
  /** Of the nearest component that had any. */
  causes: Cause[];
  /** By row, the types of the outermost components that this commit removed here. */
  removed?: ReadonlyMap<number, unknown>;
  /** Of the component around it that mounted again. */
  remounts?: Cost;
  isHidden?: boolean;
  /** Of the outermost component around it that nobody sees. */
  unseen?: Cost;
}

interface Provider {
  row: number;
  /** What would have kept its value the same. */
  avoidable: Avoidable;
  fields: FieldChanges;
}

/** One re-render, and all that may have caused it. */
interface Render {
  fiber: Fiber;
  previous: Fiber;
  index: number;
  props: PropChanges;
  contexts: NewContext[];
  states: NewState[];
  /** Stores that have a new snapshot although they asked for no render. */
  silentStores: NewState[];
  output(): Difference;
}

const MAX_PARENTS = 4;
/** A DOM element may hold a long list, and is compared only once for all of its rows. */
const MAX_OBJECTS_IN_PARENT = 100_000;

export function countCommit(root: Fiber, recording: Recording, interaction: Interaction): void {
  const counter = new CommitCounter(recording, interaction);
  const pending: [Fiber, Above][] = [[root, { props: null, providers: new Map(), parents: [], causes: [] }]];
  for (let next; (next = pending.pop());) {
    const [fiber, above] = next;
    const below = counter.visit(fiber, above);
    // React reuses the children of a fiber with no work below it.
    if (fiber.child === fiber.alternate?.child) continue;
    for (let child = fiber.child; child; child = child.sibling) pending.push([child, below]);
  }
}

class CommitCounter {
  private readonly comparer = new Comparer();
  private readonly parentComparer = new Comparer(MAX_OBJECTS_IN_PARENT);
  private readonly changes: Changes;

  constructor(
    private readonly recording: Recording,
    private readonly interaction: Interaction,
  ) {
    this.changes = new Changes(this.comparer, recording.vocabulary);
  }

  visit(fiber: Fiber, above: Above): Above {
    if (!fiber.alternate) {
      this.recording.locateOwnerOf(fiber);
      return isComponent(fiber) && didRender(fiber) ? this.visitMount(fiber, above) : above;
    }
    const below = this.visitUpdate(fiber, fiber.alternate, above);
    if (!fiber.deletions && !below.removed) return below;
    return { ...below, removed: fiber.deletions ? this.outermostIn(fiber.deletions) : undefined };
  }

  private visitUpdate(fiber: Fiber, previous: Fiber, above: Above): Above {
    if (fiber.tag === Tag.Provider) return this.visitProvider(fiber, previous, above);
    if (fiber.tag === Tag.DomElement) return this.visitDomElement(fiber, previous, above);
    if (!isComponent(fiber)) return above;
    return didRender(fiber) ? this.visitRender(fiber, previous, above) : { ...above, parents: [] };
  }

  private visitMount(fiber: Fiber, above: Above): Above {
    const index = this.recording.rowOfFiber(fiber);
    const row = this.recording.rows.at(index);
    const isRemount = above.removed?.has(index);
    if (isRemount) {
      row.remounts.renders++;
      if (above.removed?.get(index) !== fiber.type) row.redeclared++;
    }
    const remounts = isRemount ? row.remounts : above.remounts;
    this.interaction.mounts++;
    const costs = remounts ? [this.interaction, remounts] : [this.interaction];
    this.recording.addMount(index, timeOf(fiber), costs);
    return above.removed ? { ...above, removed: undefined, remounts } : above;
  }

  private outermostIn(deletions: Fiber[]): Map<number, unknown> {
    const types = new Map<number, unknown>();
    const pending = [...deletions];
    for (let next; (next = pending.pop());) {
      if (isComponent(next)) types.set(this.recording.rowOfFiber(next), next.type);
      else for (const child of childrenOf(next)) pending.push(child);
    }
    return types;
  }

  private visitDomElement(fiber: Fiber, previous: Fiber, above: Above): Above {
    if (!fiber.child) return above;
    let difference: Difference | undefined;
    const isSame = (): boolean =>
      (difference ??= this.parentComparer.differenceOf(previous.memoizedProps, fiber.memoizedProps)) <=
      Difference.Closure;
    const parents = [isSame, ...above.parents.slice(0, MAX_PARENTS - 1)];
    return { ...above, parents, isHidden: above.isHidden || hidesContent(fiber) };
  }

  private visitProvider(fiber: Fiber, previous: Fiber, above: Above): Above {
    const [before, after] = [previous.memoizedProps.value, fiber.memoizedProps.value];
    if (Object.is(before, after)) return { ...above, parents: [] };
    const row = this.recording.rowOfFiber(fiber);
    const fields = this.changes.ofValue(before, after);
    if (hasFields(after)) this.noteFields(this.recording.rows.at(row), Object.keys(after));
    const isEqual =
      fields.changed.length === 0 && this.comparer.differenceOf(before, after) <= Difference.Closure;
    const avoidable = isEqual ? this.recording.skippable(row, ["value"], above.props) : above.props;
    const providers = new Map(above.providers).set(contextOf(fiber), { row, avoidable, fields });
    return { ...above, providers, parents: [] };
  }

  private noteFields(row: Row, keys: string[]): void {
    const names = new Set([...(row.fields ?? []), ...this.recording.vocabulary.namesFor(keys)]);
    row.fields = [...names].slice(0, MAX_NAMES);
  }

  private visitRender(fiber: Fiber, previous: Fiber, above: Above): Above {
    const render = this.renderOf(fiber, previous);
    const row = this.recording.rows.at(render.index);
    for (const name of render.props.names) addCount(row.unstableProps, name, 1);
    for (const name of render.props.changed) addCount(row.changedProps, name, 1);
    for (const name of render.props.functions) addCount(row.functionProps, name, 1);

    const avoidable = this.whatAvoids(render, above);
    const causes = this.causesOf(render, above);
    const unseen = above.unseen ?? (above.isHidden || isClosed(fiber) ? row.unseen : undefined);
    const costs: Cost[] = [this.interaction, ...causes];
    if (avoidable !== null) costs.push(this.recording.waste.at(avoidable));
    if (unseen) costs.push(unseen);
    if (causes.length > 0) {
      if (render.output() <= Difference.Closure) costs.push(...causes.map(({ sameOutput }) => sameOutput));
    } else {
      for (const { below, wastedBelow } of above.causes) {
        costs.push(below);
        if (avoidable !== null) costs.push(wastedBelow);
      }
    }
    this.recording.addRender(render.index, timeOf(fiber), costs);
    return {
      ...above,
      props: avoidable,
      parents: [],
      causes: causes.length > 0 ? causes : above.causes,
      unseen,
    };
  }

  private renderOf(fiber: Fiber, previous: Fiber): Render {
    const states = newStatesOf(fiber, previous);
    const isSilent = ({ kind }: NewState): boolean => kind === "store" && previous.lanes === 0;
    let output: Difference | undefined;
    return {
      fiber,
      previous,
      index: this.recording.rowOfFiber(fiber),
      props: this.changes.ofProps(fiber, previous),
      contexts: newContextsOf(fiber, previous),
      states: states.filter((state) => !isSilent(state)),
      silentStores: states.filter(isSilent),
      output: () => (output ??= this.changes.ofOutput(fiber, previous)),
    };
  }

  private causesOf({ fiber, index, states, contexts }: Render, { providers }: Above): Cause[] {
    const row = this.recording.rows.at(index);
    if (states.length > 0) {
      this.recording.components.at(row.component).hooks ??= fiber._debugHookTypes?.slice();
    }
    const ofStates = states.map(({ before, after, ...hook }) =>
      this.recording.causeOf(row, { ...hook, ...this.changes.ofValue(before, after) }),
    );
    const ofContexts = contexts.map(({ context, before, after }) => {
      // Content that was suspended or hidden gets a value later than its provider.
      const { row: source = null, fields = this.changes.ofValue(before, after) } =
        providers.get(context) ?? {};
      return this.recording.causeOf(row, { kind: "context", source, hooks: 0, ...fields });
    });
    // Two contexts of one component may have the same name, and so the same cause.
    return [...ofStates, ...new Set(ofContexts)];
  }

  /** What would have avoided a render. It counts the render as wasted or unexplained, if it is. */
  private whatAvoids(render: Render, above: Above): Avoidable {
    const { fiber, previous, index, props, contexts } = render;
    if (render.states.length > 0) return null;
    const needs = contexts.map(({ context }) => above.providers.get(context)?.avoidable ?? null);
    if (needs.includes(null)) return null;

    const row = this.recording.rows.at(index);
    const seemsWasted = props.difference <= Difference.Closure;
    if (seemsWasted && showsNews(render)) {
      // With a new function or context value, that may be the reason. Without, it reads something else.
      if (props.difference <= Difference.Identity && contexts.length === 0) {
        row.unexplained++;
        const frozen = this.recording.skippable(index, props.names, above.props);
        if (frozen !== null) this.recording.waste.at(frozen).unexplained++;
      }
      return null;
    }

    if (fiber.memoizedProps !== previous.memoizedProps || fiber.ref !== previous.ref) {
      needs.push(seemsWasted ? this.recording.skippable(index, props.names, above.props) : above.props);
      if (seemsWasted && contexts.length === 0) {
        row.wasted++;
        for (let level = 0; above.parents[level]?.(); level++) addSameParent(row, level, 1);
      }
    }
    // No need is left for `forceUpdate`, a deferred value and the like.
    return needs.length > 0 ? needs.reduce((a, b) => this.recording.joint(a, b)) : null;
  }
}

/** Whether skipping the render would have kept something from the user. */
function showsNews({ silentStores, output }: Render): boolean {
  if (silentStores.length === 0) return output() === Difference.Real;
  // A store may renew an object for fields that nobody reads, as TanStack Query does.
  return output() >= Difference.Unknown || silentStores.some(({ after }) => isPrimitive(after));
}
