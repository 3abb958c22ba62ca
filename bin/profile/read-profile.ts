import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { type Profile, PROFILE_FORMAT, PROFILE_VERSION, type Row, type Waste } from "../../record/format";
import { Tables } from "../../record/tables";
import { causeOf, CommandError } from "../errors";

const RECORDER = "inline-memo-codemod/record";

/** The recording in a file, or the sum of those in a folder. */
export function readProfile(given: string): Profile {
  const files = readable(given, () => (statSync(given).isDirectory() ? recordingsIn(given) : [given]));
  if (files.length === 0) {
    throw new CommandError(`${given} holds no recording. Was ${RECORDER} loaded before React's renderer?`);
  }
  const tables = new Tables();
  for (const file of files) addTo(tables, parse(file));
  const profile = tables.toJSON();
  if (tables.isEmpty) {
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
  if (data.version !== PROFILE_VERSION) {
    throw reject(
      `has version ${JSON.stringify(data.version)}, and this release reads version ${PROFILE_VERSION}.`,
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

function brokenListOf({ components, rows, waste }: Profile): string | undefined {
  const isListOf = <Entry>(list: Entry[], isValid: (entry: Entry, index: number) => boolean): boolean =>
    Array.isArray(list) && list.every((entry, index) => entry !== null && isValid(entry, index));
  const isText = (value: unknown): boolean => typeof value === "string";
  const areAmounts = (...values: number[]): boolean =>
    values.every((one) => Number.isFinite(one) && one >= 0);
  const isIndex = (value: number, end: number): boolean =>
    Number.isInteger(value) && value >= 0 && value < end;
  const isRow = (row: Row): boolean =>
    isIndex(row.component, components.length) &&
    (row.owner === null || isIndex(row.owner, components.length)) &&
    areAmounts(row.mounts, row.renders, row.time, row.wasted, row.unexplained) &&
    isListOf(row.sameParents ?? [], (renders) => areAmounts(renders)) &&
    isListOf(row.unstableProps, (entry) => Array.isArray(entry) && isText(entry[0]) && areAmounts(entry[1]));
  const isWaste = (entry: Waste, index: number): boolean =>
    areAmounts(entry.renders, entry.time, entry.unexplained) &&
    ("both" in entry
      ? isListOf(entry.both, (part) => isIndex(part, index)) && entry.both.length === 2
      : isIndex(entry.row, rows.length) &&
        isListOf(entry.newProps, isText) &&
        (entry.above === null || isIndex(entry.above, index)));

  if (
    !isListOf(components, ({ name, file = "", line = 0 }) => isText(name) && isText(file) && areAmounts(line))
  ) {
    return "components";
  }
  if (!isListOf(rows, isRow)) return "rows";
  return isListOf(waste, isWaste) ? undefined : "waste";
}

function addTo(tables: Tables, profile: Profile): void {
  const components = profile.components.map((component) => {
    const { name, file, line } = component;
    return tables.components.indexOf(JSON.stringify([name, file, name ? 0 : line]), () => component);
  });
  const rows = profile.rows.map((row) => {
    const owner = row.owner === null ? null : (components[row.owner] as number);
    const index = tables.rowOf(components[row.component] as number, owner, row.isMemoized);
    const sum = tables.rows.at(index);
    for (const field of ["mounts", "renders", "time", "wasted", "unexplained"] as const) {
      sum[field] += row[field];
    }
    for (const [name, renders] of row.unstableProps) tables.countUnstable(sum, name, renders);
    row.sameParents?.forEach((renders, level) => tables.countSameParent(sum, level, renders));
    return index;
  });
  const waste: number[] = [];
  const moved = (index: number): number => waste[index] as number;
  for (const entry of profile.waste) {
    const index = tables.wasteOf(
      "both" in entry
        ? { both: [moved(entry.both[0]), moved(entry.both[1])] }
        : {
            row: rows[entry.row] as number,
            newProps: entry.newProps,
            above: entry.above === null ? null : moved(entry.above),
          },
    );
    for (const field of ["renders", "time", "unexplained"] as const) {
      tables.waste.at(index)[field] += entry[field];
    }
    waste.push(index);
  }
}

/** React's development build can be minified too. Nobody names most components `t` or `Qe`. */
function looksMinified({ components }: Profile): boolean {
  const names = components.filter(({ name, isProvider }) => name && !isProvider).map(({ name }) => name);
  const short = names.filter((name) => name.length <= 2);
  return short.length * 2 > names.length && short.some((name) => !/^[A-Z]/.test(name));
}
