import path from "node:path";
import { createDiskProject } from "../../project/disk-project";
import type { Profile } from "../../record/format";
import { isOfOtherCode, locateComponents, type Recorded, stemOf } from "../../transforms/optimize/locate";
import { DEFAULT_TOP } from "../../transforms/plan/options";
import type { Project } from "../../transforms/plan/project";
import { CommandError, UsageError } from "../errors";
import { createExclusions } from "../files/exclusions";
import { findFiles } from "../files/find-files";
import { notify } from "../output";
import { printJson } from "../report/json";
import { withoutLogCommands } from "../report/safe-text";
import { count } from "../report/wording";
import type { Request } from "../request";
import { compare, type Comparison } from "./comparison";
import { formatComparison } from "./format-comparison";
import { formatRanking } from "./format-ranking";
import { rank, type Ranking } from "./ranking";
import { readProfile } from "./read-profile";
import { MARKDOWN, TEXT, whole } from "./style";

const ANY_TEXT = /^/;

export interface ProfileResult {
  /** For stdout. */
  output: string;
  /** Whether re-renders grew by more than `--fail-above` allows. */
  failsGate: boolean;
}

export function runProfileCommand(request: Request): ProfileResult {
  const { paths, format, options } = request;
  if (paths.length === 0 || paths.length > 2) {
    throw new UsageError("profile takes one recording, or two to compare. Each is a file or a folder.");
  }
  if (format === "diff" || format === "github") {
    throw new UsageError("profile prints text, markdown or json.");
  }
  const allowedGrowth = allowedGrowthIn(request);
  const profiles = paths.map(readProfile);
  const project = createDiskProject(options);
  const files = findFiles(["."], createExclusions([])).files;
  const [first, second] = profiles.map((profile) => locate(profile, files, project)) as [Recorded, Recorded?];

  if (second && !haveSameComponents(first.profile, second.profile)) {
    throw new CommandError(`${paths.join(" and ")} are from different code: they share few components.`);
  }
  if (isOfOtherCode(first.profile, first.located)) notify(otherCodeMessage(paths[0] as string));
  if (!second) return { output: formatted(rank(first, project), request), failsGate: false };

  const comparison = compare(first, second);
  const [before, after] = [comparison.before.renders, comparison.after.renders];
  const failsGate = allowedGrowth !== undefined && (after - before) * 100 > before * allowedGrowth;
  if (failsGate) {
    notify(`Re-renders grew from ${whole(before)} to ${whole(after)}, which is more than ${allowedGrowth}%.`);
  }
  return { output: formatted(comparison, request), failsGate };
}

function allowedGrowthIn({ flags, paths }: Request): number | undefined {
  if (flags["fail-above"] === undefined) return undefined;
  const given = String(flags["fail-above"]);
  if (!/^\d+(?:\.\d+)?%?$/.test(given)) {
    throw new UsageError(`--fail-above takes a percentage such as 5, not "${given}".`);
  }
  if (paths.length < 2) throw new UsageError("--fail-above needs two recordings: profile <before> <after>.");
  return parseFloat(given);
}

function formatted(summary: Ranking | Comparison, { format, options, verbose }: Request): string {
  if (format === "json") return printJson({ version: 1, command: "profile", ...summary });
  const style = format === "markdown" ? MARKDOWN : TEXT;
  const top = verbose ? Infinity : (options.top ?? DEFAULT_TOP);
  const paragraphs =
    "waste" in summary
      ? formatRanking(summary, style, { top, dropsSmallRows: !verbose && options.top === undefined })
      : formatComparison(summary, style, top);
  return withoutLogCommands(`${paragraphs.filter(Boolean).join("\n\n")}\n`);
}

/** `optimize` plans again whenever a change is refused. */
const noticesGiven = new Set<string>();

/** Looks in `files`, and in the package or workspace around them. It says so if the profile is stale. */
export function locate(profile: Profile, files: string[], project: Project): Recorded {
  const around = project.modulesMatching(files[0] ?? path.resolve("package.json"), ANY_TEXT);
  const recorded = locateComponents(profile, files, around, project);
  if (recorded.staleFiles.length > 0 && !isOfOtherCode(profile, recorded.located)) {
    const notice = staleMessage(recorded.staleFiles);
    if (!noticesGiven.has(notice)) notify(notice);
    noticesGiven.add(notice);
  }
  return recorded;
}

function staleMessage([first, ...others]: string[]): string {
  const files = others.length > 0 ? `${first} and ${count(others.length, "more file")}` : first;
  return `The profile is stale: the project no longer has ${files}. What was recorded there is matched to no source. Record again.`;
}

export const otherCodeMessage = (given: string): string =>
  `${given} is from other code, or stale: most of its components are not in this project. Run the command where it was recorded, or record again.`;

function haveSameComponents(...profiles: [Profile, Profile]): boolean {
  const [a, b] = profiles.map(({ components }) => new Set(components.map(({ name }) => stemOf(name)))) as [
    Set<string>,
    Set<string>,
  ];
  return [...a].filter((name) => b.has(name)).length * 2 > Math.min(a.size, b.size);
}
