import type { ImportSorter } from "../../plan/project/tooling";
import { biomeOrder } from "./biome";
import { type Convention, type Gap, type ImportEntry, isStyleSheet } from "./convention";
import { importOrder } from "./eslint-plugin-import";
import type { Row } from "./rows";
import { simpleImportSort } from "./simple-import-sort";

/** Above the row at `index`, with these blank lines added. */
export interface Slot {
  index: number;
  blankAbove: boolean;
  blankBelow: boolean;
}

/**
 * Where a new import keeps the file in order. The project's own settings decide if the file keeps to them.
 * Otherwise it goes beside its kind, by name if the file is sorted so.
 */
export function chooseSlot(rows: Row[], entry: ImportEntry, sorter: ImportSorter | undefined): Slot {
  const isKept = (convention: Convention): boolean => isInOrder(rows, convention);
  const configured = sorter ? conventionsOf(sorter).filter(isKept) : [];

  const fits = (convention: Convention) => (slot: Slot) => faultsAt(slot, entry, rows, convention) === 0;
  const fewerLines = (slot: Slot): number => -Number(slot.blankAbove) - Number(slot.blankBelow);
  const isOfItsKind = (row: Row | undefined): boolean => areOfOneKind(entry, row?.entry);
  // People put React before the other packages, and any other import after its kind.
  const leads = entry.source === "react";
  const merits: ((slot: Slot) => number | boolean)[] = [
    ...configured.map(fits),
    (slot) => fillsEmptiedGroup(slot, rows) && fits(BY_KIND)(slot),
    ...(leads && partsKinds(rows) ? [fits(BY_KIND_APART)] : []),
    fewerLines,
    ...[BY_NAME].filter(isKept).map(fits),
    ({ index }) => leads && rows[index]?.isRemoved === true && isOfItsKind(rows[index]),
    (slot) => -faultsAt(slot, entry, rows, BY_KIND),
    ({ index }) => isOfItsKind(rows[leads ? index : index - 1]),
    ({ index }) => (leads ? -index : index),
  ];
  return merits.reduce(keepBest, slotsIn(rows))[0] as Slot;
}

/** In the place of a removed import that stood alone, it keeps the blank line that would go with that one. */
function fillsEmptiedGroup({ index, blankAbove, blankBelow }: Slot, rows: Row[]): boolean {
  const isAlone = rows.length > 1 && !rows[index - 1]?.entry && !rows[index + 1]?.entry;
  return rows[index]?.isRemoved === true && isAlone && !blankAbove && !blankBelow;
}

/** Whether the imports that stay have blank lines between their kinds. */
function partsKinds(rows: Row[]): boolean {
  const staying = rows.filter(({ isRemoved }) => !isRemoved);
  return staying.some(({ entry }) => !entry) && isInOrder(staying, BY_KIND_APART);
}

function keepBest(slots: Slot[], meritOf: (slot: Slot) => number | boolean): Slot[] {
  if (slots.length === 1) return slots;
  const merits = slots.map((slot) => Number(meritOf(slot)));
  const best = Math.max(...merits);
  return slots.filter((_, index) => merits[index] === best);
}

function slotsIn(rows: Row[]): Slot[] {
  // A polyfill or patch at the top has to run before React is loaded.
  const isSetUp = ({ entry }: Row): boolean => entry?.isBare === true && !isStyleSheet(entry.source);
  const firstPlain = rows.findIndex(({ entry }) => entry && !entry.isBare);
  const first = rows.slice(0, firstPlain === -1 ? undefined : firstPlain).findLastIndex(isSetUp) + 1;

  const slots: Slot[] = [];
  for (let index = first; index <= rows.length; index++) {
    const [above, below] = [rows.slice(0, index).reverse(), rows.slice(index)];
    // Neighbouring removals become one edit, which has no room inside.
    if (above.find((row) => row.entry)?.isRemoved && (!below[0]?.entry || below[0].isRemoved)) continue;
    const choices = (side: Row[]): boolean[] =>
      side.find((row) => !row.isRemoved)?.entry ? [false, true] : [false];
    for (const blankAbove of choices(above)) {
      for (const blankBelow of choices(below)) slots.push({ index, blankAbove, blankBelow });
    }
  }
  return slots;
}

/** The nearest import above or below that the convention sorts, and what stands in between. */
function neighbourOf(
  rows: Row[],
  start: number,
  step: -1 | 1,
  counts: (row: Row, entry: ImportEntry) => boolean,
): (Gap & { entry: ImportEntry }) | undefined {
  let [hasBlankLine, hasBareImport] = [false, false];
  for (let at = start, row = rows[at]; row; row = rows[(at += step)]) {
    if (row.entry && counts(row, row.entry)) return { entry: row.entry, hasBlankLine, hasBareImport };
    hasBlankLine ||= !row.entry;
    hasBareImport ||= row.entry?.isBare === true;
  }
  return undefined;
}

function isInOrder(rows: Row[], convention: Convention): boolean {
  const isSorted = (_: Row, { isBare }: ImportEntry): boolean => convention.sortsBareImports || !isBare;
  return rows.every((row, index) => {
    const below = row.entry && isSorted(row, row.entry) && neighbourOf(rows, index + 1, 1, isSorted);
    return !below || convention.allows(row.entry as ImportEntry, below.entry, below);
  });
}

/** How many of its two neighbours the new import would be out of order with. */
function faultsAt(slot: Slot, entry: ImportEntry, rows: Row[], convention: Convention): number {
  const stays = ({ isRemoved }: Row, { isBare }: ImportEntry): boolean =>
    !isRemoved && (convention.sortsBareImports || !isBare);
  const above = neighbourOf(rows, slot.index - 1, -1, stays);
  const below = neighbourOf(rows, slot.index, 1, stays);
  if (above) above.hasBlankLine ||= slot.blankAbove;
  if (below) below.hasBlankLine ||= slot.blankBelow;
  const fitsAbove = !above || convention.allows(above.entry, entry, above);
  const fitsBelow = !below || convention.allows(entry, below.entry, below);
  return Number(!fitsAbove) + Number(!fitsBelow);
}

function areOfOneKind(a: ImportEntry, b: ImportEntry | undefined): boolean {
  const gap = { hasBlankLine: false, hasBareImport: false };
  return !!b && !b.isBare && BY_KIND.allows(a, b, gap) && BY_KIND.allows(b, a, gap);
}

/** What the project's settings may mean. Empty if they make no sense, which is the linter's to report. */
function conventionsOf({ tool, options }: ImportSorter): Convention[] {
  try {
    if (tool === "import/order") return [importOrder(options, true), importOrder(options, false)];
    return [tool === "biome" ? biomeOrder(options.groups) : simpleImportSort(options.groups)];
  } catch {
    return [];
  }
}

/** Packages, the project's own modules, paths, and then types: the kinds of a file that has no sorter. */
const KINDS = ["builtin", "external", "internal", "parent", "sibling", "index", "type"];
const BY_KIND = importOrder({ groups: KINDS }, true);
const BY_KIND_APART = importOrder({ groups: KINDS, "newlines-between": "always-and-inside-groups" }, true);
const BY_NAME = biomeOrder();
