import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { type Profile, PROFILE_FORMAT, PROFILE_VERSION } from "../../record/format";
import { causeOf, CommandError } from "../errors";
import { addProfiles } from "./add-profiles";
import { brokenListOf } from "./check-profile";

const RECORDER = "inline-memo-codemod/record";

/** The recording in a file, or the sum of those in a folder. */
export function readProfile(given: string): Profile {
  const files = readable(given, () => (statSync(given).isDirectory() ? recordingsIn(given) : [given]));
  if (files.length === 0) {
    throw new CommandError(`${given} holds no recording. Was ${RECORDER} loaded before React's renderer?`);
  }
  const profile = addProfiles(parseEach(files));
  if (profile.rows.length === 0) {
    throw new CommandError(`${given} holds no render. Was ${RECORDER} loaded before React's renderer?`);
  }
  if (looksMinified(profile)) {
    throw new CommandError(
      `${given} is from a minified build, which has no names. Record without minifying.`,
    );
  }
  return profile;
}

function readable<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new CommandError(`Cannot read the profile ${file}: ${causeOf(error)}.`);
  }
}

const recordingsIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => path.join(folder, name));

/** One at a time, since a test suite leaves thousands. */
function* parseEach(files: string[]): Iterable<Profile> {
  for (const file of files) yield parse(file);
}

function parse(file: string): Profile {
  const text = readable(file, () => readFileSync(file, "utf8"));
  const reject = (why: string): CommandError => new CommandError(`${file} ${why}`);
  let data: Partial<Profile>;
  try {
    data = Object(JSON.parse(text.replace(/^\uFEFF/, "")));
  } catch {
    throw reject("is not valid JSON. Record it again.");
  }
  if (data.format !== PROFILE_FORMAT) throw reject(`is not a profile that ${RECORDER} wrote.`);
  if (data.version !== 1 && data.version !== PROFILE_VERSION) {
    throw reject(
      `has version ${JSON.stringify(data.version)}, and this release reads versions 1 and ${PROFILE_VERSION}.`,
    );
  }
  if (data.development === false) {
    throw reject(
      "is from a production build, which is minified and has no owners. Record a development build.",
    );
  }
  const broken = brokenListOf(data as Profile);
  if (broken) {
    throw reject(`is damaged: its "${broken}" are not as the recorder writes them. Record it again.`);
  }
  return data as Profile;
}

/** React's development build can be minified too. Nobody names most components `t` or `Qe`. */
function looksMinified({ components }: Profile): boolean {
  const names = components.filter(({ name, isProvider }) => name && !isProvider).map(({ name }) => name);
  const short = names.filter((name) => name.length <= 2);
  return short.length * 2 > names.length && short.some((name) => !/^[A-Z]/.test(name));
}
