const resets: (() => void)[] = [];

/** Remembers one answer per object until `forgetAnswers`. Trees are never edited, so answers about them stay true. */
export function cached<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let answers: Map<Key, Value> | undefined;
  resets.push(() => (answers = undefined));
  return (key) => {
    answers ??= new Map();
    if (!answers.has(key)) answers.set(key, compute(key));
    return answers.get(key) as Value;
  };
}

/** Called after each file. A long-lived map, weak or cleared, makes every tree outlive the cheap collections. */
export function forgetAnswers(): void {
  for (const reset of resets) reset();
}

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

export function startsWith(list: readonly string[], prefix: readonly string[]): boolean {
  return prefix.length <= list.length && prefix.every((item, index) => item === list[index]);
}

/** Compares code units, so that no locale can change the order. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
