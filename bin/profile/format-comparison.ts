import type { Comparison } from "./comparison";
import {
  milliseconds,
  type Paragraph,
  percent,
  placeOf,
  rowsLeftOut,
  shown,
  type Style,
  whole,
} from "./style";

const changeOf = (from: number, to: number): string =>
  from === 0 ? "" : `${to > from ? "+" : ""}${percent((to - from) / from)}`;

const counts = (from: number, to: number): string[] => [whole(from), whole(to), changeOf(from, to)];

export function formatComparison(
  { before, after, isTimeNoise, components }: Comparison,
  style: Style,
  top: number,
): Paragraph[] {
  const timeChange = isTimeNoise ? "within noise" : changeOf(before.time, after.time);
  const totals = [
    ["Before", "After", "Change", ""],
    [...counts(before.renders, after.renders), "re-renders"],
    [milliseconds(before.time), milliseconds(after.time), timeChange, "time in them"],
    [...counts(before.avoidable, after.avoidable), "re-renders that changed nothing"],
    [...counts(before.mounts, after.mounts), "mounts"],
  ];
  const rows = components
    .slice(0, top)
    .map(({ component, ...cost }) => [
      ...counts(cost.before.renders, cost.after.renders),
      shown(component.name, style.cell),
      placeOf(component, style),
    ]);
  return [
    style.table(totals, 3),
    before.mounts !== after.mounts &&
      "The mounts differ, so the two recordings may not be of the same steps.",
    rows.length > 0
      ? style.table([["Before", "After", "Change", "Component", "Source"], ...rows], 3)
      : "Every component rendered as often as before.",
    rowsLeftOut(components.length - rows.length),
  ];
}
