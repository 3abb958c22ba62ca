import type { ImportSorter } from "../../plan/project/tooling";
import { compareLists, type Convention, type ImportEntry, isStyleSheet } from "./convention";
import { conventionsOf, LOOSE_CONVENTION, usualConventions } from "./conventions";
import type { Row } from "./rows";

/** Above the row at `index`, with these blank lines added. */
export interface Slot {
  index: number;
  blankAbove: boolean;
  blankBelow: boolean;
}

/**
 * Where a new import keeps the file in order. The project's own settings decide if the file keeps to them.
 * Otherwise each usual convention that the file keeps to has a vote.
 */
export function chooseSlot(rows: Row[], entry: ImportEntry, sorter: ImportSorter | undefined): Slot {
  const isKept = (convention: Convention): boolean => isInOrder(rows, convention);
  const configured = sorter ? conventionsOf(sorter).filter(isKept) : [];
  const usual = usualConventions().filter(isKept);
  const partsGroups = rows.some((row) => !row.entry);

  const scoreOf = (slot: Slot): number[] => {
    const votes = (conventions: Convention[]): number =>
      conventions.filter((convention) => faultsAt(slot, entry, rows, convention) === 0).length;
    const addedLines = Number(slot.blankAbove) + Number(slot.blankBelow);
    return [
      votes(configured.slice(0, 1)),
      votes(configured),
      configured.length > 0 && !partsGroups ? -addedLines : 0,
      votes(usual),
      -addedLines,
      Number(takesPlaceOfItsKind(slot, entry, rows)),
      -faultsAt(slot, entry, rows, LOOSE_CONVENTION),
      Number(followsItsKind(slot, entry, rows)),
      // People put React first, and other new imports last.
      entry.source === "react" ? -slot.index : slot.index,
    ];
  };
  const scored = slotsIn(rows).map((slot) => ({ slot, score: scoreOf(slot) }));
  return scored.reduce((best, next) => (compareLists(next.score, best.score) > 0 ? next : best)).slot;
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

const isSortedBy = ({ sortsBareImports }: Convention, { entry }: Row): boolean =>
  entry !== undefined && (sortsBareImports || !entry.isBare);

/** Whether the convention allows the first and the last of these rows to follow each other. */
function allowsEnds(rows: Row[], convention: Convention): boolean {
  const between = rows.slice(1, -1);
  return convention.allows(rows[0]?.entry as ImportEntry, rows.at(-1)?.entry as ImportEntry, {
    hasBlankLine: between.some(({ entry }) => !entry),
    hasBareImport: between.some(({ entry }) => entry?.isBare),
  });
}

function isInOrder(rows: Row[], convention: Convention): boolean {
  const sorted = rows.flatMap((row, index) => (isSortedBy(convention, row) ? [index] : []));
  return sorted.slice(1).every((end, at) => allowsEnds(rows.slice(sorted[at], end + 1), convention));
}

/** How many of its two neighbours the new import would be out of order with. */
function faultsAt(slot: Slot, entry: ImportEntry, rows: Row[], convention: Convention): number {
  const isNeighbour = (row: Row): boolean => !row.isRemoved && isSortedBy(convention, row);
  const above = rows.findLastIndex((row, index) => index < slot.index && isNeighbour(row));
  const below = rows.findIndex((row, index) => index >= slot.index && isNeighbour(row));
  const [own, blank]: [Row, Row] = [{ offset: 0, entry }, { offset: 0 }];
  const fitsAbove =
    above === -1 ||
    allowsEnds([...rows.slice(above, slot.index), ...(slot.blankAbove ? [blank] : []), own], convention);
  const fitsBelow =
    below === -1 ||
    allowsEnds([own, ...(slot.blankBelow ? [blank] : []), ...rows.slice(slot.index, below + 1)], convention);
  return Number(!fitsAbove) + Number(!fitsBelow);
}

function areOfOneKind(a: ImportEntry, b: ImportEntry | undefined): boolean {
  const gap = { hasBlankLine: false, hasBareImport: false };
  return !!b && !b.isBare && LOOSE_CONVENTION.allows(a, b, gap) && LOOSE_CONVENTION.allows(b, a, gap);
}

const takesPlaceOfItsKind = ({ index }: Slot, entry: ImportEntry, rows: Row[]): boolean =>
  rows[index]?.isRemoved === true && areOfOneKind(entry, rows[index].entry);

/** React leads its kind. */
const followsItsKind = ({ index }: Slot, entry: ImportEntry, rows: Row[]): boolean =>
  areOfOneKind(entry, rows[entry.source === "react" ? index : index - 1]?.entry);
