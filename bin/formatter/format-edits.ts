import path from "node:path";
import { unique } from "../../transforms/syntax/collections";
import { causeOf, FileError } from "../errors";
import { readSource } from "../files/read-source";
import type { Request } from "../request";
import { type Outcome, withoutEdit } from "../threads/outcome";
import { findFormatter } from "./find-formatter";
import { formatTexts } from "./format-texts";
import type { Texts } from "./formatter";

/** Puts each edit through the formatter that the request names. A file that it fails on stays as it was. */
export async function formatEdits(outcomes: Outcome[], { formatter }: Request): Promise<Outcome[]> {
  if (!formatter) return outcomes;
  const texts: Texts = new Map();
  for (const { file, edit } of outcomes) if (edit?.text !== undefined) texts.set(file, edit.text);
  const formatted = await formatTexts(texts, formatter);
  return outcomes.map((outcome) => {
    const result = formatted.get(outcome.file);
    try {
      if (result instanceof FileError) throw result;
      return result === undefined || result === outcome.edit?.text ? outcome : withText(outcome, result);
    } catch (error) {
      return withoutEdit(outcome, causeOf(error));
    }
  });
}

function withText(outcome: Outcome, text: string): Outcome {
  const { text: unformatted = "", write, rewrite } = outcome.edit ?? {};
  // Stray bytes travel as lone surrogates, which do not survive the way through another program.
  if (countStrayBytes(text) !== countStrayBytes(unformatted)) {
    throw new FileError("The formatter would garble the bytes that are not UTF-8. Save the file as UTF-8.");
  }
  const source = readSource(outcome.file);
  if (text === source.text) return { ...outcome, edit: undefined };
  const bytes = source.encode(text);
  const edit = { write: write && { ...write, bytes }, rewrite: rewrite && { ...rewrite, after: bytes } };
  return { ...outcome, edit };
}

const countStrayBytes = (text: string): number => text.match(/\p{Cs}/gu)?.length ?? 0;

/** The next step for a run that leaves changed files unformatted in a project that has a formatter. */
export function adviseOnFormatting(outcomes: Outcome[], { formatter, dry }: Request): string[] {
  if (formatter) return [];
  for (const folder of unique(outcomes.filter(({ edit }) => edit).map(({ file }) => path.dirname(file)))) {
    const name = findFormatter(folder)?.formatter.name;
    if (!name) continue;
    return [
      dry
        ? `Add --formatter to have the project's ${name} format the changed files.`
        : `Run the project's ${name} on the changed files. With --formatter, a run does that itself.`,
    ];
  }
  return [];
}
