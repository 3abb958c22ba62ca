import {
  type Joint,
  type Profile,
  PROFILE_FORMAT,
  PROFILE_VERSION,
  type RecordedComponent,
  type Row,
  type Skippable,
  type Waste,
} from "./format";

/** A list in which each key has one entry. */
class Table<Entry> {
  readonly entries: Entry[] = [];
  private readonly indexes = new Map<string, number>();

  indexOf(key: string, create: () => Entry): number {
    if (!this.indexes.has(key)) this.indexes.set(key, this.entries.push(create()) - 1);
    return this.indexes.get(key) as number;
  }

  hasRoomFor(key: string, limit: number): boolean {
    return this.entries.length < limit || this.indexes.has(key);
  }

  at(index: number): Entry {
    return this.entries[index] as Entry;
  }
}

/** A profile that is being added to, by the recorder or from several files. */
export class Tables {
  readonly components = new Table<RecordedComponent>();
  readonly rows = new Table<Row>();
  readonly waste = new Table<Waste>();

  constructor(private readonly development = true) {}

  get isEmpty(): boolean {
    return this.rows.entries.length === 0;
  }

  rowOf(component: number, owner: number | null, isMemoized: boolean): number {
    return this.rows.indexOf(`${component} ${owner} ${isMemoized}`, () => ({
      component,
      owner,
      isMemoized,
      mounts: 0,
      renders: 0,
      time: 0,
      wasted: 0,
      unexplained: 0,
      unstableProps: [],
    }));
  }

  wasteOf(cause: Skippable | Joint): number {
    return this.waste.indexOf(JSON.stringify(cause), () => ({
      ...cause,
      renders: 0,
      time: 0,
      unexplained: 0,
    }));
  }

  countUnstable({ unstableProps }: Row, name: string, renders: number): void {
    const entry = unstableProps.find(([known]) => known === name);
    if (entry) entry[1] += renders;
    else unstableProps.push([name, renders]);
  }

  countSameParent(row: Row, level: number, renders: number): void {
    const counts = (row.sameParents ??= []);
    counts[level] = (counts[level] ?? 0) + renders;
  }

  toJSON(): Profile {
    return {
      format: PROFILE_FORMAT,
      version: PROFILE_VERSION,
      development: this.development,
      components: this.components.entries,
      rows: this.rows.entries,
      waste: this.waste.entries,
    };
  }
}
