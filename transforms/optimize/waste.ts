// Sums over the waste of a profile.
import type { Profile, Skippable, Tally, Waste } from "../../record/format";
import { unique } from "../syntax/collections";

export const NO_WASTE: Tally = { renders: 0, time: 0, unexplained: 0 };

export function add(a: Tally, b: Tally, share = 1): Tally {
  return {
    renders: a.renders + b.renders * share,
    time: a.time + b.time * share,
    unexplained: a.unexplained + b.unexplained * share,
  };
}

export const totalOf = (entries: Tally[]): Tally => entries.reduce((sum, entry) => add(sum, entry), NO_WASTE);

export const rendersIn = ({ rows }: Profile): number => rows.reduce((sum, { renders }) => sum + renders, 0);

/** The props that were new only in identity in some wasted render of a row. */
export const newPropsOf = (row: number, { waste }: Profile): string[] =>
  unique(
    waste.flatMap((entry) =>
      "row" in entry && entry.row === row && entry.renders > 0 ? entry.newProps : [],
    ),
  );

/** What goes away if each skippable render is skipped with the given chance. */
export function avoidedIf({ waste }: Profile, chanceOf: (entry: Skippable) => number): Tally {
  const chances = new Float64Array(waste.length);
  const at = (index: number | null): number => (index === null ? 0 : (chances[index] as number));
  let sum = NO_WASTE;
  waste.forEach((entry, index) => {
    chances[index] =
      "both" in entry
        ? Math.min(at(entry.both[0]), at(entry.both[1]))
        : Math.max(at(entry.above), chanceOf(entry));
    if (at(index) > 0) sum = add(sum, entry, at(index));
  });
  return sum;
}

/** For each row, the waste that skipping it has a part in avoiding. Rows inside each other count it alike. */
export function reachOfRows({ rows, waste }: Profile): Tally[] {
  const reach = rows.map(() => NO_WASTE);
  const rowsBehind: Set<number>[] = [];
  const behind = (index: number | null): Iterable<number> => rowsBehind[index ?? -1] ?? [];
  for (const entry of waste) {
    const own = new Set(
      "both" in entry
        ? [...behind(entry.both[0]), ...behind(entry.both[1])]
        : [...behind(entry.above), entry.row],
    );
    rowsBehind.push(own);
    for (const row of own) reach[row] = add(reach[row] as Tally, entry);
  }
  return reach;
}

/** For each entry, the outermost skippable render that it goes back to. Of two causes, a context is named. */
export function originsOf({ components, rows, waste }: Profile): Skippable[] {
  const origins: Skippable[] = [];
  const at = (index: number): Skippable => origins[index] as Skippable;
  const isProvider = ({ row }: Skippable): boolean => !!components[rows[row]?.component ?? -1]?.isProvider;
  const originOf = (entry: Waste): Skippable => {
    if ("both" in entry) return entry.both.map(at).find(isProvider) ?? at(entry.both[0]);
    return entry.above === null ? entry : at(entry.above);
  };
  for (const entry of waste) origins.push(originOf(entry));
  return origins;
}
