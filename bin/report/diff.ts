import { exactHunks, readableHunks, type RewrittenFile, rewrittenFiles } from "./file-diffs";
import { groupUnchecked, uncheckedTotal } from "./groups";
import type { FormatOptions, Report } from "./model";
import { replaceHidden, visible, visibleCode, withoutLogCommands } from "./safe-text";
import { pathFromGitRoot, placeOf } from "./wording";

/** A patch for `git apply`. A terminal gets a readable copy, since the exact bytes could control it. */
export function formatDiff(report: Report, options: FormatOptions): Uint8Array {
  const files = rewrittenFiles(report);
  const fileDiff = (file: RewrittenFile): Buffer[] => [
    Buffer.from(joinLines(headerLines(file, report))),
    options.terminal
      ? Buffer.from(joinLines(readableHunks(file.rewrite).map(visibleCode)))
      : Buffer.from(joinLines(exactHunks(file.rewrite)), "latin1"),
  ];
  // Git passes over any text before the first header, but a patch with no change must stay empty.
  const comments = files.length > 0 ? [...howToApply(files, report), ...uncheckedComments(report)] : [];
  return Buffer.concat([Buffer.from(joinLines(comments)), ...files.flatMap(fileDiff)]);
}

function joinLines(lines: string[]): string {
  return lines.map((line) => `${line}\n`).join("");
}

function uncheckedComments(report: Report): string[] {
  return groupUnchecked(report).flatMap((group) => [
    `# ${uncheckedTotal(group)}`,
    ...group.sites.map((site) => {
      const place = placeOf(pathFromGitRoot(site.path, report), site);
      return `#   ${withoutLogCommands(visible(place))}`;
    }),
  ]);
}

function howToApply(files: RewrittenFile[], report: Report): string[] {
  if (files.some(({ path }) => pathFromGitRoot(path, report).startsWith("../"))) {
    return ["# Some paths lead out of this directory: use git apply --unsafe-paths."];
  }
  if (files.some(({ path }) => path.startsWith("../"))) {
    return ["# Apply this at the repository root: git apply silently skips files outside its directory."];
  }
  return [];
}

// With no index line git keeps each file's mode, and has no expected mode to warn about.
function headerLines({ path, rewrite }: RewrittenFile, report: Report): string[] {
  const [oldName = "", newName = ""] = ["a/", "b/"].map((side) =>
    quote(side + pathFromGitRoot(path, report)),
  );
  const nameEnd = newName.includes(" ") ? "\t" : "";
  const opening = `diff --git ${oldName} ${newName}`;
  const { before, after } = rewrite;
  const names = [
    `--- ${before ? oldName + nameEnd : "/dev/null"}`,
    `+++ ${after ? newName + nameEnd : "/dev/null"}`,
  ];
  if (before && after) return [opening, ...names];
  return [
    opening,
    `${after ? "new" : "deleted"} file mode 100644`,
    ...((before ?? after)?.length ? names : []),
  ];
}

/** Git's C-style quoting, where a name needs it. Accents stay readable. */
function quote(name: string): string {
  const octal = (text: string): string =>
    [...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
  const escaped = replaceHidden(name.replace(/["\\]/g, "\\$&"), octal).replace(/(?<=#)#/g, octal);
  return escaped === name ? name : `"${escaped}"`;
}
