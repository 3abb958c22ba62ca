import type { Rule as ESLintRule } from "eslint";
import type { Rule } from "../transforms/check/rule";
import { type Range, rangeOf } from "../transforms/syntax/range";
import type { FileChecks, FileProblem } from "./file-checks";

export function createRule(rule: Rule, checks: FileChecks): ESLintRule.RuleModule {
  return {
    meta: {
      type: "problem",
      docs: { description: rule.meaning, recommended: true },
      fixable: "code",
      hasSuggestions: true,
      schema: [],
      messages: {
        finding: "{{message}} {{remedy}}",
        repair: "{{title}}",
        unchecked: "This file was not checked. {{failure}}",
      },
    },
    create: (context) => ({
      Program() {
        const { problems, failure } = checks.of(context);
        if (failure) {
          context.report({ loc: { line: 1, column: 0 }, messageId: "unchecked", data: { failure } });
        }
        for (const problem of problems) if (problem.rule === rule) report(problem, context);
      },
      "Program:exit": () => checks.forget(context),
    }),
  };
}

function report(problem: FileProblem, context: ESLintRule.RuleContext): void {
  const { sourceCode } = context;
  const { message, repair, rule } = problem;
  const at = rangeOf(problem.at);
  const fix = (): ESLintRule.Fix => differenceOf(sourceCode.text, problem.repairedText(), at);
  context.report({
    loc: { start: sourceCode.getLocFromIndex(at.start), end: sourceCode.getLocFromIndex(at.end) },
    messageId: "finding",
    data: { message, remedy: rule.remedy },
    fix: repair?.isSafe ? fix : null,
    suggest: repair && !repair.isSafe ? [{ messageId: "repair", data: { title: repair.title }, fix }] : [],
  });
}

/** It takes in all of `at`, so that ESLint applies two repairs of one place in two passes. */
function differenceOf(before: string, after: string, at: Range): ESLintRule.Fix {
  const growth = after.length - before.length;
  let start = 0;
  while (start < at.start && before[start] === after[start]) start++;
  let end = before.length;
  while (end > at.end && end + growth > start && before[end - 1] === after[end + growth - 1]) end--;
  return { range: [start, end], text: after.slice(start, end + growth) };
}
