import type { Rule, SourceCode } from "eslint";
import { dirname, resolve } from "node:path";
import { SETTINGS_KEY, withDefaults } from "../project/defaults";
import { createDiskProject } from "../project/disk-project";
import { ProjectFileError } from "../project/packages/files";
import { isFields } from "../project/packages/manifest";
import { check } from "../transforms/check/descriptor";
import { findProblems } from "../transforms/check/find-problems";
import { planRepairs } from "../transforms/check/plan-repairs";
import type { Found } from "../transforms/check/rule";
import { applyPlan } from "../transforms/edit/apply-plan";
import { OptionError, readOptions, type TransformOptions } from "../transforms/plan/options";
import { type Context, Plan } from "../transforms/plan/plan";
import { withoutSetup } from "../transforms/plan/project/runtime";
import { TypeTrials } from "../transforms/plan/type-trials";
import { SourceError } from "../transforms/syntax/source-error";
import { SourceFile } from "../transforms/syntax/source-file";

const SETTINGS = ["importSource", "explicitKeys", "allow"];

export interface FileProblem extends Found {
  /** The file's text with only this problem repaired. */
  repairedText(): string;
}

export interface FileCheck {
  problems: FileProblem[];
  /** Why the file could not be checked. Only the first rule that asks is told, so it is reported once. */
  failure?: string;
}

/** Lets all rules share one analysis of a file. */
export class FileChecks {
  private readonly known = new WeakMap<SourceCode, FileProblem[]>();

  of(context: Rule.RuleContext): FileCheck {
    const problems = this.known.get(context.sourceCode);
    if (problems) return { problems };
    const result = tryToCheck(context);
    this.known.set(context.sourceCode, result.problems);
    return result;
  }

  /** A caller may lint the same parsed file again, after the project has changed. */
  forget({ sourceCode }: Rule.RuleContext): void {
    this.known.delete(sourceCode);
  }
}

function tryToCheck(context: Rule.RuleContext): FileCheck {
  try {
    return { problems: problemsIn(context) };
  } catch (error) {
    if (error instanceof SourceError || error instanceof ProjectFileError) {
      return { problems: [], failure: error.message };
    }
    throw error;
  }
}

function problemsIn({ cwd, filename, settings, sourceCode: { text } }: Rule.RuleContext): FileProblem[] {
  const path = resolve(cwd, filename);
  const options = optionsFrom(settings[SETTINGS_KEY] ?? {}, path);
  // A project remembers what it has read, and an editor runs for days, so each file gets a new one.
  const project = withoutSetup(createDiskProject(options));
  if (!check.mayHaveWork(text, options, { path, project })) return [];

  const file = new SourceFile(path, text);
  const newContext = (): Context => ({
    file,
    options,
    project,
    types: new TypeTrials(() => false),
    fallbacks: new Map(),
    plan: new Plan(),
  });
  return findProblems(newContext()).map((problem) => ({
    ...problem,
    repairedText() {
      const context = newContext();
      planRepairs([problem], context);
      return applyPlan(file, context.plan).output;
    },
  }));
}

/** ESLint's settings count as the command's flags of the same names. */
function optionsFrom(settings: unknown, path: string): TransformOptions {
  const where = `In the ESLint settings under "${SETTINGS_KEY}"`;
  if (!isFields(settings) || Object.keys(settings).some((name) => !SETTINGS.includes(name))) {
    throw new OptionError(`${where}, give an object with no other keys than ${SETTINGS.join(", ")}.`);
  }
  const values = withDefaults(settings, SETTINGS, dirname(path));
  try {
    return readOptions(values);
  } catch (error) {
    throw error instanceof OptionError ? new OptionError(`${where}: ${error.message}`) : error;
  }
}
