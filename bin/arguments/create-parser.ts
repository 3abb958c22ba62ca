import type { Argv } from "yargs";
import yargs from "yargs/yargs";
import type { Description } from "../../transforms/plan/transform";
import { COMMANDS, commonFlagsOf, flagsOf } from "./commands";
import { FLAGS } from "./flags";

const HELP_WIDTH = 110;
const EPILOGUE =
  'Defaults for flags go under "inline-memo" in package.json, in camel case.\n' +
  "Exit codes: 0 done; 1 check found something, or --fail-on-change or --fail-above was met; " +
  "2 wrong usage, a file could not be read, parsed or written, or --verify could not be carried out.";

export function createParser(wantsHelp: boolean): Argv {
  const parser = yargs()
    .scriptName("inline-memo-codemod")
    .locale("en")
    .parserConfiguration({
      "boolean-negation": false,
      "camel-case-expansion": false,
      "dot-notation": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
    })
    .usage("$0 <command> <paths...> [flags]")
    .example("$0 migrate src --dry", "See what a migration would change")
    .example("$0 migrate src", "Make those changes")
    .example("$0 migrate --help", "See a command's flags")
    .epilogue(EPILOGUE)
    .version((require("inline-memo-codemod/package.json") as { version: string }).version)
    .alias("help", "h")
    .strictOptions()
    .showHelpOnFail(false)
    // yargs lays the help out on every run, and wrapping it is the slow part.
    .wrap(wantsHelp ? Math.min(HELP_WIDTH, process.stdout.columns || HELP_WIDTH) : null);
  // yargs would take a last path named "help" for the flag.
  if (!wantsHelp) parser.help(false);
  for (const command of COMMANDS) {
    parser.command(command.name, command.summary, (inner) => describeCommand(inner, command));
  }
  return parser;
}

// Paths are not declared as positionals: yargs would parse them again, and read `-x.js` after `--` as flags.
function describeCommand(parser: Argv, command: Description): Argv {
  const { name, summary, ownFlags, examples } = command;
  const usage =
    name === "setup" || name === "restore"
      ? `$0 ${name} [flags]\n\n${summary}.`
      : name === "profile"
        ? `$0 profile <recording> [<later recording>] [flags]\n\n${summary}. A recording is a file or a folder.`
        : `$0 ${name} <paths...> [flags]\n\n${summary}. Paths are files, folders or globs.`;
  for (const flag of flagsOf(command)) parser.option(flag, FLAGS[flag]);
  for (const [args, purpose] of examples) parser.example(`$0 ${name} ${args}`, purpose);
  return parser
    .usage(usage)
    .group(ownFlags, `Flags of ${name}:`)
    .group([...commonFlagsOf(command), "help", "version"], "Common flags:")
    .epilogue(EPILOGUE);
}
