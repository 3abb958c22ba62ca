import path from "node:path";
import { createDiskProject } from "../../project/disk-project";
import type { TransformOptions } from "../../transforms/plan/options";
import type { Project } from "../../transforms/plan/project";
import type { ModuleSource } from "../../transforms/plan/project/modules";
import type { Finding } from "../../transforms/plan/result";
import { mayHaveWork, runCommand } from "../../transforms/registry/run-command";
import { remembering } from "../../transforms/syntax/collections";
import { SourceError } from "../../transforms/syntax/source-error";
import { FileError } from "../errors";
import { readSource } from "../files/read-source";
import { type Changes, lineBefore, type LineRange, textBefore } from "../git/changed-since";
import type { Request } from "../request";
import { optionsIn } from "../threads/process-file";

/**
 * For `check --changed-lines`: counts the line of each finding that the merge base did not have as changed. A constant
 * that becomes a prop makes a call stale on another line, and a changed child can do so in another file.
 */
export function withNewFindings(files: string[], changes: Changes, request: Request): Changes {
  const project = createDiskProject(request.options);
  const baseProject = projectBefore(createDiskProject(request.options), changes);
  const optionsAt = remembering((directory: string) => ({
    ...optionsIn(directory, request.flags),
    fix: false,
  }));
  const changed = new Set(changes.files);
  const lines = new Map(changes.lines);

  // A changed file with no lines counts as a whole already.
  for (const file of files.filter((one) => !changed.has(one) || lines.has(one))) {
    const options = optionsAt(path.dirname(file));
    const own = lines.get(file) ?? [];
    const source = sourceAt(file);
    const findings = source ? findingsIn(source, options, project) : [];
    if (!source || findings.length === 0) continue;
    const known = findingsIn({ path: file, text: textBefore(own, source.text) }, options, baseProject);
    const added = findings.filter((finding) => !known.some((old) => covers(old, finding, own)));
    if (added.length === 0) continue;
    changed.add(file);
    lines.set(file, [...own, ...added.map(({ line }): LineRange => [line - 1, line, []])]);
  }
  return { files: files.filter((file) => changed.has(file)), lines };
}

function projectBefore(project: Project, { lines }: Changes): Project {
  return {
    ...project,
    readModule: remembering((file: string) => {
      const source = project.readModule(file);
      const own = lines.get(file);
      return source && own ? { ...source, text: textBefore(own, source.text) } : source;
    }),
  };
}

/** The run itself reports a changed file that cannot be read. */
function sourceAt(file: string): ModuleSource | undefined {
  try {
    const { text, refusal } = readSource(file);
    return refusal ? undefined : { path: file, text };
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

function findingsIn(source: ModuleSource, options: TransformOptions, project: Project): Finding[] {
  try {
    const hasCalls = mayHaveWork("check", source, options, project);
    return hasCalls ? runCommand("check", source, options, project).findings : [];
  } catch (error) {
    if (error instanceof SourceError) return [];
    throw error;
  }
}

/** The same rule at the same call, naming no new code: deps that left out `a` and now also `b` are a new finding. */
function covers(old: Finding, finding: Finding, changes: LineRange[]): boolean {
  const isSameCall = old.line === lineBefore(changes, finding.line) && old.column === finding.column;
  const oldNames = namesIn(old);
  return (
    isSameCall && old.reason === finding.reason && namesIn(finding).every((name) => oldNames.includes(name))
  );
}

/** The quoted code in the first sentence. Later ones are about the repair. */
const namesIn = ({ message }: Finding): string[] =>
  /^(?:`[^`]*`|[^.`])*/.exec(message)?.[0].match(/`[^`]*`/g) ?? [];
