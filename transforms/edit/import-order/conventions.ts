import type { ImportOrderOptions, ImportSorter } from "../../plan/project/tooling";
import { biomeOrder } from "./biome";
import type { Convention } from "./convention";
import { importOrder } from "./eslint-plugin-import";
import { simpleImportSort } from "./simple-import-sort";

/** What the project's settings may mean. Empty if they make no sense, which is the linter's to report. */
export function conventionsOf({ tool, options }: ImportSorter): Convention[] {
  try {
    if (tool === "import/order") return [importOrder(options, true), importOrder(options, false)];
    return [tool === "biome" ? biomeOrder(options.groups) : simpleImportSort(options.groups)];
  } catch {
    return [];
  }
}

const BY_DISTANCE = ["builtin", "external", "internal", "parent", "sibling", "index"];
const PATHS_TOGETHER = ["builtin", "external", "internal", ["parent", "sibling", "index"]];
const REACT_FIRST: ImportOrderOptions = {
  pathGroups: [{ pattern: "react", group: "external", position: "before" }],
  pathGroupsExcludedImportTypes: [],
  distinctGroup: false,
};

/** The usual settings of `import/order`: one choice from each row. */
const USUAL_CHOICES: ImportOrderOptions[][] = [
  [{ groups: BY_DISTANCE }, { groups: [...BY_DISTANCE, "type"] }, { groups: PATHS_TOGETHER }],
  [
    {},
    { alphabetize: { order: "asc", caseInsensitive: true } },
    { alphabetize: { order: "asc" }, ...REACT_FIRST },
  ],
  [{}, { "newlines-between": "always" }],
];

const USUAL_SETTINGS = USUAL_CHOICES.reduce((chosen, row) =>
  chosen.flatMap((options) => row.map((choice) => ({ ...options, ...choice }))),
);

/** The tools' defaults and usual settings, for a file whose project does not show its own. */
export const USUAL_CONVENTIONS: Convention[] = [
  simpleImportSort(),
  biomeOrder(),
  ...[{}, ...USUAL_SETTINGS].map((options) => importOrder(options, true)),
];

/** Packages, the project's own modules, paths, and then types: the order for a file that keeps to none. */
export const LOOSE_CONVENTION = importOrder({ groups: [...BY_DISTANCE, "type"] }, true);
