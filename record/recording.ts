import { type Fiber, getDisplayName, getType, isCompositeFiber, isFiber } from "bippy";
import { getRawSource } from "bippy/source";
import { codeOf } from "./compare";
import type { Joint, RecordedComponent, Skippable } from "./format";
import { Tables } from "./tables";

/** An index into the profile's waste, or null for a render that nothing would avoid. */
export type Avoidable = number | null;

// These bound the memory where an app makes up names, or nests its components in ever new ways.
const MAX_COMPONENTS = 20_000;
export const MAX_PROPS = 100;
const MAX_WASTE = 50_000;
const MAX_SOURCE_ATTEMPTS = 20;

/** The counts so far. It holds on to no fiber and no value. */
export class Recording extends Tables {
  private readonly componentOfType = new WeakMap<object, number>();
  private readonly sourceAttempts = new Map<number, number>();

  /** `element` is the fiber that the owner wrote: the `React.memo` around `fiber`, or `fiber` itself. */
  rowOfFiber(fiber: Fiber, element: Fiber, isMemoized: boolean, context?: object): number {
    const component = context ? this.providerOf(context) : this.componentOf(fiber);
    return this.rowOf(component, this.ownerOf(element), isMemoized);
  }

  reset(): void {
    const counts = { renders: 0, time: 0, unexplained: 0 };
    for (const row of this.rows.entries) {
      Object.assign(row, counts, { mounts: 0, wasted: 0, sameParents: undefined, unstableProps: [] });
    }
    for (const entry of this.waste.entries) Object.assign(entry, counts);
  }

  /** An element tells where the component that wrote it is. */
  locateOwnerOf(element: Fiber): void {
    const index = this.ownerOf(element);
    if (index === null) return;
    const owner = this.components.at(index);
    const attempts = this.sourceAttempts.get(index) ?? 0;
    if (owner.file !== undefined || attempts >= MAX_SOURCE_ATTEMPTS) return;
    this.sourceAttempts.set(index, attempts + 1);
    const source = getRawSource(element);
    // React 19 takes only so many stacks a second, and gives the other elements a stand-in.
    if (!source || source.functionName?.includes("UnknownOwner")) return;
    Object.assign(owner, { file: withoutOrigin(source.fileName), line: source.lineNumber });
  }

  skippable(row: number, newProps: string[], above: Avoidable): Avoidable {
    // A component inside itself is skipped with the outer one.
    for (let at = above; at !== null; at = this.above(at)) {
      if ((this.waste.at(at) as Skippable).row === row) return above;
    }
    return this.wasteIfRoom({ row, newProps: newProps.slice(0, MAX_PROPS), above }) ?? above;
  }

  joint(a: Avoidable, b: Avoidable): Avoidable {
    if (a === null || b === null) return null;
    const both: Joint["both"] = a < b ? [a, b] : [b, a];
    for (let at: Avoidable = both[1]; at !== null; at = this.above(at)) {
      if (at === both[0]) return at;
    }
    return this.wasteIfRoom({ both });
  }

  private above(index: number): Avoidable {
    const entry = this.waste.at(index);
    return "above" in entry ? entry.above : null;
  }

  private wasteIfRoom(cause: Skippable | Joint): Avoidable {
    return this.waste.hasRoomFor(JSON.stringify(cause), MAX_WASTE) ? this.wasteOf(cause) : null;
  }

  /** Null for the root element, and for one from a Server Component. */
  private ownerOf({ _debugOwner: owner }: Fiber): number | null {
    return isFiber(owner) && isCompositeFiber(owner) ? this.componentOf(owner) : null;
  }

  private providerOf(context: { displayName?: string }): number {
    const name = `${context.displayName ?? "Context"}.Provider`;
    return this.componentNamed(name, "", () => ({ name, isProvider: true }));
  }

  /** Known by name and code, since a component that is declared inside another is a new function each time. */
  private componentOf({ type, elementType }: Fiber): number {
    let index = this.componentOfType.get(type);
    if (index === undefined) {
      const name = [type, elementType].map(getDisplayName).find(isWrittenName) ?? "";
      const render = getType(type);
      const code = render ? codeOf(render) : "";
      index = this.componentNamed(name, code, () => ({ name, ...placeIn(code) }));
      this.componentOfType.set(type, index);
    }
    return index;
  }

  private componentNamed(name: string, code: string, create: () => RecordedComponent): number {
    const key = `${name}\n${code}`;
    return this.components.hasRoomFor(key, MAX_COMPONENTS)
      ? this.components.indexOf(key, create)
      : this.components.indexOf("", () => ({ name: "(others)" }));
  }
}

/** Fast Refresh assigns a nameless component to `_c`, `_c2` and so on, which names it. */
const isWrittenName = (name: string | null): boolean => name !== null && !/^_c\d*$/.test(name);

/** Development builds of JSX pass each element's place, which holds even where files are bundled. */
function placeIn(code: string): Pick<RecordedComponent, "file" | "line"> {
  const [, file, line] = /\bfileName: ?"([^"]+)",\s*lineNumber: ?(\d+)/.exec(code) ?? [];
  return file ? { file: withoutOrigin(file), line: Number(line) } : {};
}

const withoutOrigin = (file: string): string =>
  file.replace(/^[\w-]+:\/\/[^/]*|\?.*$/g, "").replace(/\\+/g, "/");
