import { shareOf } from "./costs";
import { formatAdvice, formatCauses } from "./format-causes";
import type { Named } from "./names";
import type { InteractionRow, Ranking, WasteRow } from "./ranking";
import {
  amountOf,
  barOf,
  milliseconds,
  type Paragraph,
  percent,
  placeOf,
  rowsLeftOut,
  shown,
  shownRow,
  someOf,
  type Style,
  whole,
} from "./style";

/** Unless `--top` says otherwise, a table ends before its first row with less, once it has this many. */
const MIN_SHARE = 0.02;
const MIN_ROWS = 5;
/** What is left out of a slow render is worth a word from here on. */
const NOTABLE_MILLISECONDS = 50;
const NOTABLE_SHARE = 0.05;
const MAX_NAMES_IN_NOTE = 3;

export interface Limit {
  top: number;
  dropsSmallRows: boolean;
}

interface Section {
  paragraphs: Paragraph[];
  leftOut: number;
}

export function formatRanking(ranking: Ranking, style: Style, limit: Limit): Paragraph[] {
  const sections = [timeSection, wasteSection, interactionSection, adviceSection].map((section) =>
    section(ranking, style, limit),
  );
  const { profileVersion, waste, unexplained } = ranking;
  return [
    headline(ranking),
    ...sections.flatMap(({ paragraphs }) => paragraphs),
    rowsLeftOut(sections.reduce((sum, { leftOut }) => sum + leftOut, 0)),
    unexplained.length > 0 &&
      "These changed their output although their props, state and context did not, so skipping them would freeze them: " +
        `${someOf(
          unexplained.map(({ component }) => component.name),
          style.code,
        )}.`,
    profileVersion === 1 &&
      "This profile has version 1. Record again for causes, interactions, and times without garbage collections.",
    waste.length > 0 && "To remove what can safely go, run `optimize <paths> --profile <path>`.",
  ];
}

function headline({ summary, waste }: Ranking): string {
  const { renders, time, avoidable, avoidableTime } = summary;
  const cost = `${amountOf(renders, "re-render")} took ${milliseconds(time)}.`;
  if (waste.length === 0) return cost;
  const share = percent(shareOf(avoidableTime, time));
  return `${cost} ${whole(avoidable)} of them changed nothing (${milliseconds(avoidableTime)}, ${share} of the time).`;
}

function firstOf<Row>(rows: Row[], { top, dropsSmallRows }: Limit, shareIn: (row: Row) => number): Row[] {
  return rows.filter(
    (row, at) => at < top && (!dropsSmallRows || at < MIN_ROWS || shareIn(row) >= MIN_SHARE),
  );
}

const via = (row: { via?: Named }, { cell }: Style): string =>
  row.via ? `via ${shown(row.via.name, cell)}` : "";

function timeSection(ranking: Ranking, style: Style, limit: Limit): Section {
  const all = ranking.components.filter(({ renders }) => renders > 0);
  const rows = firstOf(all, limit, ({ timeShare }) => timeShare).map((row) => [
    percent(row.timeShare),
    whole(row.renders),
    milliseconds(row.time),
    barOf(shareOf(row.time, all[0]?.time ?? 0)),
    shown(row.component.name, style.cell),
    placeOf(row.component, style) || via(row, style),
    ranking.profileVersion === 1 ? "" : formatCauses(row.causes, style),
  ]);
  const head = [
    "Share",
    "Renders",
    "Time",
    "",
    "Component",
    "Source",
    ranking.profileVersion === 1 ? "" : "Cause",
  ];
  const table =
    rows.length > 0 ? [style.heading("Where the time goes"), style.table([head, ...rows], 3)] : [];
  return {
    paragraphs: [...table, mountsNote(ranking, style), slowRendersNote(ranking, style)],
    leftOut: all.length - rows.length,
  };
}

