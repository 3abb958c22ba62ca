export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const unique = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

export const sumOf = <Item>(items: Item[], amountIn: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + amountIn(item), 0);

export function startsWith(list: readonly string[], prefix: readonly string[]): boolean {
  return prefix.length <= list.length && prefix.every((item, index) => item === list[index]);
}

/** Compares code units, so that no locale can change the order. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Computes each answer once. The answers live as long as the function that is returned. */
export function remembering<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const answers = new Map<Key, Value>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, compute(key));
    return answers.get(key) as Value;
  };
}

/** The first item of each key. */
export const uniqueBy = <Item>(items: Item[], keyOf: (item: Item) => unknown): Item[] =>
  [...groupBy(items, keyOf).values()].map((same) => same[0] as Item);

/** Whether a thing is of one of these kinds. `tsc` checks their names. */
export const isOfKind = <Thing extends { kind: string }>(thing: Thing, ...kinds: Thing["kind"][]): boolean =>
  kinds.includes(thing.kind);
