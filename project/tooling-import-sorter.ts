import { parse } from "jsonc-parser";
import path from "node:path";
import type { ImportSorter } from "../transforms/plan/project/tooling";
import { readText } from "./packages/files";
import { type Fields, fieldsOf } from "./packages/manifest";
import { projectAncestorsOf } from "./packages/workspace";
import { findRuleSetting } from "./tooling-eslint-rules";

const ESLINT_RULES = /\b(?:import(?:-x)?\/order|simple-import-sort\/imports)\b/;

/** The tool that checks the order of a package's imports, from the nearest config that names one. */
export function importSorterIn(packageDirectory: string): ImportSorter | undefined {
  for (const directory of projectAncestorsOf(packageDirectory)) {
    const sorter = eslintSorterIn(directory) ?? biomeSorterIn(directory);
    if (sorter) return sorter;
  }
  return undefined;
}

function eslintSorterIn(directory: string): ImportSorter | undefined {
  const setting = findRuleSetting(directory, ESLINT_RULES);
  const tool = setting?.rule.endsWith("/order") ? "import/order" : "simple-import-sort";
  return setting && { tool, options: setting.options };
}

function biomeSorterIn(directory: string): ImportSorter | undefined {
  const text = readText(path.join(directory, "biome.json")) ?? readText(path.join(directory, "biome.jsonc"));
  if (text === undefined) return undefined;
  const at = (...keys: string[]): unknown => keys.reduce((value, key) => fieldsOf(value)[key], parse(text));
  const action = at("assist", "actions", "source", "organizeImports");
  const switches = [
    action,
    fieldsOf(action).level,
    at("assist", "enabled"),
    at("organizeImports", "enabled"),
  ];
  // A nested config that says nothing about imports leaves them to the root's.
  const defers = action === undefined && (at("root") === false || at("extends") === "//");
  if (defers || switches.includes("off") || switches.includes(false)) return undefined;
  const options: Fields = fieldsOf(fieldsOf(action).options);
  return { tool: "biome", options };
}
