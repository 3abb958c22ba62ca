import type { TypeChecker } from "../plan/project/types";

export type Choice = [site: number, variant: number];

/**
 * The best variant of each site that compiles, for a file that fails with all its first variants. A site with
 * no choice is given up. Each call of the checker may cost a round of the compiler, so each asks all it can.
 */
export function chooseVariants(
  offers: ReadonlyMap<number, number>,
  outputOf: (choices: Choice[]) => string,
  checker: TypeChecker,
): Choice[] {
  const variantsOf = (site: number): Choice[] =>
    Array.from({ length: offers.get(site) ?? 0 }, (_, variant) => [site, variant]);
  // An error that is there with every site given up is no site's doing.
  const baseline = outputOf([]);
  const thatCompile = (candidates: Choice[], accepted: Choice[]): Choice[] => {
    const outputs = candidates.map((choice) => outputOf([...accepted, choice]));
    const fails = checker.findNewErrors(baseline, outputs);
    return candidates.filter((_, index) => !fails[index]);
  };

  const sites = [...offers.keys()];
  const firstVariants = sites.flatMap((site) => variantsOf(site).slice(0, 1));
  const innocent = sites.length > 1 ? thatCompile(firstVariants, []) : [];
  const suspects = sites.filter((site) => !innocent.some(([other]) => other === site));
  const laterVariants = suspects.flatMap((site) => variantsOf(site).slice(1));
  const working = [...innocent, ...thatCompile(laterVariants, innocent)];
  const best = sites.flatMap((site) => working.filter(([other]) => other === site).slice(0, 1));
  if (best.length <= 1 || !checker.findNewErrors(baseline, [outputOf(best)])[0]) return best;

  // Some sites depend on each other, so they are added one at a time.
  const accepted: Choice[] = [];
  for (const [site] of best) accepted.push(...thatCompile(variantsOf(site), accepted).slice(0, 1));
  return accepted;
}
