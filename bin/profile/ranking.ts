// What `profile` has to say about one recording, as data. It is also its JSON.
import type { Cost, Profile, Row, Skippable, Waste } from "../../record/format";
import type { Recorded } from "../../transforms/optimize/locate";
import type { Project } from "../../transforms/plan/project";
import { compareText, groupBy, sumOf, unique } from "../../transforms/syntax/collections";
import { type Advice, adviceFor } from "./advice";
import { causesOf, type NamedCause } from "./causes";
import { costliestFirst, costOf, inTenths, shareOf, type Totals, totalsOf } from "./costs";
import { type Named, type NamedRow, nameOf, nameRow, userFinder } from "./names";

export interface Ranking {
  /** Version 1 has no causes, interactions or advice, and a garbage collection may be in its times. */
  profileVersion: Profile["version"];
  summary: Totals;
  /** Where the time goes, wasted or not. */
  components: ComponentRow[];
  waste: WasteRow[];
  interactions: InteractionRow[];
  advice: Advice[];
  /** Components whose output changed although their inputs did not. */
  unexplained: { component: Named; renders: number }[];
  /** Recorded files that the project no longer has. */
  staleFiles: string[];
}

export interface ComponentRow extends Cost {
  component: Named;
  /** For a package's component: the nearest of the project's that renders it. */
  via?: Named;
  /** Of the time in all re-renders. */
  timeShare: number;
  mounts: number;
  mountTime: number;
  /** The milliseconds of its slowest renders that `time` does not count. */
  leftOut: number;
  causes: NamedCause[];
}

export interface WasteRow extends NamedRow {
  /** If neither it nor its owner is in the project: the nearest that is. */
  via?: Named;
  cause: "parent" | "props" | "context";
  /** The props that were new only in identity. */
  newProps: string[];
  /** Its own wasted renders and those below. */
  avoidable: number;
  avoidableTime: number;
  /** Of all renders. */
  share: number;
  timeShare: number;
}

export interface InteractionRow extends Cost {
  /** Null for the renders that followed no event. */
  event: string | null;
  target: NamedRow | null;
  count: number;
  mounts: number;
}

export function rank(recorded: Recorded, project: Project): Ranking {
  const { profile, staleFiles } = recorded;
  const summary = totalsOf(profile);
  const userOf = userFinder(recorded);
  const byComponent = [...groupBy(profile.rows, ({ component }) => component)];
  const components = byComponent
    .filter(([, rows]) => rows.some(({ renders, mounts }) => renders + mounts > 0))
    .map(([index, rows]): ComponentRow => {
      const cost = costOf(rows);
      return {
        component: nameOf(index, recorded),
        via: recorded.located[index] ? undefined : userOf(index),
        ...cost,
        timeShare: shareOf(cost.time, summary.time),
        mounts: sumOf(rows, ({ mounts }) => mounts),
        mountTime: inTenths(sumOf(rows, ({ mountTime }) => mountTime)),
        leftOut: inTenths(sumOf(rows, ({ leftOut }) => leftOut)),
        causes: causesOf(rows, recorded, project),
      };
    });
  const unexplained = byComponent
    .map(([index, rows]) => ({
      component: nameOf(index, recorded),
      renders: sumOf(rows, (row) => row.unexplained),
    }))
    .filter(({ renders }) => renders > 0);
  return {
    profileVersion: profile.version,
    summary,
    components: components.sort((a, b) => costliestFirst(a, b) || byName(a, b)),
    waste: wasteRows(recorded, summary),
    interactions: interactionRows(recorded),
    advice: adviceFor(recorded, project),
    unexplained: unexplained.sort((a, b) => b.renders - a.renders),
    staleFiles,
  };
}

export const byName = (a: { component: Named }, b: { component: Named }): number =>
  compareText(a.component.name, b.component.name);

/** Each avoidable render counts once, for the outermost component that could have been skipped. */
function wasteRows(recorded: Recorded, totals: Totals): WasteRow[] {
  const { profile } = recorded;
  const origins = originsOf(profile);
  const userOf = userFinder(recorded);
  const entries = profile.waste
    .map((entry, index) => ({ ...entry, origin: origins[index] as Skippable }))
    .filter(({ renders }) => renders > 0);
  const rows = [...groupBy(entries, ({ origin }) => origin.row)].map(([index, own]): WasteRow => {
    const row = profile.rows[index] as Row;
    const newProps = unique(own.flatMap(({ origin }) => origin.newProps));
    const { renders, time } = costOf(own);
    return {
      ...nameRow(row, recorded),
      via:
        recorded.located[row.component] || recorded.located[row.owner ?? -1] ? undefined : userOf(row.owner),
      cause: profile.components[row.component]?.isProvider
        ? "context"
        : newProps.length > 0
          ? "props"
          : "parent",
      newProps,
      avoidable: renders,
      avoidableTime: time,
      share: shareOf(renders, totals.renders),
      timeShare: shareOf(time, totals.time),
    };
  });
  const byTime = (a: WasteRow, b: WasteRow): number =>
    profile.version === 1 ? 0 : b.avoidableTime - a.avoidableTime;
  return rows.sort((a, b) => byTime(a, b) || b.avoidable - a.avoidable || byName(a, b));
}

/** For each entry, the outermost skippable render that it goes back to. Of two causes, a context is named. */
function originsOf({ components, rows, waste }: Profile): Skippable[] {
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

function interactionRows(recorded: Recorded): InteractionRow[] {
  const { interactions, rows } = recorded.profile;
  return interactions
    .filter(({ renders, mounts }) => renders + mounts > 0)
    .map(({ event, row, count, mounts, renders, time }) => ({
      event: event || null,
      target: row === null ? null : nameRow(rows[row] as Row, recorded),
      count,
      renders,
      mounts,
      time: inTenths(time),
    }))
    .sort(costliestFirst);
}
