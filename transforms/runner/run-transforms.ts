import { importsRuntime } from "../analysis/react/hook-imports";
import { isSourceRuntime } from "../analysis/react/mentions-runtime";
import { applyPlan, type Rewritten } from "../edit/apply-plan";
import type { TransformOptions } from "../plan/options";
import { Plan, type Planned } from "../plan/plan";
import type { Project } from "../plan/project";
import type { ModuleSource } from "../plan/project/modules";
import type { Fallbacks } from "../plan/project/react-compiler";
import type { Place, SourceResult } from "../plan/result";
import type { Transform } from "../plan/transform";
import type { TypeTrials } from "../plan/type-trials";
import { endOf, type Located, type Range, startOf } from "../syntax/range";
import { SourceError } from "../syntax/source-error";
import { SourceFile } from "../syntax/source-file";
import { chooseFallbacks } from "./settle-compiler";
import { settleTypes } from "./settle-types";

const BOM = "\uFEFF";

export interface Input extends ModuleSource {
  /** Only sites that overlap one of these count. An empty one marks where lines were removed. */
  changedRanges?: Range[];
}

/** Runs transforms one after the other on a file, and reports everything in the original's positions. */
export function runTransforms(
  transforms: Transform[],
  source: Input,
  options: TransformOptions,
  project: Project,
): SourceResult {
  const bom = source.text.startsWith(BOM) ? BOM : "";
  const original = new SourceFile(source.path, source.text.slice(bom.length));
  const result: SourceResult = { output: "", changes: [], skipped: [], findings: [], importsLibrary: false };
  const rewrites: Rewritten[] = [];
  let file = original;
  const inOriginal = (offset: number): number =>
    rewrites.reduceRight((at, rewrite) => rewrite.offsetBefore(at), offset);
  const takes = (site: Located): boolean =>
    source.changedRanges?.some(
      ({ start, end }) => inOriginal(startOf(site)) < end && start <= inOriginal(endOf(site) - 1),
    ) ?? true;

  for (const transform of isSourceRuntime(original.text) ? [] : transforms) {
    if (!transform.mayHaveWork(file.text, options, { path: source.path, project })) continue;
    const { plan, ...rewritten } = planAndApply(transform, file, options, project, takes);
    const place = <Entry>({ offset, ...entry }: Planned<Entry>): Omit<Place, "component"> & typeof entry => ({
      transform: transform.name,
      ...original.positionOf(inOriginal(offset)),
      ...entry,
    });
    result.changes = result.changes.concat(plan.changes.map(place));
    result.skipped = result.skipped.concat(plan.skipped.map(place));
    result.findings = result.findings.concat(plan.findings.map(place));
    if (rewritten.output === file.text) continue;
    rewrites.push(rewritten);
    file = parseOutput(source.path, rewritten.output, transform);
    file.originalPositionOf = (offset) => original.positionOf(inOriginal(offset));
  }

  for (const entries of [result.changes, result.skipped, result.findings]) {
    entries.sort((a, b) => a.line - b.line || a.column - b.column);
  }
  return { ...result, output: bom + file.text, importsLibrary: importsRuntime({ file, options, project }) };
}

function planAndApply(
  transform: Transform,
  file: SourceFile,
  options: TransformOptions,
  project: Project,
  takes: Plan["takes"],
): Rewritten & { plan: Plan } {
  const attempt = (
    types: TypeTrials,
    fallbacks: Fallbacks,
  ): Rewritten & { plan: Plan; types: TypeTrials } => {
    const plan = new Plan(takes);
    transform.plan({ file, options, project, types, fallbacks, plan });
    return { plan, types, ...applyPlan(file, plan) };
  };
  const settle = (fallbacks: Fallbacks): ReturnType<typeof attempt> =>
    settleTypes(
      file,
      () => project.typeCheckerFor(file.path),
      (types) => attempt(types, fallbacks),
    );
  const first = settle(new Map());
  const fallbacks = chooseFallbacks({ file, project }, first, (next) => attempt(first.types, next));
  return fallbacks.size > 0 ? settle(fallbacks) : first;
}

function parseOutput(path: string, output: string, { name }: Transform): SourceFile {
  try {
    return new SourceFile(path, output);
  } catch (error) {
    const cause = (error as Error).message;
    throw new SourceError(`The output of ${name} is not valid, so the file stays as it was. ${cause}`);
  }
}
