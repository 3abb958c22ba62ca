// What the runs say of the changes that are kept.
import { stemOf } from "../../transforms/optimize/locate";
import type { Draft } from "../pipeline/draft";
import { locate } from "../profile/run-profile";
import { comparePages } from "./compare-pages";
import { exercisedBy } from "./exercised";
import { measure } from "./measure";
import type { Passed } from "./runs";
import type { Unit } from "./units";
import { notExercised, verified } from "./verdicts";
import type { Verdict, Verification } from "./verification";

const NO_PAGE = "No page could be compared.";
const OLD_CODE = "The command ran the old code. It has to build the app anew, or use a development server.";
const NOT_REACHED = "No step is seen to render it again.";

export interface Findings {
  figures: Pick<Verification, "reach" | "renders" | "time">;
  verdicts: Map<Unit, Verdict[]>;
}

/** It reads the files, so they must still be untouched. */
export function findingsOn(
  kept: Unit[],
  { files, processor }: Draft,
  before: Passed[],
  after: Passed[],
): Findings {
  const { reach } = comparePages(before, after);
  const [first, last] = [before[0], after[0]] as [Passed, Passed];
  const doubt = reach.comparedValues === 0 ? NO_PAGE : ranOldCode(kept, first, last) ? OLD_CODE : undefined;
  const isExercised = exercisedBy(locate(first.profile, files, processor.project), processor.project);

  function verdictsOn({ sites, rows }: Unit): Verdict[] {
    const measured = rows && measure(before, after, rows);
    const isReached = (site: Unit["sites"][number]): boolean =>
      measured ? measured.renders.before > 0 : isExercised(site);
    const reached = doubt ? [] : sites.filter(isReached);
    const others = sites.filter((site) => !reached.includes(site));
    const verdicts = [verified(reached, measured), notExercised(others, doubt ?? NOT_REACHED)];
    return verdicts.filter((verdict) => verdict.sites.length > 0);
  }
  return {
    figures: { reach, ...measure(before, after) },
    verdicts: new Map(kept.map((unit) => [unit, verdictsOn(unit)])),
  };
}

/** Whether changed components were shown, and all with the code that they had. For `optimize`, the renders tell. */
function ranOldCode(kept: Unit[], before: Passed, after: Passed): boolean {
  const changed = new Set(
    kept.flatMap(({ sites, rows }) => (rows ? [] : sites.map(({ component }) => component))),
  );
  const shown = [...after.code].filter(([, name]) => changed.has(stemOf(name)));
  return shown.length > 0 && shown.every(([hash]) => before.code.has(hash));
}
