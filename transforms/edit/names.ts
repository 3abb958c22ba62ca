import { isValidIdentifier } from "@babel/types";

export const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `iconButton` for "IconButton", `urlField` for "URLField", `saveDraft` for "Save draft!". */
export function camelCase(...parts: string[]): string {
  const words = parts.flatMap((part) => part.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}\d]+/gu) ?? []);
  const name = words
    .map((word, index) => (index === 0 ? word.toLowerCase() : capitalize(word.toLowerCase())))
    .join("");
  return name.replace(/^\d+/, "").replace(/^./, (first) => first.toLowerCase());
}

export const canNameVariable = (name: string): boolean =>
  isValidIdentifier(name) && !/^(?:arguments|eval|undefined|NaN|Infinity)$/.test(name);

/** Hands out names that differ from each other and from those that are taken. */
export class NamePool {
  private readonly given = new Set<string>();
  private readonly nextNumber = new Map<string, number>();

  constructor(private readonly isTaken: (name: string) => boolean) {}

  isFree(name: string): boolean {
    return !this.given.has(name) && !this.isTaken(name);
  }

  /** The first wish that is free, or else the last one with a number. */
  take(...wishes: [string, ...string[]]): string {
    const stem = wishes.at(-1) ?? wishes[0];
    let name = wishes.find((wish) => this.isFree(wish));
    for (let number = this.nextNumber.get(stem) ?? 2; name === undefined; number++) {
      if (this.isFree(`${stem}${number}`)) name = `${stem}${number}`;
      this.nextNumber.set(stem, number + 1);
    }
    this.given.add(name);
    return name;
  }
}
