import type { Plan } from "../plan/plan";
import { CompilerFailure, type TypeChecker } from "../plan/project/types";
import type { TextEdit } from "../plan/text-edit";
import { TypeTrials } from "../plan/type-trials";
import type { UncheckedCause } from "../plan/unchecked";
import { firstIndexWhere } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { type Choice, chooseVariants } from "./choose-variants";
import { excerptsOf } from "./excerpt";
import { withParameterProbes } from "./probe-parameters";

const GIVEN_UP = -1;

interface Attempt {
  plan: Plan;
  edits: TextEdit[];
}

/** Runs `attempt` until its output adds no type error. Sites that no compiler answers for are marked. */
export function settleTypes<Result extends Attempt>(
  file: SourceFile,
  findChecker: () => TypeChecker | UncheckedCause,
  attempt: (trials: TypeTrials) => Result,
): Result {
  // Most files have no site in doubt, and never look for a compiler.
  const trials = new TypeTrials(() => typeof findChecker() === "object");
  const first = attempt(trials);
  if (trials.doubts.size === 0) return first;
  const checker = findChecker();
  if (typeof checker !== "object") return marked(first, trials, checker);

  const givenUp = [...trials.offers.keys()].map((site): Choice => [site, GIVEN_UP]);
  const attemptWith = (choices: Choice[]): Result =>
    attempt(new TypeTrials(() => true, new Map([...givenUp, ...choices])));
  try {
    const shownAfter = textForCompiler(file, first, trials);
    const [fails] = checker.findNewErrors(shownAfter([]), [shownAfter(first.edits)]);
    const outputOf = (choices: Choice[]): string => shownAfter(attemptWith(choices).edits);
    const settled = fails ? attemptWith(chooseVariants(trials.offers, outputOf, checker)) : first;
    return marked(settled, trials, checker.blindSpot);
  } catch (error) {
    if (!(error instanceof CompilerFailure)) throw error;
    return settleTypes(file, () => "compiler-failed", attempt);
  }
}

function textForCompiler(
  file: SourceFile,
  first: Attempt,
  trials: TypeTrials,
): (edits: TextEdit[]) => string {
  const excerptAfter = excerptsOf(file, first.edits, [...trials.doubts]);
  return (edits) =>
    trials.hasInferredParameters ? withParameterProbes(file.path, excerptAfter(edits)) : excerptAfter(edits);
}

function marked<Result extends Attempt>(
  result: Result,
  { doubts }: TypeTrials,
  cause: UncheckedCause | undefined,
): Result {
  if (!cause) return result;
  const entries = [...result.plan.changes, ...result.plan.skipped].sort((a, b) => a.offset - b.offset);
  for (const doubt of doubts) {
    const entry = entries[firstIndexWhere(entries, ({ offset }) => offset > doubt) - 1];
    if (entry) entry.unchecked = cause;
  }
  return result;
}
