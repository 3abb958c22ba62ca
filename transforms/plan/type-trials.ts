import { type Located, startOf } from "../syntax/range";

/** Lets a site offer rewrites whose types only the project's TypeScript can judge. */
export class TypeTrials {
  /** How many variants each site offered, by its offset, in the order asked. */
  readonly offers = new Map<number, number>();

  constructor(
    private readonly canCheck: () => boolean,
    private readonly choices: ReadonlyMap<number, number> = new Map(),
  ) {}

  /** The first of `variants` that adds no type error, if any; `unchecked` where there is no TypeScript to ask. */
  pick<Variant>(site: Located, variants: Variant[], unchecked: Variant | undefined): Variant | undefined {
    if (!this.canCheck()) return unchecked;
    this.offers.set(startOf(site), variants.length);
    return variants[this.choices.get(startOf(site)) ?? 0];
  }
}
