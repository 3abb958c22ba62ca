import type { TypeChecker } from "../plan/project/types";
import { TypeTrials } from "../plan/type-trials";

type Choice = [site: number, variant: number];

const GIVEN_UP = -1;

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
  const firstChoices = new TypeTrials(canCheck);
  const first = attempt(firstChoices);
  const checker = firstChoices.offers.size > 0 ? getChecker() : undefined;
  if (!checker?.findNewErrors(original, [first.output])[0]) return first;

  const sites = [...firstChoices.offers.keys()];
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
    open = open.filter((site, index) => failed[index] && variant + 1 < (firstChoices.offers.get(site) ?? 0));
  }
  const together = sites.flatMap((site): Choice[] =>
    passing.has(site) ? [[site, passing.get(site) ?? 0]] : [],
  );
  if (!failures([together])[0]) return attemptWith(together);

  // Some sites depend on each other, so they are added one at a time.
  const accepted: Choice[] = [];
  for (const [site] of together) {
    const variants = Array.from({ length: firstChoices.offers.get(site) ?? 0 }, (_, variant): Choice => [
      site,
      variant,
    ]);
    const best = variants[failures(variants.map((choice) => [...accepted, choice])).indexOf(false)];
    if (best) accepted.push(best);
  }
  return attemptWith(accepted);
}
