import {
  type Cause,
  type Cost,
  type Counts,
  type Interaction,
  type Joint,
  OTHER_KEYS,
  type Profile,
  PROFILE_FORMAT,
  PROFILE_VERSION,
  type RecordedComponent,
  type Row,
  type Skippable,
  type Trigger,
  type Waste,
} from "./format";

// These bound the memory where an app's values change in ever new ways.
export const MAX_NAMES = 100;
const MAX_CAUSES_OF_ROW = 50;

/** A list in which each key has one entry. */
class Table<Entry> {
  readonly entries: Entry[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(key: string, create: () => Entry): number {
    let index = this.indexes.get(key);
    if (index === undefined) this.indexes.set(key, (index = this.entries.push(create()) - 1));
    return index;
  }

  hasRoomFor(key: string, limit: number): boolean {
    return this.entries.length < limit || this.indexes.has(key);
  }

  at(index: number): Entry {
    return this.entries[index] as Entry;
  }

  clear(): void {
    this.entries.length = 0;
    this.indexes.clear();
  }
}

export const noCost = (): Cost => ({ renders: 0, time: 0 });

/** The milliseconds in all re-renders, of which a row's or a waste's `time` is a share. */
export const timeIn = ({ rows }: Profile): number => rows.reduce((sum, { time }) => sum + time, 0);

export function addCount(counts: Counts, name: string, renders: number): void {
  const entry = counts.find(([known]) => known === name);
  if (entry) entry[1] += renders;
  else if (counts.length < MAX_NAMES) counts.push([name, renders]);
}

export function addSameParent(row: Row, level: number, renders: number): void {
  const counts = (row.sameParents ??= []);
  counts[level] = (counts[level] ?? 0) + renders;
}

export const emptyRow = (component: number, owner: number | null, isMemoized: boolean): Row => ({
  component,
  owner,
  isMemoized,
  mounts: 0,
  renders: 0,
  time: 0,
  wasted: 0,
  unexplained: 0,
  unstableProps: [],
  changedProps: [],
  functionProps: [],
  causes: [],
  leftOut: 0,
  mountTime: 0,
  remounts: noCost(),
  redeclared: 0,
  unseen: noCost(),
});

/** A profile that is being added to, by the recorder or from several files. */
export class Tables {
  readonly components = new Table<RecordedComponent>();
  readonly rows = new Table<Row>();
  readonly waste = new Table<Waste>();
  readonly interactions = new Table<Interaction>();
  private readonly causes = new WeakMap<Row, Table<Cause>>();

  constructor(private readonly development = true) {}

  get isEmpty(): boolean {
    return this.rows.entries.length === 0;
  }

  rowOf(component: number, owner: number | null, isMemoized: boolean): number {
    return this.rows.indexOf(`${component} ${owner} ${isMemoized}`, () =>
      emptyRow(component, owner, isMemoized),
    );
  }

  wasteOf(cause: Skippable | Joint): number;
  wasteOf(cause: Skippable | Joint, limit: number): number | null;
  wasteOf(cause: Skippable | Joint, limit = Infinity): number | null {
    const key =
      "both" in cause ? cause.both.join() : `${cause.row} ${cause.above} ${cause.newProps.join("\n")}`;
    if (!this.waste.hasRoomFor(key, limit)) return null;
    return this.waste.indexOf(key, () => ({ ...cause, ...noCost(), unexplained: 0 }));
  }

  causeOf(row: Row, trigger: Trigger): Cause {
    let causes = this.causes.get(row);
    if (!causes) {
      this.causes.set(row, (causes = new Table()));
      row.causes = causes.entries;
    }
    const keyOf = ({ kind, source, changed, renewed, functions }: Trigger): string =>
      `${kind} ${source} ${changed} ${renewed} ${functions}`;
    const kept = causes.hasRoomFor(keyOf(trigger), MAX_CAUSES_OF_ROW)
      ? trigger
      : { ...trigger, changed: [OTHER_KEYS], renewed: [], functions: [] };
    const create = (): Cause => ({
      ...kept,
      ...noCost(),
      sameOutput: noCost(),
      below: noCost(),
      wastedBelow: noCost(),
    });
    return causes.at(causes.indexOf(keyOf(kept), create));
  }

  interactionOf(event: string, row: number | null): Interaction {
    const create = (): Interaction => ({ event, row, count: 0, mounts: 0, ...noCost() });
    return this.interactions.at(this.interactions.indexOf(`${event} ${row}`, create));
  }

  toJSON(): Profile {
    return {
      format: PROFILE_FORMAT,
      version: PROFILE_VERSION,
      development: this.development,
      components: this.components.entries,
      rows: this.rows.entries,
      waste: this.waste.entries,
      interactions: this.interactions.entries,
    };
  }
}
