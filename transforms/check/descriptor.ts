import { mayHaveInlineCalls } from "../analysis/react/mentions-runtime";
import type { Context } from "../plan/plan";
import type { Transform } from "../plan/transform";
import { findProblems } from "./find-problems";
import { planRepairs } from "./plan-repairs";
import type { Found } from "./rule";
import { isRuleDisabled } from "./suppressions";

export const check: Transform = {
  name: "check",
  summary: "Find mistakes in memo.key() calls",
  ownFlags: ["fix"],
  examples: [
    ["src --format github", "Annotate a pull request"],
    ["src --fix --dry", "See the repairs"],
  ],
  addsCalls: true,
  mayHaveWork: mayHaveInlineCalls,
  plan,
};

function plan(context: Context): void {
  const { file, options, plan } = context;
  const isTaken = ({ site, earlier }: Found): boolean =>
    [site, earlier].some((call) => call && plan.takes(call.path));
  const problems = findProblems(context).filter(
    (problem) => isTaken(problem) && !isRuleDisabled(problem, file),
  );
  for (const problem of problems) {
    const { site, group, rule, message, remedy } = problem;
    plan.find(site.path, {
      component: group.component?.name ?? null,
      key: site.key ?? null,
      reason: rule.name,
      message,
      remedy,
      fixable: isFixable(problem),
      fixed: options.fix && isFixable(problem),
    });
  }
  if (options.fix) planRepairs(problems.filter(isFixable), context);
}

const isFixable = ({ repair }: Found): boolean => repair?.isSafe === true;
