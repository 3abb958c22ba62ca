import type { TypeChecker } from "./project";
import { type Located, startOf } from "./range";

const GIVEN_UP = -1;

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

/**
 * Runs `attempt` until its output adds no type error. Most files pass at once; otherwise the sites are
 * halved, so a few awkward ones among many cost a few checks each.
 */
export function settleTypes<Outcome extends { output: string }>(
  original: string,
  getChecker: () => TypeChecker | undefined,
  attempt: (trials: TypeTrials) => Outcome,
): Outcome {
  const canCheck = (): boolean => getChecker() !== undefined;
  const hopeful = new TypeTrials(canCheck);
  const first = attempt(hopeful);
  const checker = hopeful.offers.size > 0 ? getChecker() : undefined;
  if (!checker?.findsNewErrors(original, first.output)) return first;

  const sites = [...hopeful.offers.keys()];
  let choices = new Map(sites.map((site) => [site, GIVEN_UP]));
  let accepted = attempt(new TypeTrials(canCheck, choices));

  const accepts = (group: number[], variant: number): boolean => {
    const trialChoices = new Map([...choices, ...group.map((site) => [site, variant] as const)]);
    const outcome = attempt(new TypeTrials(canCheck, trialChoices));
    // An error that the accepted text already has is not this group's doing.
    const isWorse = [original, accepted.output].every((text) => checker.findsNewErrors(text, outcome.output));
    if (!isWorse) [choices, accepted] = [trialChoices, outcome];
    return !isWorse;
  };
  const settle = (group: number[]): void => {
    const [site] = group;
    if (site === undefined || accepts(group, 0)) return;
    if (group.length === 1) {
      const variants = hopeful.offers.get(site) ?? 0;
      for (let variant = 1; variant < variants && !accepts(group, variant);) variant++;
      return;
    }
    settle(group.slice(0, group.length >> 1));
    settle(group.slice(group.length >> 1));
  };
  settle(sites);
  return accepted;
}
