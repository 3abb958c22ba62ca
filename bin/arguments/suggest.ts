import leven from "leven";

/** " Did you mean …?" when one of the names is near to what was typed, and "" otherwise. */
export function suggest(typed: string, names: readonly string[], prefix = ""): string {
  const word = typed.toLowerCase();
  const isNear = (name: string): boolean =>
    leven(word, name) <= Math.max(2, name.length / 3) || name.startsWith(word) || word.startsWith(name);
  const [nearest] = names.filter(isNear).sort((a, b) => leven(word, a) - leven(word, b));
  return nearest ? ` Did you mean ${prefix}${nearest}?` : "";
}
