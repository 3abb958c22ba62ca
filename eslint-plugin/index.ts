import type { ESLint, Linter, Rule as ESLintRule } from "eslint";
import { SETTINGS_KEY as PREFIX } from "../project/defaults";
import { RULES } from "../transforms/check/find-problems";
import type { Rule } from "../transforms/check/rule";
import { type Range, rangeOf } from "../transforms/syntax/range";
import { checkFile, type FileProblem, forgetFile } from "./file-checks";

interface Plugin extends ESLint.Plugin {
  rules: Record<string, ESLintRule.RuleModule>;
  configs: { recommended: Linter.Config; "legacy-recommended": Linter.LegacyConfig };
}

const { name, version } = require("../../package.json") as { name: string; version: string };

const ALL_RULES: Linter.RulesRecord = Object.fromEntries(
  RULES.map((rule) => [`${PREFIX}/${rule.name}`, "error"]),
);

const plugin: Plugin = {
  meta: { name, version, namespace: PREFIX },
  rules: Object.fromEntries(RULES.map((rule) => [rule.name, createRule(rule)])),
  configs: {
    recommended: { name: `${PREFIX}/recommended`, rules: ALL_RULES },
    // .eslintrc finds a plugin by the name of its package, so this one is installed as eslint-plugin-inline-memo.
    "legacy-recommended": { plugins: [PREFIX], rules: ALL_RULES },
  },
};
plugin.configs.recommended.plugins = { [PREFIX]: plugin };

function createRule(rule: Rule): ESLintRule.RuleModule {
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
        const { problems, failure } = checkFile(context);
        if (failure) {
          context.report({ loc: { line: 1, column: 0 }, messageId: "unchecked", data: { failure } });
        }
        for (const problem of problems) if (problem.rule === rule) report(problem, context);
      },
      "Program:exit": () => forgetFile(context),
    }),
  };
}

function report(problem: FileProblem, context: ESLintRule.RuleContext): void {
  const { sourceCode } = context;
  const { message, remedy, repair } = problem;
  const at = rangeOf(problem.at);
  const fix = (): ESLintRule.Fix => differenceOf(sourceCode.text, problem.repairedText(), at);
  context.report({
    loc: { start: sourceCode.getLocFromIndex(at.start), end: sourceCode.getLocFromIndex(at.end) },
    messageId: "finding",
    data: { message, remedy },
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

// One object for `require` and `import`, because ESLint refuses two plugins under one name.
export = plugin;
