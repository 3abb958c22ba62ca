export const wordsOf = (text: string): string[] => text.match(/[\p{ID_Continue}$]+|\*/gu) ?? [];

/** Finds the items whose text holds a word. An item without a text is found for every word. */
export function indexByWords<Item>(
  items: Item[],
  textOf: (item: Item) => string | undefined,
): (word: string) => Item[] {
  const byWord = new Map<string, Item[]>();
  const always: Item[] = [];
  for (const item of items) {
    const text = textOf(item);
    if (text === undefined) always.push(item);
    for (const word of new Set(wordsOf(text ?? ""))) {
      if (!byWord.has(word)) byWord.set(word, []);
      byWord.get(word)?.push(item);
    }
  }
  return (word) => [...(byWord.get(word) ?? []), ...always];
}
