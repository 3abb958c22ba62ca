import { codeOf } from "./compare";
import { type ComponentType, contextOf, elementOf, type Fiber, ownerOf, Tag } from "./fiber";
import type { Cost, Joint, RecordedComponent, Row, Skippable } from "./format";
import { placeIn, placeOfOwner } from "./place";
import { Stopwatch } from "./stopwatch";
import { emptyRow, MAX_NAMES, Tables } from "./tables";
import { Vocabulary } from "./vocabulary";

/** An index into the profile's waste, or null for a render that nothing would avoid. */
export type Avoidable = number | null;

// These bound the memory where an app makes up names, or nests its components in ever new ways.
const MAX_COMPONENTS = 20_000;
const MAX_WASTE = 50_000;
const MAX_SOURCE_ATTEMPTS = 20;

/** The counts so far. It holds on to no fiber and no value. */
export class Recording extends Tables {
  readonly vocabulary = new Vocabulary();
  private readonly componentOfType = new WeakMap<object, number>();
  private readonly sourceAttempts = new Map<number, number>();
  private readonly stopwatches = new WeakMap<Row, { renders: Stopwatch; mounts: Stopwatch }>();
  /** The average of each row's mounts. It outlasts a reset. */
  private readonly usualTimes = new Map<number, number>();

  /** For a component or a provider. */
  rowOfFiber(fiber: Fiber): number {
    const element = elementOf(fiber);
    const owner = ownerOf(element);
    const component =
      fiber.tag === Tag.Provider ? this.providerOf(contextOf(fiber)) : this.componentOf(fiber);
    const isMemoized =
      element !== fiber || fiber.tag === Tag.MemoFunction || !!fiber.type.prototype?.isPureReactComponent;
    return this.rowOf(component, owner && this.componentOf(owner), isMemoized);
  }

  /** Known by name and code, since a component that is declared inside another is a new function each time. */
  componentOf({ type, elementType }: Fiber): number {
    let index = this.componentOfType.get(type);
    if (index === undefined) {
      const render = functionIn(type);
      const name = [type, render, elementType].map(nameOf).find(isWrittenName) ?? "";
      const code = render ? codeOf(render) : "";
      index = this.componentNamed(name, code, () => {
        this.vocabulary.learn(code);
        // A class that is compiled to a function does not hold its methods.
        if (render?.prototype?.render) this.vocabulary.learn(codeOf(render.prototype.render));
        return { name, ...placeIn(code) };
      });
      this.componentOfType.set(type, index);
    }
    return index;
  }

  /** Counts a re-render for its row, and for each of `costs`. */
  addRender(index: number, time: number, costs: Cost[]): void {
    const row = this.rows.at(index);
    const sums = [row, ...costs];
    for (const sum of sums) sum.renders++;
    const { renders } = this.stopwatchesOf(row);
    renders.add(time, sums, this.usualTimes.get(index) ?? 0);
    row.leftOut = renders.leftOut;
  }

  /** Counts a mount for its row, and its time for each of `costs`. */
  addMount(index: number, time: number, costs: Cost[]): void {
    const row = this.rows.at(index);
    const { mounts } = this.stopwatchesOf(row);
    // Most components mount only once, and there is nothing to hold that against.
    mounts.add(time, costs, row.mounts === 0 ? time : 0);
    row.mounts++;
    row.mountTime = mounts.total;
    this.usualTimes.set(index, row.mountTime / row.mounts);
  }

  reset(): void {
    this.rows.entries.forEach(({ component, owner, isMemoized }, index, rows) => {
      rows[index] = emptyRow(component, owner, isMemoized);
    });
    this.waste.clear();
    this.interactions.clear();
  }

  locateOwnerOf(element: Fiber): void {
    const fiber = ownerOf(element);
    if (!fiber) return;
    const index = this.componentOf(fiber);
    const owner = this.components.at(index);
    if (owner.file !== undefined) return;
    const attempts = this.sourceAttempts.get(index) ?? 0;
    if (attempts >= MAX_SOURCE_ATTEMPTS) return;
    this.sourceAttempts.set(index, attempts + 1);
    Object.assign(owner, placeOfOwner(element));
  }

  skippable(row: number, newProps: string[], above: Avoidable): Avoidable {
    // A component inside itself is skipped with the outer one.
    for (let at = above; at !== null; at = this.above(at)) {
      if ((this.waste.at(at) as Skippable).row === row) return above;
    }
    return this.wasteOf({ row, newProps: newProps.slice(0, MAX_NAMES), above }, MAX_WASTE) ?? above;
  }

  joint(a: Avoidable, b: Avoidable): Avoidable {
    if (a === null || b === null) return null;
    const both: Joint["both"] = a < b ? [a, b] : [b, a];
    for (let at: Avoidable = both[1]; at !== null; at = this.above(at)) {
      if (at === both[0]) return at;
    }
    return this.wasteOf({ both }, MAX_WASTE);
  }

  private above(index: number): Avoidable {
    const entry = this.waste.at(index);
    return "above" in entry ? entry.above : null;
  }

  private stopwatchesOf(row: Row): { renders: Stopwatch; mounts: Stopwatch } {
    let watches = this.stopwatches.get(row);
    if (!watches) {
      this.stopwatches.set(row, (watches = { renders: new Stopwatch(), mounts: new Stopwatch() }));
    }
    return watches;
  }

  private providerOf(context: ComponentType): number {
    const name = `${nameOf(context) || "Context"}.Provider`;
    return this.componentNamed(name, "", () => ({ name, isProvider: true }));
  }

  private componentNamed(name: string, code: string, create: () => RecordedComponent): number {
    const key = `${name}\n${code}`;
    return this.components.hasRoomFor(key, MAX_COMPONENTS)
      ? this.components.indexOf(key, create)
      : this.components.indexOf("", () => ({ name: "(others)" }));
  }
}

const functionIn = (type: ComponentType | undefined): ComponentType | undefined =>
  typeof type === "object" ? functionIn(type.type ?? type.render) : type;

function nameOf(type: ComponentType | undefined): string {
  const name = type?.displayName || type?.name;
  return typeof name === "string" ? name : "";
}

/** Fast Refresh assigns a nameless component to `_c`, `_c2` and so on, which names it. */
const isWrittenName = (name: string): boolean => !/^(?:_c\d*)?$/.test(name);
