export const LIBRARY = "use-inline-memo";

export const TARGETS = ["components", "memoized", "all"] as const;
export const ALLOWANCES = ["eager-evaluation", "stale-runtime"] as const;

export type TransformName =
  "to-inline" | "wrap-props" | "from-inline" | "add-hook" | "explicit-keys" | "check";
export type SourceCommand = TransformName | "migrate";

export interface TransformOptions {
  shared: boolean;
  targets: (typeof TARGETS)[number];
  /** Prop name patterns; empty means the style and handler props. */
  props: string[];
  unwrap: boolean;
  remove: boolean;
  fix: boolean;
  explicitKeys: boolean;
  importSource: string;
  allow: (typeof ALLOWANCES)[number][];
}

export class OptionError extends Error {}

/** Reads flags as yargs or jscodeshift hand them over: either spelling, lists repeated or comma-separated. */
export function readOptions(flags: Readonly<Record<string, unknown>>): TransformOptions {
  const isOn = (value: unknown): boolean => value === true || value === "true";
  const importSource = flags["import-source"] ?? flags.importSource ?? LIBRARY;
  if (typeof importSource !== "string" || importSource === "") {
    throw new OptionError("--import-source takes one module name.");
  }
  return {
    shared: isOn(flags.shared),
    targets: oneOf("targets", String(flags.targets ?? "components"), TARGETS),
    props: listOf(flags.props),
    unwrap: isOn(flags.unwrap),
    remove: isOn(flags.remove),
    fix: isOn(flags.fix),
    explicitKeys: isOn(flags["explicit-keys"] ?? flags.explicitKeys),
    importSource,
    allow: listOf(flags.allow).map((value) => oneOf("allow", value, ALLOWANCES)),
  };
}

function listOf(value: unknown): string[] {
  return [value ?? []]
    .flat()
    .flatMap((entry) => String(entry).split(","))
    .map((entry) => entry.trim())
    .filter(Boolean);
}

function oneOf<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (!choice) throw new OptionError(`--${flag} takes ${choices.join(" or ")}, not "${value}".`);
  return choice;
}
