import type { ESLint, Linter, Rule } from "eslint";
import { RULES } from "../transforms/check/find-problems";
import { createRule } from "./create-rule";
import { FileChecks } from "./file-checks";
import { PREFIX } from "./settings";

interface Plugin extends ESLint.Plugin {
  rules: Record<string, Rule.RuleModule>;
  configs: { recommended: Linter.Config };
}

const { name, version } = require("../../package.json") as { name: string; version: string };
const checks = new FileChecks();

const plugin: Plugin = {
  meta: { name, version, namespace: PREFIX },
  rules: Object.fromEntries(RULES.map((rule) => [rule.name, createRule(rule, checks)])),
  configs: {
    recommended: {
      name: `${PREFIX}/recommended`,
      rules: Object.fromEntries(RULES.map((rule) => [`${PREFIX}/${rule.name}`, "error"])),
    },
  },
};
plugin.configs.recommended.plugins = { [PREFIX]: plugin };

// One object for `require` and `import`, because ESLint refuses two plugins under one name.
export = plugin;
