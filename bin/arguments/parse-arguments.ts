import { suggest, withDefaults } from "../../project/defaults";
import { ancestorsOf, isInside } from "../../project/paths";
import { countOf, readOptions } from "../../transforms/plan/options";
import type { Description } from "../../transforms/plan/transform";
import { UsageError } from "../errors";
import { readGlob } from "../files/glob";
import { type Format, FORMATS } from "../report/model";
import type { Request } from "../request";
import { COMMANDS, flagsOf } from "./commands";
import { createParser } from "./create-parser";
import { type Flag, FLAGS } from "./flags";

type Values = Record<string, unknown>;

const LIST_FLAGS: Flag[] = ["ignore", "allow", "props"];
const YARGS_KEYS = ["_", "$0", "--", "help", "h", "version"];

/** What to run, or the text that `--help` or `--version` asked for. */
export function parseArguments(args: string[]): Request | string {
  let complaint: string | undefined;
  let text = "";
  const parser = createParser(args[0] === "help" || args.includes("--help") || args.includes("-h"));
  const values = parser.parseSync(args, {}, (error, _values, output) => {
    complaint = error?.message;
    text = output;
  });
  if (text && !complaint) return text;

  const [name, ...paths] = values._.map(String);
  const command = commandNamed(name);
  rejectForeignFlags(command, values);
  if (complaint) throw new UsageError(complaint.replace(/\s+/g, " "));
  rejectValuesOfToggles(command, args);
  rejectRepeatedFlags(command, values);

  const flags = Object.fromEntries(flagsOf(command).map((flag) => [flag, values[flag]]));
  const request = requestFor(command.name, paths, flags);
  rejectContradictions(request);
  return request;
}

function requestFor(command: string, paths: string[], flags: Values): Request {
  const values = withDefaults(flags, Object.keys(flags), folderAround(paths));
  const { format = "text", since, jobs } = values;
  // yargs has checked the flag, but not its default.
  if (!FORMATS.includes(format as Format)) {
    throw new UsageError(`"format" in package.json takes ${FORMATS.join(" or ")}, not "${format}".`);
  }
  const isPrettier = flags.prettier ?? (flags.formatter === undefined && values.prettier);
  const formatter = isPrettier ? "prettier" : values.formatter === true ? "any" : undefined;
  const options = readOptions(values);
  if (command === "optimize") options.runtime ??= "source-if-new";
  return {
    command,
    paths,
    flags,
    options,
    format: format as Format,
    dry: values.dry === true,
    failOnChange: values.failOnChange === true,
    since: since as string | undefined,
    changedLines: values.changedLines === true,
    ignore: [values.ignore ?? []].flat().map(String),
    setsUp: values.noSetup !== true,
    // A check that repairs nothing needs no formatter, whatever package.json says.
    formatter: command === "check" && !values.fix ? undefined : formatter,
    force: values.force === true,
    verify: flags.verify as string | undefined,
    jobs: jobs === undefined ? undefined : countOf("jobs", jobs),
    verbose: values.verbose === true,
  };
}

/** The deepest folder that holds all the paths. */
function folderAround(paths: string[]): string {
  const [first = process.cwd(), ...others] = paths.map((pattern) => readGlob(pattern).base);
  return ancestorsOf(first).find((folder) => others.every((base) => isInside(folder, base))) ?? first;
}

function commandNamed(name: string | undefined): Description {
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (command) return command;
  const names = COMMANDS.map((known) => known.name);
  const list = ` The commands are ${names.join(", ")}.`;
  if (!name) throw new UsageError(`Name a command first.${list}`);
  throw new UsageError(`Unknown command "${name}".${suggest(name, names) || list}`);
}

function rejectForeignFlags(command: Description, values: Values): void {
  const known = [...YARGS_KEYS, ...flagsOf(command)];
  const flag = Object.keys(values).find((key) => !known.includes(key));
  if (flag === undefined) return;
  const owners = COMMANDS.filter((other) => flagsOf(other).includes(flag as Flag)).map(({ name }) => name);
  if (owners.length > 0) {
    throw new UsageError(`${command.name} does not take --${flag}. It belongs to ${owners.join(", ")}.`);
  }
  const dashes = flag.length === 1 ? "-" : "--";
  throw new UsageError(`Unknown flag ${dashes}${flag}.${suggest(flag, flagsOf(command), "--")}`);
}

// yargs reads `--dry=1` and `--dry=yes` as false, and the run would write.
function rejectValuesOfToggles(command: Description, args: string[]): void {
  for (const flag of flagsOf(command).filter((name) => FLAGS[name].type === "boolean")) {
    if (args.some((arg) => arg.startsWith(`--${flag}=`) && !/=(true|false)$/.test(arg))) {
      throw new UsageError(`--${flag} takes no value.`);
    }
  }
}

function rejectRepeatedFlags(command: Description, values: Values): void {
  const repeated = flagsOf(command).find((flag) => !LIST_FLAGS.includes(flag) && Array.isArray(values[flag]));
  if (repeated) throw new UsageError(`--${repeated} is given more than once.`);
}

function rejectContradictions(request: Request): void {
  const { command, paths, flags, format, options, ignore, since, verify, dry } = request;
  if (command === "restore" && paths.length > 0) throw new UsageError("restore takes no paths.");
  if (verify?.trim() === "") throw new UsageError('--verify takes a command, such as "npm test".');
  if (verify !== undefined && dry) {
    throw new UsageError("--verify has to write the changes to run them, so it does not go with --dry.");
  }
  if (command === "setup" && paths.length > 0) {
    throw new UsageError("setup takes no paths. Run it in the package that needs the runtime.");
  }
  if (!["setup", "profile", "restore"].includes(command) && paths.length === 0) {
    throw new UsageError(`${command} needs at least one path: a file, a folder or a glob.`);
  }
  // These come from unset shell variables, and must not widen the run to everything.
  if ([...paths, ...ignore, since].includes("")) throw new UsageError("A path, glob or ref is empty.");
  if (flags["changed-lines"] && since === undefined) {
    throw new UsageError("--changed-lines needs --since <ref>, to tell what the lines are compared with.");
  }
  if (command === "setup" && options.remove && flags.runtime) {
    throw new UsageError("setup --remove takes no --runtime. It removes either form.");
  }
  if (command === "check" && format === "diff" && !options.fix) {
    throw new UsageError("check has no diff to show without --fix. Add --fix --dry, or use another format.");
  }
}
