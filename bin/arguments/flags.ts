import type { Options } from "yargs";
import {
  ALLOWANCES,
  DEFAULT_MAX_LINES,
  DEFAULT_TOP,
  LIBRARY,
  RUNTIME_FORMS,
  TARGETS,
  TYPE_MODES,
} from "../../transforms/plan/options";
import { FORMATS } from "../report/model";

const toggle = (describe: string): Options => ({ type: "boolean", describe });
const value = (describe: string, more?: Options): Options => ({
  type: "string",
  requiresArg: true,
  describe,
  ...more,
});

export const FLAGS = {
  shared: toggle("Also convert values that cannot move, where they stand"),
  lazy: toggle("Also convert a useMemo whose factory does work, to a lazy call"),
  "max-lines": value("Leave a longer value as a hook", { defaultDescription: String(DEFAULT_MAX_LINES) }),
  targets: value("Which elements get their props wrapped", {
    choices: TARGETS,
    defaultDescription: "components",
  }),
  props: value("Prop names to wrap, comma-separated; * matches any text", {
    defaultDescription: "style,sx,*Style,on*",
  }),
  complete: toggle("Also stabilise the other props of a memoized child"),
  unwrap: toggle("Replace calls that cannot become a hook with their plain value"),
  prune: toggle("Replace calls whose identity does not matter with their plain value"),
  "react-compiler": toggle("Ask React Compiler about the result, also where the project does not use it yet"),
  profile: value("The recording to follow: a file or a folder"),
  top: value("At most this many changes, or rows of a profile", { defaultDescription: String(DEFAULT_TOP) }),
  "fail-above": value("With two profiles: exit with 1 if re-renders grow by more than this percentage"),
  verify: value("Run this command before and after, and keep only the changes that hold"),
  remove: toggle("Remove what the command otherwise adds"),
  fix: toggle("Repair the findings that have one safe answer"),
  dry: toggle("Report the changes and write nothing"),
  format: value("Format of the report", { choices: FORMATS, defaultDescription: "text" }),
  "fail-on-change": toggle("Exit with 1 if a file changes or would change"),
  since: value("Only files changed since the merge base with this git ref"),
  "changed-lines": toggle("With --since: only sites and findings that touch a changed line"),
  ignore: value("Leave out this path or glob; repeat it for more"),
  "explicit-keys": toggle('Name the keys: useInlineMemo("a", "b")'),
  "import-source": value("The module that exports useInlineMemo", { defaultDescription: LIBRARY }),
  allow: value(`Convert in spite of ${ALLOWANCES.join(" or ")}; comma-separated`),
  "no-setup": toggle("Do not add the corrected runtime to the project"),
  runtime: value("Add the runtime as a vendored package, or as one source file", {
    choices: RUNTIME_FORMS,
    defaultDescription: "package, unless that would break something",
  }),
  types: value("Whether to ask the project's TypeScript about sites in doubt", {
    choices: TYPE_MODES,
    defaultDescription: "auto",
  }),
  formatter: toggle("Format what is written with the project's Prettier, Biome or oxfmt"),
  prettier: toggle("Format changed files with the project's own Prettier"),
  force: toggle("Overwrite uncommitted changes, and overwrite or remove an edited runtime"),
  jobs: value("Number of threads", { defaultDescription: "by the amount of work" }),
  verbose: toggle("List every skipped site, and show the output of the --verify command"),
} satisfies Record<string, Options>;

export type Flag = keyof typeof FLAGS;

export const SETUP_FLAGS: Flag[] = [
  "dry",
  "format",
  "fail-on-change",
  "runtime",
  "formatter",
  "force",
  "verbose",
];

export const SOURCE_FLAGS: Flag[] = [
  ...SETUP_FLAGS,
  "since",
  "changed-lines",
  "ignore",
  "explicit-keys",
  "import-source",
  "allow",
  "no-setup",
  "types",
  "prettier",
  "jobs",
];
