import path from "node:path";
import { unique } from "../../transforms/syntax/collections";
import { causeOf, FileError } from "../errors";
import { decode, type Decoded } from "../files/encoding";
import type { Request } from "../request";
import { type Outcome, withoutEdit } from "../threads/outcome";
import { findFormatter } from "./find-formatter";
import { formatTexts } from "./format-texts";

/** Puts each edit through the formatter that the request names. A file that it fails on stays as it was. */
export async function formatEdits(outcomes: Outcome[], { formatter }: Request): Promise<Outcome[]> {
  if (!formatter) return outcomes;
  const sources = new Map(
    outcomes.flatMap(({ file, edit }) => (edit ? [[file, decode(Buffer.from(edit.after))] as const] : [])),
  );
  const formatted = await formatTexts(
    new Map([...sources].map(([file, { text }]) => [file, text])),
    formatter,
  );
  return outcomes.map((outcome) => {
    const [source, text] = [sources.get(outcome.file), formatted.get(outcome.file)];
    if (!outcome.edit || !source || text === undefined) return outcome;
    try {
      const [before, after] = [outcome.edit.before, encodeFormatted(text, source)];
      return { ...outcome, edit: after.equals(before) ? undefined : { before, after } };
    } catch (error) {
      return withoutEdit(outcome, causeOf(error));
    }
  });
}

function encodeFormatted(text: string | FileError, source: Decoded): Buffer {
  if (text instanceof FileError) throw text;
  // Stray bytes travel as lone surrogates, which do not survive the way through another program.
  if (countStrayBytes(text) !== countStrayBytes(source.text)) {
    throw new FileError("The formatter would garble the bytes that are not UTF-8. Save the file as UTF-8.");
  }
  return source.encode(text);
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
