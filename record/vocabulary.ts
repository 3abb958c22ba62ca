import { OTHER_KEYS } from "./format";

const WORD = /[\p{L}_$][\p{L}\d_$]*(?:-\p{L}+)*/gu;
/** Hooks of packages hand these out to be spread, so no component need spell them. */
const REACT_NAME = /^(?:children|ref|style|className|value|on(?:[A-Z][a-z]+)+|aria-[a-z]+)$/;

/** The words in the components' code. Any other key may come from data, as in `{...byEmail}`, and is not recorded. */
export class Vocabulary {
  private readonly words = new Set<string>();

  learn(code: string): void {
    for (const [word] of code.matchAll(WORD)) this.words.add(word);
  }

  namesFor(keys: string[]): string[] {
    if (keys.every((key) => this.knows(key))) return keys;
    return [...keys.filter((key) => this.knows(key)), OTHER_KEYS];
  }

  private knows(key: string): boolean {
    return this.words.has(key) || REACT_NAME.test(key);
  }
}
