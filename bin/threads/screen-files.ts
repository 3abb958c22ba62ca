import { mayHaveWork } from "../../transforms/registry/run-command";
import { causeOf } from "../errors";
import { readSource } from "../files/read-source";
import { failure, type Outcome } from "./outcome";
import type { FileProcessor } from "./process-file";

export interface Candidate {
  file: string;
  size: number;
}

export interface Screening {
  candidates: Candidate[];
  failures: Outcome[];
  /** Those that would have been candidates. */
  minified: string[];
}

const LONG_LINE = 500;
const STRING = /"[^"]*"|'[^']*'|`[^`]*`/g;

/** Finds the files worth parsing. No text is kept: reading twice is cheap. */
export function screenFiles(files: string[], processor: FileProcessor): Screening {
  const { job, project } = processor;
  const screening: Screening = { candidates: [], failures: [], minified: [] };
  for (const file of files) {
    try {
      const { text, refusal } = readSource(file);
      if (!mayHaveWork(job.command, { path: file, text }, processor.optionsFor(file), project)) continue;
      if (looksMinified(file, text)) screening.minified.push(file);
      else if (refusal) screening.failures.push(failure(file, refusal));
      else screening.candidates.push({ file, size: text.length });
    } catch (error) {
      screening.failures.push(failure(file, causeOf(error)));
    }
  }
  return screening;
}

/** Whether most of a JavaScript file is long lines of tightly packed code. Long strings, such as SVG paths, do not count. */
function looksMinified(file: string, text: string): boolean {
  if (!/\.[cm]?js$/i.test(file)) return false;
  const longLines = text.split(/[\r\n]/).filter((line) => line.length >= LONG_LINE && !line.startsWith("//"));
  const packed = longLines.filter(isPackedCode).reduce((total, line) => total + line.length, 0);
  return packed > text.replace(/^\/\/# sourceMappingURL=.*/m, "").length / 2;
}

function isPackedCode(line: string): boolean {
  const code = line.replace(STRING, "");
  const share = (characters: RegExp): number => 1 - code.replace(characters, "").length / code.length;
  return (
    code.length > line.length / 4 && share(/\s/g) < 0.08 && share(/[,;]/g) > 0.02 && share(/[=(]/g) > 0.02
  );
}
