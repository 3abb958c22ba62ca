import type { ChosenPlace } from "./chosen-place";

export const LIBRARY = "use-inline-memo";

export const TARGETS = ["components", "memoized", "all"] as const;
export const ALLOWANCES = ["eager-evaluation", "stale-runtime", "untracked-value"] as const;
export const RUNTIME_FORMS = ["package", "source"] as const;
export const TYPE_MODES = ["auto", "off"] as const;
export const DEFAULT_MAX_LINES = 20;
export const DEFAULT_TOP = 20;

export interface TransformOptions {
  shared: boolean;
  lazy: boolean;
  targets: (typeof TARGETS)[number];
  /** Prop name patterns; empty means the style and handler props. */
  props: string[];
  complete: boolean;
  /** A longer value stays a hook. */
  maxLines: number;
  /**
   * Undefined leaves the choice to what the project can take. "source-if-new" is no value of the flag: a package
   * keeps the form that it has, and a new one gets the source file.
   */
  runtime: (typeof RUNTIME_FORMS)[number] | "source-if-new" | undefined;
  /** The run may not add or update the runtime. */
  noSetup: boolean;
  types: (typeof TYPE_MODES)[number];
  unwrap: boolean;
  prune: boolean;
  /** The project plans to use React Compiler, so it has a say even where it is not set up yet. */
  reactCompiler: boolean;
  /** The file or folder of the recording that `optimize` follows. */
  profile: string | undefined;
  /** How many changes `optimize` makes at most. */
  top: number | undefined;
  /** Where `optimize` acts. The command works that out from all files; it is no flag. */
  places?: ChosenPlace[];
  /** Whether the proof may use the grants that only some runs of `optimize` get. It is no flag. */
  widerGrants?: boolean;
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
    lazy: isOn(flags.lazy),
    targets: oneOf("targets", String(flags.targets ?? "components"), TARGETS),
    props: listOf(flags.props),
    complete: isOn(flags.complete),
    maxLines: countOf("max-lines", flags["max-lines"] ?? flags.maxLines ?? DEFAULT_MAX_LINES),
    runtime: flags.runtime === undefined ? undefined : oneOf("runtime", String(flags.runtime), RUNTIME_FORMS),
    noSetup: isOn(flags["no-setup"] ?? flags.noSetup),
    types: oneOf("types", String(flags.types ?? "auto"), TYPE_MODES),
    unwrap: isOn(flags.unwrap),
    prune: isOn(flags.prune),
    reactCompiler: isOn(flags["react-compiler"] ?? flags.reactCompiler),
    profile: flags.profile === undefined ? undefined : String(flags.profile),
    top: flags.top === undefined ? undefined : countOf("top", flags.top),
    remove: isOn(flags.remove),
    fix: isOn(flags.fix),
    explicitKeys: isOn(flags["explicit-keys"] ?? flags.explicitKeys),
    importSource,
    allow: listOf(flags.allow).map((value) => oneOf("allow", value, ALLOWANCES)),
  };
}

export function countOf(flag: string, value: unknown): number {
  if (/^[1-9]\d*$/.test(String(value))) return Number(value);
  throw new OptionError(`--${flag} takes a whole number from 1 up, not "${String(value)}".`);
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
