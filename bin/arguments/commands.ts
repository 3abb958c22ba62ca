import type { Command } from "../report/model";
import { SETUP_FLAGS, SOURCE_FLAGS, type Flag } from "./flags";

interface CommandDescription {
  summary: string;
  ownFlags: Flag[];
  examples: [args: string, purpose: string][];
}

export const COMMANDS: Record<Command, CommandDescription> = {
  "to-inline": {
    summary: "Turn useMemo and useCallback into memo.key(value, deps) at the place of use",
    ownFlags: ["shared"],
    examples: [
      ["src --dry", "See what would change"],
      ["src --shared", "Also convert values that are used twice"],
    ],
  },
  "wrap-props": {
    summary: "Wrap inline style and handler props in memo.key(value, deps)",
    ownFlags: ["targets", "props"],
    examples: [
      ["src --targets memoized", "Wrap only where the child is memoized"],
      ["src --props value,options", "Wrap other props"],
    ],
  },
  migrate: {
    summary: "Run to-inline, then wrap-props",
    ownFlags: ["shared", "targets", "props"],
    examples: [
      ["src --dry --format diff", "Print the migration as a patch"],
      ["src --dry --since main --fail-on-change", "Fail a branch that needs migrating"],
    ],
  },
  "from-inline": {
    summary: "Turn memo.key() calls into useMemo and useCallback",
    ownFlags: ["unwrap"],
    examples: [["src --unwrap", "Leave the library completely"]],
  },
  "add-hook": {
    summary: "Add a missing useInlineMemo() call or import",
    ownFlags: [],
    examples: [["src/Save.tsx", "Complete a file after writing memo.key() in it"]],
  },
  "explicit-keys": {
    summary: "List each component's keys in its useInlineMemo() call",
    ownFlags: ["remove"],
    examples: [['"src/**/*.tsx"', "Bring the lists up to date"]],
  },
  check: {
    summary: "Find mistakes in memo.key() calls",
    ownFlags: ["fix"],
    examples: [
      ["src --format github", "Annotate a pull request"],
      ["src --fix --dry", "See the repairs"],
    ],
  },
  setup: {
    summary: "Put the corrected runtime into the project",
    ownFlags: [],
    examples: [["--dry", "List the files that it would write"]],
  },
};

export const COMMAND_NAMES = Object.keys(COMMANDS) as Command[];

export function commonFlagsOf(command: Command): Flag[] {
  return command === "setup" ? SETUP_FLAGS : SOURCE_FLAGS;
}

export function flagsOf(command: Command): Flag[] {
  return [...COMMANDS[command].ownFlags, ...commonFlagsOf(command)];
}
