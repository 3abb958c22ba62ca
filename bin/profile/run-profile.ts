import path from "node:path";
import { createDiskProject } from "../../project/disk-project";
import type { Profile } from "../../record/format";
import { isOfOtherCode, locateComponents, type Recorded, stemOf } from "../../transforms/optimize/locate";
import { DEFAULT_TOP } from "../../transforms/plan/options";
import type { Project } from "../../transforms/plan/project";
import { unique } from "../../transforms/syntax/collections";
import { CommandError, UsageError } from "../errors";
import { createExclusions } from "../files/exclusions";
import { findFiles } from "../files/find-files";
import { notify } from "../output";
import { printJson } from "../report/json";
import type { Request } from "../request";
import { formatSummary } from "./format-summary";
import { readProfile } from "./read-profile";
import { compare, rank } from "./summary";

const ANY_TEXT = /^/;

/** The `profile` command. It gives what goes to stdout. */
export function runProfile({ paths, format, options, verbose }: Request): string {
  if (paths.length === 0 || paths.length > 2) {
    throw new UsageError("profile takes one recording, or two to compare. Each is a file or a folder.");
  }
  if (format === "diff" || format === "github") {
    throw new UsageError("profile prints text, markdown or json.");
  }
  const profiles = paths.map(readProfile);
  const project = createDiskProject(options);
  const files = findFiles(["."], createExclusions([])).files;
  const [first, second] = profiles.map((profile) => locate(profile, files, project)) as [Recorded, Recorded?];

  if (second && !haveSameComponents(first.profile, second.profile)) {
    throw new CommandError(`${paths.join(" and ")} are from different code: they share few components.`);
  }
  if (isOfOtherCode(first.profile, first.located)) notify(otherCodeMessage(paths[0] as string));
  const summary = second ? compare(first, second) : rank(first);
  return format === "json"
    ? printJson({ version: 1, command: "profile", ...summary })
    : formatSummary(summary, format, verbose ? Infinity : (options.top ?? DEFAULT_TOP));
}

/** Looks in `files`, and in the package or workspace around them. */
export function locate(profile: Profile, files: string[], project: Project): Recorded {
  const around = project.modulesMatching(files[0] ?? path.resolve("package.json"), ANY_TEXT);
  return { profile, located: locateComponents(profile, files, around, project) };
}

export const otherCodeMessage = (given: string): string =>
  `${given} is from other code: most of its components are not in this project. Run the command where it was recorded.`;

function haveSameComponents(...profiles: [Profile, Profile]): boolean {
  const [a = [], b = []] = profiles.map(({ components }) =>
    unique(components.map(({ name }) => stemOf(name))),
  );
  return a.filter((name) => b.includes(name)).length * 2 > Math.min(a.length, b.length);
}
