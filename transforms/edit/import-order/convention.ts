/** What an import's place may depend on. */
export interface ImportEntry {
  source: string;
  isType: boolean;
  /** `import "./polyfill"` */
  isBare: boolean;
  /** It is named like a package, but leads to the project's own code: an alias, or a workspace's package. */
  isOwn: boolean;
}

/** What stands between two imports. */
export interface Gap {
  hasBlankLine: boolean;
  hasBareImport: boolean;
}

/** One way to keep imports in order, as a tool checks it. */
export interface Convention {
  /** Whether the tool sorts `import "x"` with the others. */
  sortsBareImports: boolean;
  /** Whether `second` may be the next import after `first`. */
  allows(first: ImportEntry, second: ImportEntry, gap: Gap): boolean;
}

export const isRelative = (source: string): boolean => /^\.\.?(?:\/|$)/.test(source);
export const isStyleSheet = (source: string): boolean => /\.(?:[ps]?css|less|sass|sss|styl)$/.test(source);

/** Compares by the first place where the lists differ. A list comes before the longer ones that start with it. */
export function compareLists<Item extends string | number>(a: Item[], b: Item[]): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    if (a[at] !== b[at]) return (a[at] as Item) < (b[at] as Item) ? -1 : 1;
  }
  return a.length - b.length;
}
