// What `profile` has to say, as data. It is also its JSON.
import { displayPath } from "../../project/paths";
import type { Profile, Row, Skippable } from "../../record/format";
import type { Recorded } from "../../transforms/optimize/locate";
import { originsOf, totalOf } from "../../transforms/optimize/waste";
import { compareText, groupBy, unique } from "../../transforms/syntax/collections";
import { startOf } from "../../transforms/syntax/range";
import { fileOf } from "../../transforms/syntax/source-file";

/** A component, with its place if it is in the source. */
export interface Named {
  name: string;
  path?: string;
  line?: number;
}

export interface Totals {
  mounts: number;
  renders: number;
  /** Milliseconds. */
  time: number;
  /** Wasted renders and the renders below them. */
  avoidable: number;
  avoidableTime: number;
}

export interface WasteRow {
  component: Named;
  owner: Named | null;
  cause: "parent" | "props" | "context";
  /** The props that were new only in identity. */
  newProps: string[];
  /** Its own wasted renders and those below. */
  avoidable: number;
  avoidableTime: number;
  /** Of all renders. */
  share: number;
}

export interface Ranking {
  summary: Totals;
  waste: WasteRow[];
  /** Components whose output changed although their inputs did not. */
  unexplained: { component: Named; renders: number }[];
}

export interface Comparison {
  before: Totals;
  after: Totals;
  /** Those whose count changed, the largest change first. */
  components: { component: Named; before: Cost; after: Cost }[];
}

type Cost = Pick<Totals, "renders" | "time">;

const sum = (rows: Row[], field: "mounts" | "renders" | "time" | "unexplained"): number =>
  rows.reduce((total, row) => total + row[field], 0);

const inTenths = (time: number): number => Math.round(time * 10) / 10;

const costOf = (rows: Row[]): Cost => ({ renders: sum(rows, "renders"), time: inTenths(sum(rows, "time")) });

function totalsOf({ rows, waste }: Profile): Totals {
  const { renders, time } = totalOf(waste);
  return { mounts: sum(rows, "mounts"), ...costOf(rows), avoidable: renders, avoidableTime: inTenths(time) };
}

function nameOf(index: number, { profile, located }: Recorded): Named {
  const declared = located[index];
  const recordedName = profile.components[index]?.name || "(anonymous)";
  if (!declared) return { name: recordedName };
  const file = fileOf(declared.code);
  return {
    name: declared.name === "default" ? recordedName : declared.name,
    path: displayPath(file.path),
    line: file.lineOf(startOf(declared.code)),
  };
}

/** Each avoidable render counts once, for the outermost component that could have been skipped. */
export function rank(recorded: Recorded): Ranking {
  const { profile } = recorded;
  const summary = totalsOf(profile);
  const origins = originsOf(profile);
  const entries = profile.waste
    .map((entry, index) => ({ ...entry, origin: origins[index] as Skippable }))
    .filter(({ renders }) => renders > 0);
  const waste = [...groupBy(entries, ({ origin }) => origin.row)].map(([index, own]): WasteRow => {
    const { component, owner } = profile.rows[index] as Row;
    const newProps = unique(own.flatMap(({ origin }) => origin.newProps));
    const { renders, time } = totalOf(own);
    return {
      component: nameOf(component, recorded),
      owner: owner === null ? null : nameOf(owner, recorded),
      cause: profile.components[component]?.isProvider ? "context" : newProps.length > 0 ? "props" : "parent",
      newProps,
      avoidable: renders,
      avoidableTime: inTenths(time),
      share: renders / Math.max(summary.renders, renders),
    };
  });
  const unexplained = [...groupBy(profile.rows, ({ component }) => component)]
    .map(([index, rows]) => ({ component: nameOf(index, recorded), renders: sum(rows, "unexplained") }))
    .filter(({ renders }) => renders > 0);
  return {
    summary,
    waste: waste.sort((a, b) => b.avoidable - a.avoidable || compareText(a.component.name, b.component.name)),
    unexplained: unexplained.sort((a, b) => b.renders - a.renders),
  };
}

export function compare(before: Recorded, after: Recorded): Comparison {
  const rows = [before, after].flatMap((side) =>
    side.profile.rows.map((row) => ({
      row,
      isAfter: side === after,
      component: nameOf(row.component, side),
    })),
  );
  const components = [...groupBy(rows, ({ component }) => JSON.stringify(component))].map(([key, own]) => {
    const costIf = (wanted: boolean): Cost =>
      costOf(own.filter(({ isAfter }) => isAfter === wanted).map(({ row }) => row));
    return { component: JSON.parse(key) as Named, before: costIf(false), after: costIf(true) };
  });
  const change = (one: (typeof components)[number]): number =>
    Math.abs(one.after.renders - one.before.renders);
  return {
    before: totalsOf(before.profile),
    after: totalsOf(after.profile),
    components: components
      .filter((one) => change(one) > 0)
      .sort((a, b) => change(b) - change(a) || compareText(a.component.name, b.component.name)),
  };
}
