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

export const COMMANDS: Description[] = [...DESCRIPTORS, SETUP];

export const commonFlagsOf = (command: Description): Flag[] =>
  command === SETUP ? SETUP_FLAGS : SOURCE_FLAGS;

export const flagsOf = (command: Description): Flag[] => [...command.ownFlags, ...commonFlagsOf(command)];
