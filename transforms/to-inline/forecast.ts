import type { NodePath } from "@babel/traverse";
import type { MemoHookCall } from "../analysis/react/memo-hooks";
import { type Forecast, WIDER_RUNS, type WiderRun } from "../plan/forecast";
import type { Context } from "../plan/plan";
import { Refusal } from "../plan/refusal";
import { TypeTrials } from "../plan/type-trials";
import type { Candidates } from "./candidates";
import { decideAll, type Decisions } from "./decide";

const REJECTED = -1;

/** Decides again with more flags, for each hook by its call. TypeScript is not asked, as that is what takes time. */
export function forecastsFor(
  hooks: MemoHookCall[],
  candidates: Candidates,
  context: Context,
): Map<NodePath, Forecast> {
  const { file, options, project } = context;
  const forecasts = new Map<NodePath, Forecast>(hooks.map(({ call }) => [call, {}]));
  const canCheck = (): boolean => typeof project.typeCheckerFor(file.path) === "object";

  for (const run of Object.keys(WIDER_RUNS) as WiderRun[]) {
    const added = Object.keys(WIDER_RUNS[run]) as ("shared" | "lazy")[];
    if (added.some((flag) => options[flag])) continue;
    const decideWith = (types: TypeTrials): Decisions =>
      decideAll(hooks, candidates, { ...options, ...WIDER_RUNS[run] }, { ...context, types });
    const accepting = new TypeTrials(canCheck);
    const atBest = decideWith(accepting);
    const rejections = new Map([...accepting.offers.keys()].map((site) => [site, REJECTED]));
    const atWorst = rejections.size > 0 ? decideWith(new TypeTrials(canCheck, rejections)) : atBest;
    for (const hook of hooks) {
      const isSure = !(atWorst.get(hook) instanceof Refusal);
      const outcome = isSure ? "converted" : "converted-if-it-compiles";
      (forecasts.get(hook.call) as Forecast)[run] = atBest.get(hook) instanceof Refusal ? "stays" : outcome;
    }
  }
  return forecasts;
}