function mountsNote({ summary: { mounts, mountTime }, components }: Ranking, { code }: Style): Paragraph {
  const costliest = components
    .toSorted((a, b) => b.mountTime - a.mountTime)
    .slice(0, MAX_NAMES_IN_NOTE)
    .filter((row) => row.mountTime > 0)
    .map((row) => `${shown(row.component.name, code)} (${milliseconds(row.mountTime)})`);
  return (
    costliest.length > 0 &&
    `Besides, ${amountOf(mounts, "mount")} took ${milliseconds(mountTime)}, led by ${costliest.join(", ")}.`
  );
}

function slowRendersNote({ summary, components }: Ranking, { code }: Style): Paragraph {
  const names = components
    .filter(({ leftOut }) => leftOut >= Math.max(NOTABLE_MILLISECONDS, summary.time * NOTABLE_SHARE))
    .sort((a, b) => b.leftOut - a.leftOut)
    .slice(0, MAX_NAMES_IN_NOTE)
    .map(({ component, leftOut }) => `${milliseconds(leftOut)} in ${shown(component.name, code)}`);
  return (
    names.length > 0 &&
    `Not counted, since a single slow render may be a garbage collection: ${names.join(", ")}. Repeat the step to have it count.`
  );
}

function wasteSection({ profileVersion, waste }: Ranking, style: Style, limit: Limit): Section {
  const shareIn = (row: WasteRow): number => (profileVersion === 1 ? row.share : row.timeShare);
  const causeOf = ({ cause, newProps }: WasteRow): string => {
    if (cause === "context") return "new context value with the same content";
    return cause === "parent" ? "same props" : `new but equal ${someOf(newProps, style.cell)}`;
  };
  const rows = firstOf(waste, limit, shareIn).map((row) => [
    percent(shareIn(row)),
    whole(row.avoidable),
    milliseconds(row.avoidableTime),
    barOf(shareOf(shareIn(row), shareIn(waste[0] as WasteRow))),
    shownRow(row, style.cell),
    placeOf(row.component, style) || placeOf(row.owner, style) || via(row, style),
    causeOf(row),
  ]);
  const head = ["Share", "Renders", "Time", "", "Component", "Source", "Cause"];
  const heading = style.heading("Renders that changed nothing, each with the renders below it");
  return {
    paragraphs: rows.length > 0 ? [heading, style.table([head, ...rows], 3)] : [],
    leftOut: waste.length - rows.length,
  };
}

function interactionSection({ summary, interactions }: Ranking, style: Style, limit: Limit): Section {
  if (interactions.every(({ event }) => event === null)) return { paragraphs: [], leftOut: 0 };
  const nameOf = ({ event, target }: InteractionRow): string => {
    if (event === null) return "no event (loading, timers, responses)";
    if (!target) return style.cell(event);
    // A package that clones an element becomes its owner, and its name tells the user nothing.
    const owner = target.owner?.path === undefined ? null : target.owner;
    return `${style.cell(event)} on ${shownRow({ ...target, owner }, style.cell)}`;
  };
  const rows = firstOf(interactions, limit, ({ time }) =>
    shareOf(time, summary.time + summary.mountTime),
  ).map((row) => [
    row.event === null ? "" : whole(row.count),
    whole(row.renders),
    whole(row.mounts),
    milliseconds(row.time),
    nameOf(row),
  ]);
  const head = ["Events", "Renders", "Mounts", "Time", "Interaction"];
  return {
    paragraphs: [style.heading("By interaction"), style.table([head, ...rows], 4)],
    leftOut: interactions.length - rows.length,
  };
}

function adviceSection({ advice }: Ranking, style: Style, { top, dropsSmallRows }: Limit): Section {
  const lines = advice
    .slice(0, dropsSmallRows ? MIN_ROWS : top)
    .map((one) => `- ${formatAdvice(one, style)}`);
  return {
    paragraphs:
      lines.length > 0 ? [style.heading("What would help, if `optimize` leaves it"), lines.join("\n")] : [],
    leftOut: advice.length - lines.length,
  };
}
