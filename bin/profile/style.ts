// How names, amounts and tables look in text and in Markdown.
import { inlineCode } from "../report/markdown-text";
import { shorten, visible } from "../report/safe-text";
import { count } from "../report/wording";
import type { Named, NamedRow } from "./names";

const BAR_WIDTH = 10;
const MAX_NAME_LENGTH = 60;
const MAX_NAMED = 4;

/** False for one that has nothing to say. */
export type Paragraph = string | false;

export interface Style {
  /** A text of the user's in a table. */
  cell(text: string): string;
  /** The same in a sentence. */
  code(text: string): string;
  heading(text: string): string;
  /** The first `numeric` columns are aligned to the right. */
  table(rows: string[][], numeric: number): string;
}

export const TEXT: Style = {
  cell: (text) => visible(text),
  code: (text) => `\`${visible(text)}\``,
  heading: (text) => `${text}:`,
  table(rows, numeric) {
    const widths = (rows[0] ?? []).map((_, column) =>
      rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
    );
    const pad = (cell: string, column: number): string =>
      column < numeric ? cell.padStart(widths[column] ?? 0) : cell.padEnd(widths[column] ?? 0);
    return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
  },
};

export const MARKDOWN: Style = {
  cell: inlineCode,
  code: inlineCode,
  heading: (text) => `### ${text}`,
  table([head = [], ...rows], numeric) {
    const rule = head.map((_, column) => (column < numeric ? "---:" : "---"));
    return [head, rule, ...rows]
      .map((row) => `| ${row.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
      .join("\n");
  },
};

export const whole = (amount: number): string => Math.round(amount).toLocaleString("en-US");
export const amountOf = (amount: number, noun: string): string =>
  `${whole(amount)} ${noun}${amount === 1 ? "" : "s"}`;
export const percent = (share: number): string => `${whole(share * 100 || 0).replace(/^-0$/, "0")}%`;
export const milliseconds = (time: number): string => `${time < 10 ? time.toFixed(1) : whole(time)} ms`;
export const barOf = (share: number): string => "█".repeat(Math.max(1, Math.round(share * BAR_WIDTH) || 0));

type Show = Style["code"];

export const shown = (name: string, show: Show): string => show(shorten(name, MAX_NAME_LENGTH));

export const shownRow = ({ component, owner }: NamedRow, show: Show): string =>
  shown(component.name, show) + (owner ? ` in ${shown(owner.name, show)}` : "");

export const placeOf = (named: Named | null | undefined, { cell }: Style): string =>
  named?.path === undefined ? "" : cell(`${named.path}:${named.line}`);

export function someOf(names: string[], show: Show, most = MAX_NAMED): string {
  const listed = names.slice(0, most).map((name) => shown(name, show));
  return listed.join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}

export const rowsLeftOut = (amount: number): Paragraph =>
  amount > 0 && `\`--verbose\` lists ${count(amount, "more row")}.`;
