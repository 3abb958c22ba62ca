import path from "node:path";
import { displayPath } from "../../project/paths";
import { groupBy, remembering } from "../../transforms/syntax/collections";
import { parseSource } from "../../transforms/syntax/parse";
import { causeOf, CommandError, FileError } from "../errors";
import type { FormatterChoice } from "../request";
import { findFormatter, findPrettier, type FoundFormatter } from "./find-formatter";
import type { Formatted, Formatter, Installation, Texts } from "./formatter";

type Choice = NonNullable<FormatterChoice>;

/** A formatter may change its own output, and the project's format check would then fail. */
const MOST_PASSES = 3;
const SOURCE = /(?<!\.d)\.[cm]?[jt]sx?$/i;

/** Each text as the project's formatter would save it; as it is where none is installed, or it is ignored. */
export async function formatTexts(texts: Texts, choice: Choice): Promise<Formatted> {
  const formatted: Formatted = new Map(texts);
  for (const { found, files } of groupByFormatter([...texts.keys()], choice)) {
    if (!found?.manifest) continue;
    const own = new Map(files.map((file) => [file, texts.get(file) as string]));
    const results = await formatUntilSettled(own, found.formatter, { ...found, manifest: found.manifest });
    for (const [file, result] of results) {
      const fault = result instanceof FileError ? result.message : faultIn(file, result);
      const error = fault && new FileError(`Formatting with ${found.formatter.name} failed: ${fault}`);
      formatted.set(file, error || result);
    }
  }
  return formatted;
}

/** Ends the run if the flag cannot be followed. In a workspace, some packages may do without a formatter. */
export function requireFormatter(files: string[], choice: Choice): void {
  const groups = groupByFormatter(files, choice);
  const lacking = groups.some(({ found }) => found)
    ? groups.find(({ found }) => found && !found.manifest)
    : groups[0];
  if (!lacking) return;
  const flag = choice === "prettier" ? "--prettier" : "--formatter";
  const wanted = lacking.found?.formatter.name ?? "Prettier, Biome or oxfmt";
  throw new CommandError(
    `${flag} needs the project's own ${wanted}, and none is installed for ${displayPath(lacking.files[0] as string)}. ` +
      "Install it, or leave the flag out. Nothing was written.",
  );
}

function groupByFormatter(files: string[], choice: Choice): { found?: FoundFormatter; files: string[] }[] {
  const findIn = remembering(choice === "prettier" ? findPrettier : findFormatter);
  const foundFor = (file: string): FoundFormatter | undefined => findIn(path.dirname(file));
  const groups = groupBy(files, (file) => JSON.stringify(foundFor(file)));
  return [...groups.values()].map((files) => ({ found: foundFor(files[0] as string), files }));
}

async function formatUntilSettled(
  texts: Texts,
  formatter: Formatter,
  installation: Installation,
): Promise<Formatted> {
  const settled: Formatted = new Map();
  let open = texts;
  for (let pass = 0; pass < MOST_PASSES && open.size > 0; pass++) {
    const changed: Texts = new Map();
    const results = await formatter.format(open, installation).catch((error) => failAll(open, error));
    for (const [file, result] of results) {
      settled.set(file, result);
      if (typeof result === "string" && result !== open.get(file)) changed.set(file, result);
    }
    open = changed;
  }
  return settled;
}

function failAll(texts: Texts, error: unknown): Formatted {
  return new Map([...texts.keys()].map((file) => [file, new FileError(causeOf(error))]));
}

function faultIn(file: string, text: string): string | undefined {
  try {
    if (SOURCE.test(file)) parseSource(file, text);
    return undefined;
  } catch (error) {
    return causeOf(error);
  }
}
