import path from "node:path";
import type { Row } from "../../record/format";
import { createDiskProject } from "../../project/disk-project";
import { displayPath } from "../../project/paths";
import { timeIn } from "../../record/tables";
import { choosePlaces } from "../../transforms/optimize/choose-places";
import { isOfOtherCode } from "../../transforms/optimize/locate";
import { placesThatPay } from "../../transforms/optimize/places-that-pay";
import { rendersIn } from "../../transforms/optimize/waste";
import type { ChosenPlace } from "../../transforms/plan/chosen-place";
import { DEFAULT_TOP, type TransformOptions } from "../../transforms/plan/options";
import { CommandError } from "../errors";
import { readProfile } from "../profile/read-profile";
import { locate, otherCodeMessage } from "../profile/run-profile";
import type { Request } from "../request";
import { optionsIn } from "../threads/process-file";

export interface Optimizing {
  places: ChosenPlace[];
  /** On with a profile of version 2, so that a gate without one stays green. */
  widerGrants: boolean;
  /** The components that a change should spare, by their names in the profile. */
  rowsOf(changeId: string): { component: string; owner: string | null }[];
  recordedRenders?: number;
  recordedTime?: number;
  nextSteps: string[];
}

/** Which places pay depends on all files at once, so `optimize` settles that before it takes them one by one. */
export function planOptimizing(
  files: string[],
  { options, flags }: Request,
  refused: ReadonlySet<string> = new Set(),
): Optimizing {
  const profile = options.profile === undefined ? undefined : readProfile(options.profile);
  const widerGrants = profile !== undefined && profile.version > 1;
  const project = createDiskProject({ ...options, widerGrants });
  const optionsFor = (file: string): TransformOptions => optionsIn(path.dirname(file), flags);
  const run = { files, project, optionsFor, refused };
  if (!profile) {
    const advice = "For more, record the app with `inline-memo-codemod/record` and pass `--profile <path>`.";
    return { places: placesThatPay(options.top, run), widerGrants, rowsOf: () => [], nextSteps: [advice] };
  }
  const recorded = locate(profile, files, project);
  if (isOfOtherCode(profile, recorded.located)) {
    throw new CommandError(otherCodeMessage(options.profile as string));
  }

  const { places, rows, shareLeft } = choosePlaces(recorded, options.top ?? DEFAULT_TOP, run);
  const nameOf = (component: number | null): string | null =>
    profile.components[component ?? -1]?.name ?? null;
  const namesOf = ({ component, owner }: Row): ReturnType<Optimizing["rowsOf"]>[number] => ({
    component: nameOf(component) ?? "",
    owner: nameOf(owner),
  });
  return {
    places,
    widerGrants,
    rowsOf: (changeId) => (rows.get(changeId) ?? []).map((row) => namesOf(profile.rows[row] as Row)),
    recordedRenders: rendersIn(profile),
    recordedTime: widerGrants ? timeIn(profile) : undefined,
    nextSteps: [
      ...(places.some(({ blocker }) => !blocker) ? [COMPARE] : []),
      ...(shareLeft >= WORTH_A_WORD || places.length === 0 ? [adviceOnRest(shareLeft, widerGrants)] : []),
      ...[...project.unreadableModules].map(
        (file) =>
          `${displayPath(file)} cannot be parsed, so what it imports was taken to be used in any way.`,
      ),
      ...(widerGrants ? [] : [RECORD_AGAIN]),
    ],
  };
}

const COMPARE = "Record the same steps again, and compare with `profile <before> <after>`.";
const RECORD_AGAIN =
  "This profile is of version 1. With a new one, `optimize` goes by time and knows more changes.";
const WORTH_A_WORD = 0.1;

function adviceOnRest(share: number, isTime: boolean): string {
  if (share < 0.005) return "The recording shows no more waste. `profile <path>` shows where the time goes.";
  return (
    `Another ${Math.round(share * 100)}% of the ${isTime ? "time in " : ""}re-renders is wasted: in small parts, ` +
    "beyond `--top`, in a package or outside these paths. `profile <path>` shows where."
  );
}
