// Sums over the waste of a profile.
import type { Profile, Row, Skippable, Tally, Waste } from "../../record/format";
import { groupBy, sumOf, unique } from "../syntax/collections";

export const NO_WASTE: Tally = { renders: 0, time: 0, unexplained: 0 };

export function add(a: Tally, b: Tally, share = 1): Tally {
  return {
    renders: a.renders + b.renders * share,
    time: a.time + b.time * share,
    unexplained: a.unexplained + b.unexplained * share,
  };
}

export const rendersIn = ({ rows }: Profile): number => sumOf(rows, ({ renders }) => renders);

interface Index {
  byComponent: Map<number | null, number[]>;
  byOwner: Map<number | null, Row[]>;
  entries: Map<number | undefined, number[]>;
}

const indexes = new WeakMap<Profile, Index>();

function indexOf(profile: Profile): Index {
  const { rows, waste } = profile;
  const index = indexes.get(profile) ?? {
    byComponent: groupBy(rows.keys(), (row): number | null => (rows[row] as Row).component),
    byOwner: groupBy(rows, ({ owner }) => owner),
    entries: groupBy(waste.keys(), (index) => (waste[index] as Partial<Skippable>).row),
  };
  indexes.set(profile, index);
  return index;
}

export const indexesOfComponent = (component: number | null, profile: Profile): number[] =>
  indexOf(profile).byComponent.get(component) ?? [];

export const rowsOfComponent = (component: number | null, profile: Profile): Row[] =>
  indexesOfComponent(component, profile).map((row) => profile.rows[row] as Row);

export const rowsOwnedBy = (owner: number | null, profile: Profile): Row[] =>
  indexOf(profile).byOwner.get(owner) ?? [];

/** Where in the waste a row's own entries are. */
export const entriesOfRow = (row: number, profile: Profile): number[] =>
  indexOf(profile).entries.get(row) ?? [];

/** The props that were new only in identity in some wasted render of a row. */
export const newPropsOf = (row: number, profile: Profile): string[] =>
  unique(
    entriesOfRow(row, profile)
      .map((index) => profile.waste[index] as Tally & Skippable)
      .flatMap(({ renders, newProps }) => (renders > 0 ? newProps : [])),
  );

/** For each entry, how likely it is avoided if each skippable render is skipped with the given chance. */
export function chancesIf({ waste }: Profile, chanceOf: (entry: Skippable) => number): Float64Array {
  const chances = new Float64Array(waste.length);
  const at = (index: number | null): number => (index === null ? 0 : (chances[index] as number));
  waste.forEach((entry, index) => {
    chances[index] =
      "both" in entry
        ? Math.min(at(entry.both[0]), at(entry.both[1]))
        : Math.max(at(entry.above), chanceOf(entry));
  });
  return chances;
}

export function avoidedWith(chances: Float64Array, { waste }: Profile): Tally {
  const sum = { ...NO_WASTE };
  waste.forEach(({ renders, time, unexplained }, index) => {
    const chance = chances[index] as number;
    sum.renders += renders * chance;
    sum.time += time * chance;
    sum.unexplained += unexplained * chance;
  });
  return sum;
}

/** For each row, no less than the waste that skipping it has a part in avoiding. */
export function reachOfRows({ rows, waste }: Profile): Tally[] {
  const reach = rows.map(() => NO_WASTE);
  const below: Tally[] = [...waste];
  for (let index = waste.length - 1; index >= 0; index--) {
    const [entry, sum] = [waste[index] as Waste, below[index] as Tally];
    if ("row" in entry) reach[entry.row] = add(reach[entry.row] as Tally, sum);
    for (const above of "both" in entry ? entry.both : [entry.above]) {
      if (above !== null) below[above] = add(below[above] as Tally, sum);
    }
  }
  return reach;
}

interface Above {
  depth: number;
  nearest: number;
}

/** For each row, how many of the rows that `count` hand its waste down to it at the least, and the last of those. */
export function rowsAbove({ rows, waste }: Profile, counts: (row: Row) => boolean): Map<number, Above> {
  const ofRows = new Map<number, Above>();
  const handedDown: Above[] = [];
  for (const entry of waste) {
    const above = handedDown[("both" in entry ? entry.both[0] : entry.above) ?? -1] ?? {
      depth: 0,
      nearest: -1,
    };
    const isCounted = "row" in entry && counts(rows[entry.row] as Row);
    handedDown.push(isCounted ? { depth: above.depth + 1, nearest: entry.row } : above);
    if (isCounted && above.depth < (ofRows.get(entry.row)?.depth ?? Infinity)) ofRows.set(entry.row, above);
  }
  return ofRows;
}
