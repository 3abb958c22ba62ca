import type { ImportSorter } from "../../plan/project/tooling";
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

/** Packages, the project's own modules, paths, and then types: the kinds of a file that has no sorter. */
export const BY_KIND = importOrder(
  { groups: ["builtin", "external", "internal", "parent", "sibling", "index", "type"] },
  true,
);
export const BY_NAME = biomeOrder();
