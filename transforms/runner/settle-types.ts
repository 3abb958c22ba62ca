import { type Function as FunctionNode, getBindingIdentifiers } from "@babel/types";
import type { Plan } from "../plan/plan";
import { CompilerFailure, type TypeChecker } from "../plan/project/types";
import { insert, splice, type TextEdit } from "../plan/text-edit";
import { TypeTrials } from "../plan/type-trials";
import type { UncheckedCause } from "../plan/unchecked";
import { lacksAnnotation } from "../syntax/nodes";
import { endOf, firstIndexWhere, startOf } from "../syntax/range";
import { parseIfPossible, type SourceFile } from "../syntax/source-file";
import { type Choice, chooseVariants } from "./choose-variants";
import { excerptsOf } from "./excerpt";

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
  const attemptWith = (choices: Choice[], showsProbes = false): Result =>
    attempt(new TypeTrials(() => true, new Map([...givenUp, ...choices]), showsProbes));
  try {
    const shownAfter = textForCompiler(file, first, trials);
    const probed = trials.hasProbes ? attempt(new TypeTrials(() => true, new Map(), true)) : first;
    const [fails] = checker.findNewErrors(shownAfter([]), [shownAfter(probed.edits)]);
    const outputOf = (choices: Choice[]): string => shownAfter(attemptWith(choices, true).edits);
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

/** An index outside a tuple, if the variable is `any` or `never`. Real code rarely has this error. */
const probeOf = (name: string): string =>
  `{ type _ = [0][0 extends 1 & typeof ${name} ? 1 : [typeof ${name}] extends [never] ? 1 : 0]; }`;

/**
 * A parameter whose context makes it `any` or `never` is no error, even under `strict`. In the text that this gives,
 * it is one. Asking the compiler for the parameters' types instead would check the file a second time.
 */
function withParameterProbes(path: string, text: string): string {
  const file = parseIfPossible(path, text);
  const functions =
    file?.index.ofTypes(["ArrowFunctionExpression", "FunctionExpression", "ObjectMethod"]) ?? [];
  const probes = functions.flatMap(({ node }) => probesFor(node as FunctionNode));
  return splice(text, { start: 0, end: text.length }, probes);
}

function probesFor(fn: FunctionNode): TextEdit[] {
  const probes = fn.params
    .filter(lacksAnnotation)
    .flatMap((parameter) => Object.keys(getBindingIdentifiers(parameter)))
    .map(probeOf)
    .join(" ");
  if (!probes) return [];
  if (fn.body.type === "BlockStatement") return [insert(startOf(fn.body) + 1, probes)];
  // No line break is added, so that a `@ts-expect-error` keeps its line.
  const start = (fn.body.extra?.parenStart as number | undefined) ?? startOf(fn.body);
  return [insert(start, `{ ${probes} return `), insert(endOf(fn), " }")];
}
