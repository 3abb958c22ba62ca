import type { TypeChecker } from "./project";
import { type Located, startOf } from "./range";

type Choice = [site: number, variant: number];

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
 * Runs `attempt` until its output adds no type error. Most files pass at once. Otherwise each site is tried on
 * its own, a variant per round, because the texts of one round are checked together.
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
  if (!checker?.findNewErrors(original, [first.output])[0]) return first;

  const sites = [...hopeful.offers.keys()];
  const attemptWith = (choices: Choice[]): Outcome =>
    attempt(
      new TypeTrials(canCheck, new Map([...sites.map((site): Choice => [site, GIVEN_UP]), ...choices])),
    );
  // An error that is there with every site given up is no site's doing.
  const baseline = attemptWith([]).output;
  const failures = (trials: Choice[][]): boolean[] => {
    const outputs = trials.map((choices) => attemptWith(choices).output);
    const againstOriginal = checker.findNewErrors(original, [...outputs, baseline]);
    return checker
      .findNewErrors(baseline, outputs)
      .map((fails, index) => fails && againstOriginal[index] === true);
  };

  const passing = new Map<number, number>();
  for (let variant = 0, open = sites; open.length > 0; variant++) {
    const failed = failures(open.map((site) => [[site, variant]]));
    for (const site of open.filter((_, index) => !failed[index])) passing.set(site, variant);
    open = open.filter((site, index) => failed[index] && variant + 1 < (hopeful.offers.get(site) ?? 0));
  }
  const together = sites.flatMap((site): Choice[] =>
    passing.has(site) ? [[site, passing.get(site) ?? 0]] : [],
  );
  if (!failures([together])[0]) return attemptWith(together);

  // Some sites depend on each other, so they are added one at a time.
  const accepted: Choice[] = [];
  for (const [site] of together) {
    const variants = Array.from({ length: hopeful.offers.get(site) ?? 0 }, (_, variant): Choice => [
      site,
      variant,
    ]);
    const best = variants[failures(variants.map((choice) => [...accepted, choice])).indexOf(false)];
    if (best) accepted.push(best);
  }
  return attemptWith(accepted);
}
