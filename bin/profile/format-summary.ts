import { inlineCode } from "../report/markdown-text";
import { shorten, visible, withoutLogCommands } from "../report/safe-text";
import { count } from "../report/wording";
import type { Comparison, Named, Ranking, WasteRow } from "./summary";

const BAR_WIDTH = 12;
const MAX_NAME_LENGTH = 60;
const MAX_NAMED = 4;

/** How a format shows the user's names, and a table. The first `numeric` columns are aligned to the right. */
interface Style {
  code(text: string): string;
  table(rows: string[][], numeric: number): string;
}

const TEXT: Style = {
  code: (text) => visible(text),
  table(rows, numeric) {
    const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
    const pad = (cell: string, column: number): string =>
      column < numeric ? cell.padStart(widthOf(column)) : cell.padEnd(widthOf(column));
    return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
  },
};

const MARKDOWN: Style = {
  code: inlineCode,
  table([head = [], ...rows], numeric) {
    const rule = head.map((_, column) => (column < numeric ? "---:" : "---"));
    return [head, rule, ...rows]
      .map((row) => `| ${row.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
      .join("\n");
  },
};

const whole = (amount: number): string => Math.round(amount).toLocaleString("en-US");
const percent = (share: number): string => `${Math.round(share * 100)}%`;
const milliseconds = (time: number): string => `${time < 10 ? time.toFixed(1) : whole(time)} ms`;
const barOf = (share: number): string => "█".repeat(Math.max(1, Math.round(share * BAR_WIDTH)));

const nameOf = ({ name }: Named, { code }: Style): string => code(shorten(name, MAX_NAME_LENGTH));
const sourceOf = (named: Named | null, { code }: Style): string =>
  named?.path === undefined ? "" : code(`${named.path}:${named.line}`);

function someOf(names: string[]): string {
  const rest = names.length - MAX_NAMED;
  return names.slice(0, MAX_NAMED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** The paragraphs for one profile or two, with at most `top` rows. */
export function formatSummary(summary: Ranking | Comparison, format: string, top: number): string {
  const style = format === "markdown" ? MARKDOWN : TEXT;
  const paragraphs = "waste" in summary ? ranking(summary, style, top) : comparison(summary, style, top);
  return withoutLogCommands(`${paragraphs.filter(Boolean).join("\n\n")}\n`);
}

function ranking({ summary, waste, unexplained }: Ranking, style: Style, top: number): (string | false)[] {
  const { renders, time, avoidable, avoidableTime } = summary;
  const cost = `${whole(renders)} ${renders === 1 ? "re-render" : "re-renders"} took ${milliseconds(time)}.`;
  const [largest] = waste;
  const rows = waste
    .slice(0, top)
    .map((row) => [
      percent(row.share),
      whole(row.avoidable),
      milliseconds(row.avoidableTime),
      barOf(row.share / (largest?.share ?? 1)),
      nameOf(row.component, style) + (row.owner ? ` in ${nameOf(row.owner, style)}` : ""),
      sourceOf(row.component, style) || sourceOf(row.owner, style),
      causeOf(row, style),
    ]);
  return [
    largest
      ? `${cost} ${whole(avoidable)} of them (${percent(avoidable / Math.max(renders, avoidable))}, ${milliseconds(avoidableTime)}) changed nothing.`
      : `${cost} None of them was wasted.`,
    !!largest && style.table([["Share", "Renders", "Time", "", "Component", "Source", "Cause"], ...rows], 3),
    rowsLeftOut(waste.length, top),
    unexplained.length > 0 &&
      "These changed their output although their props, state and context did not, so skipping them would freeze them: " +
        `${someOf(unexplained.map(({ component }) => nameOf(component, style)))}.`,
    !!largest && "To remove what can safely go, run `optimize <paths> --profile <path>`.",
  ];
}

function causeOf({ cause, newProps }: WasteRow, { code }: Style): string {
  if (cause === "context") return "new context value with the same content";
  return cause === "parent" ? "same props" : `new but equal ${someOf(newProps.map(code))}`;
}

function comparison(
  { before, after, components }: Comparison,
  style: Style,
  top: number,
): (string | false)[] {
  const line = (from: number, to: number, show: (amount: number) => string): string[] => [
    show(from),
    show(to),
    from === 0 ? "" : `${to > from ? "+" : ""}${percent((to - from) / from)}`,
  ];
  const totals = [
    ["Before", "After", "Change", ""],
    [...line(before.renders, after.renders, whole), "re-renders"],
    [...line(before.time, after.time, milliseconds), "time in them"],
    [...line(before.avoidable, after.avoidable, whole), "re-renders that changed nothing"],
    [...line(before.mounts, after.mounts, whole), "mounts"],
  ];
  const rows = components
    .slice(0, top)
    .map(({ component, ...cost }) => [
      ...line(cost.before.renders, cost.after.renders, whole),
      nameOf(component, style),
      sourceOf(component, style),
    ]);
  return [
    style.table(totals, 3),
    before.mounts !== after.mounts &&
      "The mounts differ, so the two recordings may not be of the same steps.",
    rows.length > 0
      ? style.table([["Before", "After", "Change", "Component", "Source"], ...rows], 3)
      : "Every component rendered as often as before.",
    rowsLeftOut(components.length, top),
  ];
}

const rowsLeftOut = (all: number, top: number): string | false =>
  all > top && `\`--verbose\` lists ${count(all - top, "more row")}.`;
