import type { Description } from "../../transforms/plan/transform";
import { DESCRIPTORS } from "../../transforms/registry/registry";
import { type Flag, SETUP_FLAGS, SOURCE_FLAGS } from "./flags";

const SETUP: Description = {
  name: "setup",
  summary: "Put the corrected runtime into the project, or take it out",
  ownFlags: ["remove"],
  examples: [
    ["--dry", "List the files that it would write"],
    ["--remove", "Delete the runtime once nothing imports it"],
  ],
};

const PROFILE: Description = {
  name: "profile",
  summary: "Show where a recording's time goes, or compare two",
  ownFlags: ["top", "fail-above"],
  examples: [
    [".inline-memo-profile", "Show where the time goes, and why"],
    ["before.json after.json --format markdown", "Compare two recordings for a pull request"],
  ],
};

const RESTORE: Description = {
  name: "restore",
  summary: "Put back the files that a killed run with --verify left changed",
  ownFlags: [],
  examples: [],
};

/** The commands whose result a running app can judge. */
const VERIFIABLE = ["optimize", "migrate", "wrap-props", "to-inline", "from-inline"];

export const COMMANDS: Description[] = [...DESCRIPTORS, PROFILE, SETUP, RESTORE];

export function commonFlagsOf(command: Description): Flag[] {
  if (command === PROFILE) return ["format", "verbose"];
  if (command === RESTORE) return ["force"];
  if (command === SETUP) return SETUP_FLAGS;
  return VERIFIABLE.includes(command.name) ? ["verify", ...SOURCE_FLAGS] : SOURCE_FLAGS;
}

export const flagsOf = (command: Description): Flag[] => [...command.ownFlags, ...commonFlagsOf(command)];
