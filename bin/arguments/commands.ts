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
  summary: "Rank the wasted renders of a recording, or compare two",
  ownFlags: ["top", "fail-above"],
  examples: [
    [".inline-memo-profile", "Rank the waste"],
    ["before.json after.json --format markdown", "Compare two recordings for a pull request"],
  ],
};

export const COMMANDS: Description[] = [...DESCRIPTORS, PROFILE, SETUP];

export const commonFlagsOf = (command: Description): Flag[] =>
  command === PROFILE ? ["format", "verbose"] : command === SETUP ? SETUP_FLAGS : SOURCE_FLAGS;

export const flagsOf = (command: Description): Flag[] => [...command.ownFlags, ...commonFlagsOf(command)];
