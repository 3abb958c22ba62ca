import type { ImportSorter } from "../../transforms/plan/project/tooling";
import { fieldsOf } from "../packages/manifest";
import { projectAncestorsOf } from "../packages/workspace";
import { biomeSettingsIn, configsIn, ESLINT_CONFIG, isOff, settingsIn } from "./configs";

const ESLINT_RULES = /import(?:-x)?\/order|simple-import-sort\/imports/;

/** The tool that checks the order of a package's imports, from the nearest config that names one. */
export function importSorterIn(packageDirectory: string): ImportSorter | undefined {
  for (const directory of projectAncestorsOf(packageDirectory)) {
    const sorter = eslintSorterIn(directory) ?? biomeSorterIn(directory);
    if (sorter) return sorter;
  }
  return undefined;
}

function eslintSorterIn(directory: string): ImportSorter | undefined {
  const settings = settingsIn(configsIn(directory, ESLINT_CONFIG), ESLINT_RULES);
  const rule = settings.find(
    ({ name, value }, index) =>
      value !== undefined && !settings.slice(0, index + 1).some((one) => one.name === name && isOff(one)),
  );
  const tool = rule?.name.endsWith("/order") ? "import/order" : "simple-import-sort";
  return rule && { tool, options: fieldsOf([rule.value].flat()[1]) };
}

function biomeSorterIn(directory: string): ImportSorter | undefined {
  const at = biomeSettingsIn(directory);
  if (!at) return undefined;
  const action = at("assist.actions.source.organizeImports");
  const switches = [action, fieldsOf(action).level, at("assist.enabled"), at("organizeImports.enabled")];
  // A nested config that says nothing about imports leaves them to the root's.
  const defers = action === undefined && (at("root") === false || at("extends") === "//");
  if (defers || switches.includes("off") || switches.includes(false)) return undefined;
  return { tool: "biome", options: fieldsOf(fieldsOf(action).options) };
}
