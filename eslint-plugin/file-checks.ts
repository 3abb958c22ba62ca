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

/** All rules share one analysis of a file. */
const known = new WeakMap<SourceCode, FileProblem[]>();

/** `failure` is why the file could not be checked. Only the first rule that asks is told, so it is reported once. */
export function checkFile(context: Rule.RuleContext): { problems: FileProblem[]; failure?: string } {
  try {
    const problems = known.get(context.sourceCode) ?? problemsIn(context);
    known.set(context.sourceCode, problems);
    return { problems };
  } catch (error) {
    if (!(error instanceof SourceError || error instanceof ProjectFileError)) throw error;
    known.set(context.sourceCode, []);
    return { problems: [], failure: error.message };
  }
}

/** A caller may lint the same parsed file again, after the project has changed. */
export const forgetFile = ({ sourceCode }: Rule.RuleContext): void => void known.delete(sourceCode);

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
