import { declaredSpec, fieldsOf, readManifest, readPnpmSettings } from "./manifest";
import { workspaceMembersOf } from "./workspace";

/** Whether the packages installed from `root` ask for Reacts that one copy cannot satisfy. */
export function hasSeveralReacts(root: string): boolean {
  const specs = [root, ...workspaceMembersOf(root)].map((directory) => reactSpecOf(directory, root));
  const majors = specs.flatMap((spec) => /^[~^]?(\d+)[\w.-]*$/.exec(spec)?.[1] ?? []);
  const pinned = specs.filter((spec) => /^\d+\.\d+\.\d/.test(spec));
  return new Set(majors).size > 1 || new Set(pinned).size > 1;
}

function reactSpecOf(directory: string, root: string): string {
  const spec = declaredSpec(readManifest(directory), "react") ?? "";
  if (!spec.startsWith("catalog:")) return spec;
  const settings = readPnpmSettings(root) ?? fieldsOf(readManifest(root)?.workspaces);
  const catalog = fieldsOf(settings.catalogs)[spec.slice("catalog:".length) || "default"] ?? settings.catalog;
  return String(fieldsOf(catalog).react);
}
