import type { Comment, Node } from "@babel/types";

export interface Range {
  start: number;
  end: number;
}

/** Babel's types allow nodes without a position; parsed nodes always have one. */
export type Located = Node | Comment | Range | { node: Node };

const boundsOf = (located: Located): Range => ("node" in located ? located.node : located) as Range;

export const startOf = (located: Located): number => boundsOf(located).start;
export const endOf = (located: Located): number => boundsOf(located).end;
export const rangeOf = (located: Located): Range => ({ start: startOf(located), end: endOf(located) });

export function contains(outer: Located, inner: Located): boolean {
  return startOf(outer) <= startOf(inner) && endOf(inner) <= endOf(outer);
}

export const byPosition = (a: Located, b: Located): number => startOf(a) - startOf(b);

/** The index of the first item for which `isPast` holds, in a list where it then holds for all the rest. */
export function firstIndexWhere<Item>(items: readonly Item[], isPast: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The items that start inside `range`, from a list sorted by position. */
export function startingIn<Item extends Located>(items: readonly Item[], range: Located): Item[] {
  return items.slice(
    firstIndexWhere(items, (item) => startOf(item) >= startOf(range)),
    firstIndexWhere(items, (item) => startOf(item) >= endOf(range)),
  );
}
