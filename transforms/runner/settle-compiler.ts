// Asks React Compiler about the components that gain hooks, and finds the plainest forms that it accepts.
import type { Statement } from "@babel/types";
import { moduleLoadedBy } from "../edit/import-statements";
import type { Plan, Surroundings } from "../plan/plan";
import {
  type CompilerError,
  type Fallback,
  type Fallbacks,
  isSameError,
} from "../plan/project/react-compiler";
import type { TextEdit } from "../plan/text-edit";
import { groupBy } from "../syntax/collections";
import { endOf } from "../syntax/range";
import { mentions } from "../syntax/references";
import type { SourceFile } from "../syntax/source-file";
import { textWithout } from "./excerpt";

interface Attempt {
  plan: Plan;
  edits: TextEdit[];
}

/** What each site must fall back on, so that the file gains no error. `first` has no fallbacks. */
export function chooseFallbacks(
  { file, project }: Surroundings,
  first: Attempt,
  attempt: (fallbacks: Fallbacks) => Attempt,
): Fallbacks {
  const { body } = file.ast.program;
  const holderOf = (site: number): Statement | undefined => body.find((statement) => site < endOf(statement));
  let chosen: Fallbacks = new Map();
  for (const [holder, sites] of groupBy(first.plan.hooksToCompile, holderOf)) {
    const others = body.filter(
      (statement) => statement !== holder && moduleLoadedBy(statement) === undefined,
    );
    const errorsAfter = (edits: TextEdit[]): CompilerError[] =>
      project.reactCompilerErrorsIn(file.path, textWithout(file, others, edits));
    if (errorsAfter(first.edits).length === 0) continue;
    chosen = search(sites, chosen, (fallbacks) =>
      newErrors(errorsAfter([]), errorsAfter(attempt(fallbacks).edits), file),
    );
  }
  return chosen;
}

function search(
  sites: number[],
  start: Fallbacks,
  newErrorsWith: (fallbacks: Fallbacks) => CompilerError[],
): Fallbacks {
  let chosen = start;
  const changed = (site: number, fallback: Fallback): Fallbacks => new Map(chosen).set(site, fallback);
  const isOpen = (site: number): boolean => typeof chosen.get(site) !== "object";
  const tried = new Set<string>();
  // The compiler stops at its first failing check, so a step may mend one error and bring another to light.
  const mend = (errors: CompilerError[]): Fallbacks | undefined => {
    for (const form of ["named", "frozen", undefined] as const) {
      for (const site of sites.filter((one) => isOpen(one) && !tried.has(`${one} ${form}`))) {
        const [mended] = surplus(errors, newErrorsWith(changed(site, form ?? { objection: "" })));
        if (mended === undefined) continue;
        tried.add(`${site} ${form}`);
        return changed(site, form ?? { objection: mended.message });
      }
    }
    return undefined;
  };

  for (let errors; (errors = newErrorsWith(chosen)).length > 0 && sites.some(isOpen);) {
    // Where only several hooks together cause an error, each must show below that it can do without the others.
    const objection = { objection: (errors[0] as CompilerError).message };
    chosen =
      mend(errors) ?? new Map([...chosen, ...sites.filter(isOpen).map((site) => [site, objection] as const)]);
  }
  for (const site of sites.filter((one) => chosen.has(one))) {
    if (newErrorsWith(changed(site, "plain")).length === 0) chosen = changed(site, "plain");
  }
  return chosen;
}

/** An error in a value is not new when it has only moved to the name of the value's hook. */
function newErrors(before: CompilerError[], after: CompilerError[], file: SourceFile): CompilerError[] {
  const hasMoved = (error: CompilerError, gone: CompilerError): boolean =>
    error.message === gone.message && !mentions(file.program, error.subject);
  return surplus(surplus(after, before), surplus(before, after), hasMoved);
}

/** The errors that `others` has no counterpart for. Equal ones are matched one to one. */
function surplus(errors: CompilerError[], others: CompilerError[], isSame = isSameError): CompilerError[] {
  const left = [...others];
  return errors.filter((error) => {
    const match = left.findIndex((other) => isSame(error, other));
    if (match !== -1) left.splice(match, 1);
    return match === -1;
  });
}
