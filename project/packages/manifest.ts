import path from "node:path";
import { LIBRARY } from "../../transforms/plan/options";
import { ProjectFileError, readText, unlessBroken } from "./files";

/** Users write these files, so every field is checked where it is read. */
export type Fields = Readonly<Record<string, unknown>>;

/** In the order in which they win when a package is listed twice. */
export const DEPENDENCY_SECTIONS = [
  "optionalDependencies",
  "dependencies",
  "devDependencies",
  "peerDependencies",
] as const;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function fieldsOf(value: unknown): Fields {
  return isFields(value) ? value : {};
}

export function manifestPath(directory: string): string {
  return path.join(directory, "package.json");
}

export function readManifest(directory: string): Fields | undefined {
  return readFields(manifestPath(directory), "JSON", JSON.parse);
}

export function pnpmSettingsPath(directory: string): string {
  return path.join(directory, "pnpm-workspace.yaml");
}

export function readPnpmSettings(directory: string): Fields | undefined {
  return readFields(pnpmSettingsPath(directory), "YAML", (text) => {
    const yaml: typeof import("yaml") = require("yaml");
    return yaml.parse(text, { logLevel: "error" }) ?? {};
  });
}

export function declaredSpec(manifest: Fields | undefined, name: string = LIBRARY): string | undefined {
  return DEPENDENCY_SECTIONS.map((section) => fieldsOf(manifest?.[section])[name]).find(
    (spec) => typeof spec === "string",
  );
}

export function dependenciesOf(manifest: Fields | undefined): string[] {
  return DEPENDENCY_SECTIONS.flatMap((section) => Object.keys(fieldsOf(manifest?.[section])));
}

/** The commands of a package's scripts, one on each line. */
export function scriptsOf(directory: string): string {
  return Object.values(fieldsOf(unlessBroken(() => readManifest(directory))?.scripts)).join("\n");
}

function readFields(filePath: string, format: string, parse: (text: string) => unknown): Fields | undefined {
  const text = readText(filePath);
  if (text === undefined) return undefined;
  let value: unknown;
  try {
    value = parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new ProjectFileError(filePath, `is not valid ${format}`, error);
  }
  if (!isFields(value)) throw new ProjectFileError(filePath, "does not hold an object");
  return value;
}
