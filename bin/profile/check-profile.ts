// Whether a file's lists are as the recorder writes them, so that no later step meets an index that leads nowhere.
import type {
  Cause,
  Cost,
  Counts,
  Interaction,
  Profile,
  RecordedComponent,
  Row,
  Waste,
} from "../../record/format";

const isListOf = <Entry>(list: Entry[], isValid: (entry: Entry, index: number) => boolean): boolean =>
  Array.isArray(list) && list.every((entry, index) => entry !== null && isValid(entry, index));
const isText = (value: unknown): boolean => typeof value === "string";
const areAmounts = (...values: number[]): boolean => values.every((one) => Number.isFinite(one) && one >= 0);
const areCosts = (...costs: Cost[]): boolean => costs.every((cost) => areAmounts(cost?.renders, cost?.time));
const isIndex = (value: number, end: number): boolean => Number.isInteger(value) && value >= 0 && value < end;
const isIndexOrNull = (value: number | null, end: number): boolean => value === null || isIndex(value, end);
const areCounts = (counts: Counts): boolean =>
  isListOf(counts, (entry) => Array.isArray(entry) && isText(entry[0]) && areAmounts(entry[1]));

const isComponent = ({ name, file = "", line = 0, hooks = [] }: RecordedComponent): boolean =>
  isText(name) && isText(file) && areAmounts(line) && isListOf(hooks, isText);

export function brokenListOf({
  version,
  components,
  rows,
  waste,
  interactions,
}: Profile): string | undefined {
  const isCause = (cause: Cause): boolean =>
    ["state", "store", "context"].includes(cause.kind) &&
    isIndexOrNull(cause.source, cause.kind === "context" ? rows.length : Math.max(1, cause.hooks)) &&
    areAmounts(cause.hooks) &&
    [cause.changed, cause.renewed, cause.functions].every((names) => isListOf(names, isText)) &&
    areCosts(cause, cause.sameOutput, cause.below, cause.wastedBelow);
  const hasFieldsOfVersion2 = (row: Row): boolean =>
    [row.changedProps, row.functionProps].every(areCounts) &&
    isListOf(row.causes, isCause) &&
    isListOf(row.fields ?? [], isText) &&
    areAmounts(row.leftOut, row.mountTime, row.redeclared) &&
    areCosts(row.remounts, row.unseen);
  const isRow = (row: Row): boolean =>
    isIndex(row.component, components.length) &&
    isIndexOrNull(row.owner, components.length) &&
    areAmounts(row.mounts, row.renders, row.time, row.wasted, row.unexplained) &&
    isListOf(row.sameParents ?? [], (renders) => areAmounts(renders)) &&
    areCounts(row.unstableProps) &&
    (version === 1 || hasFieldsOfVersion2(row));
  const isWaste = (entry: Waste, index: number): boolean =>
    areAmounts(entry.renders, entry.time, entry.unexplained) &&
    ("both" in entry
      ? isListOf(entry.both, (part) => isIndex(part, index)) && entry.both.length === 2
      : isIndex(entry.row, rows.length) &&
        isListOf(entry.newProps, isText) &&
        isIndexOrNull(entry.above, index));
  const isInteraction = ({ event, row, count, mounts, renders, time }: Interaction): boolean =>
    isText(event) && isIndexOrNull(row, rows.length) && areAmounts(count, mounts, renders, time);

  if (!isListOf(components, isComponent)) return "components";
  if (!isListOf(rows, isRow)) return "rows";
  if (!isListOf(waste, isWaste)) return "waste";
  return version === 1 || isListOf(interactions, isInteraction) ? undefined : "interactions";
}
