import { readFileSync, statSync } from "node:fs";
import { causeOf, FileError } from "../errors";
import { decode, type Decoded } from "./encoding";

const MEGABYTE = 1024 * 1024;
const SIZE_LIMIT_MB = 5;
/** Up to here a file over the limit is still searched, so that big generated files with no site pass quietly. */
const SEARCH_LIMIT_MB = 64;
const TOO_LARGE = `The file is over the size limit of ${SIZE_LIMIT_MB} MB. Split it, or leave it out with --ignore.`;

export interface Source extends Decoded {
  bytes: Buffer;
}

export function readSource(file: string): Source {
  const bytes = readBytes(file);
  const source = { ...decode(bytes), bytes };
  return bytes.length > SIZE_LIMIT_MB * MEGABYTE ? { ...source, refusal: TOO_LARGE } : source;
}

function readBytes(file: string): Buffer {
  try {
    if (statSync(file).size <= SEARCH_LIMIT_MB * MEGABYTE) return readFileSync(file);
  } catch (error) {
    throw new FileError(`Cannot read the file: ${causeOf(error)}.`);
  }
  throw new FileError(TOO_LARGE);
}
