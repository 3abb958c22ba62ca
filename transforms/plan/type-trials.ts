import type { NodePath } from "@babel/traverse";
import { hasInferredParameter } from "../syntax/nodes";
import { type Located, startOf } from "../syntax/range";
import { containsAny } from "../syntax/tree";

/** Lets a site offer rewrites whose types only the project's TypeScript can judge. */
export class TypeTrials {
  /** How many variants each site offered, by its offset, in the order asked. */
  readonly offers = new Map<number, number>();
  /** Where the sites in doubt are reported. */
  readonly doubts = new Set<number>();
  /** Whether a site has parameters that could lose their types. */
  hasInferredParameters = false;
  /** Otherwise a parameter may turn into `any` wherever TypeScript accepts that. */
  watchesParameters = true;
  /** Whether the text for the compiler differs from the output, by code that only asks it something. */
  hasProbes = false;

  constructor(
    private readonly canCheck: () => boolean,
    private readonly choices: ReadonlyMap<number, number> = new Map(),
    /** Set for an attempt that only the compiler sees. */
    readonly showsProbes = false,
  ) {}

  /**
   * The first of `variants` that adds no type error, if any; `unchecked` where there is no TypeScript to ask.
   * The report then marks the change or skip that starts at `reportedAt`, or is the last to start before it.
   */
  pick<Variant>(
    site: NodePath,
    variants: Variant[],
    unchecked: Variant | undefined,
    reportedAt: Located = site,
  ): Variant | undefined {
    this.doubts.add(startOf(reportedAt));
    if (!this.canCheck()) return unchecked;
    this.hasInferredParameters ||= this.watchesParameters && containsAny(site.node, hasInferredParameter);
    this.offers.set(startOf(site), variants.length);
    return variants[this.choices.get(startOf(site)) ?? 0];
  }
}
