import { dirname, resolve } from "node:path";
import { withDefaults } from "../../project/defaults";
import { createDiskProject } from "../../project/disk-project";
import { LIBRARY, readOptions, type TransformOptions } from "../plan/options";
import { withoutSetup } from "../plan/project/runtime";
import { quote } from "../plan/refusal";
import type { Change, Place, Skip, SourceResult } from "../plan/result";
import { type Descriptor, stepsOf } from "../plan/transform";
import { COMPILER_NOTICE, repeatsCompiler } from "../registry/compiler-notice";
import { runTransforms } from "../runner/run-transforms";
import { remembering } from "../syntax/collections";
import { SourceError } from "../syntax/source-error";
import type { Codemod, CodemodModule } from "./codemod";
import { nameForDialect } from "./dialect";
import { createTestProject, fixtureFolderOf } from "./test-project";
import { unknownOptionNotices } from "./unknown-options";

const COMMON_FLAGS = ["explicit-keys", "import-source", "allow", "runtime", "types"];
const NO_SETUP = `jscodeshift sets no runtime up, and the published ${LIBRARY} 0.2.0 returns stale values. Run \`inline-memo-codemod setup\` for the corrected one.`;
const NO_SOURCE = "jscodeshift writes no runtime. Run `inline-memo-codemod setup --runtime source` first.";
const NOT_UTF8 =
  "The file is not UTF-8, and jscodeshift would garble it. Use the inline-memo-codemod command instead.";

export function createModule(descriptor: Descriptor): CodemodModule {
  const run = forJscodeshift(descriptor);
  return Object.assign(run, { default: run, transform: descriptor });
}

function forJscodeshift(descriptor: Descriptor): Codemod {
  const steps = stepsOf(descriptor);
  const givenNotices = new Set<string>();
  const diskProjectFor = remembering((options: string) =>
    withoutSetup(createDiskProject(JSON.parse(options) as TransformOptions)),
  );

  return ({ path, source }, api = {}, flags) => {
    const absolute = resolve(path ?? "component.tsx");
    const fixtures = path && fixtureFolderOf(absolute);
    const isTest = path === undefined || !!fixtures;
    const names = [...descriptor.ownFlags, ...COMMON_FLAGS];
    const notifyOnce = (notice: string): void => {
      if (!givenNotices.has(notice)) api.report?.(notice);
      givenNotices.add(notice);
    };
    unknownOptionNotices(flags ?? {}, names, descriptor.name).forEach(notifyOnce);
    const options = readOptions(isTest ? (flags ?? {}) : withDefaults(flags ?? {}, names, dirname(absolute)));
    const project = isTest ? createTestProject(fixtures) : diskProjectFor(JSON.stringify(options));
    const whereabouts = { path: absolute, project };
    if (!steps.some((step) => step.mayHaveWork(source, options, whereabouts))) return source;

    const file = { path: resolve(nameForDialect(path, source, api)), text: source };
    const result = runTransforms(steps, file, options, project);
    if (result.output !== source && source.includes("\uFFFD")) throw new SourceError(NOT_UTF8);
    const needsPackage =
      descriptor.name !== "from-inline" &&
      needsRuntime(source, result) &&
      options.importSource === LIBRARY &&
      project.runtimeImportFor(file.path).source === LIBRARY;
    if (needsPackage && options.runtime === "source") throw new SourceError(NO_SOURCE);

    for (const { reason } of result.skipped) api.stats?.(`skipped: ${reason}`);
    for (const line of reportLinesOf(result)) api.report?.(line);
    if (needsPackage) notifyOnce(NO_SETUP);
    if (repeatsCompiler(descriptor, file.path, project)) notifyOnce(COMPILER_NOTICE);
    return result.output;
  };
}

function needsRuntime(source: string, { output, importsLibrary, skipped }: SourceResult): boolean {
  return (output !== source && importsLibrary) || skipped.some(({ reason }) => reason === "stale-runtime");
}

const markOf = ({ unchecked }: Change | Skip): string => (unchecked ? ` (unchecked: ${unchecked})` : "");

/** A line for each change, skip and finding, in the file's order. jscodeshift puts the path in front. */
function reportLinesOf({ changes, skipped, findings }: SourceResult): string[] {
  const entries: [Place, string][] = [
    ...changes.map((one): [Place, string] => [
      one,
      `changed to ${quote(one.after)}${one.note ? ` ${one.note}` : ""}${markOf(one)}`,
    ]),
    ...skipped.map((one): [Place, string] => [
      one,
      `skipped, ${one.reason}: ${one.message} ${one.remedy}${markOf(one)}`,
    ]),
    ...findings.map((one): [Place, string] => [
      one,
      `${one.fixed ? "fixed" : "found"}, ${one.reason}: ${one.message}${one.fixed ? "" : ` ${one.remedy}`}`,
    ]),
  ];
  return entries
    .sort(([a], [b]) => a.line - b.line || a.column - b.column)
    .map(([{ line, column }, text]) => `${line}:${column} ${text}`.replace(/\p{Cc}/gu, " "));
}
