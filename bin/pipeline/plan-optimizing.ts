import path from "node:path";
import { createDiskProject } from "../../project/disk-project";
import { choosePlaces, placesThatPay } from "../../transforms/optimize/choose-places";
import { isOfOtherCode } from "../../transforms/optimize/locate";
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
  recordedRenders?: number;
  nextSteps: string[];
}

/** Which places pay depends on all files at once, so `optimize` settles that before it takes them one by one. */
export function planOptimizing(
  files: string[],
  { options, flags }: Request,
  refused: ReadonlySet<string> = new Set(),
): Optimizing {
  const project = createDiskProject(options);
  const optionsFor = (file: string): TransformOptions => optionsIn(path.dirname(file), flags);
  const run = { files, project, optionsFor, refused };
  if (options.profile === undefined) {
    const advice = "For more, record the app with `inline-memo-codemod/record` and pass `--profile <path>`.";
    return { places: placesThatPay(options.top, run), nextSteps: [advice] };
  }
  const recorded = locate(readProfile(options.profile), files, project);
  if (isOfOtherCode(recorded.profile, recorded.located)) {
    throw new CommandError(otherCodeMessage(options.profile));
  }
  const places = choosePlaces(recorded, options.top ?? DEFAULT_TOP, run);
  const recordedRenders = rendersIn(recorded.profile);
  if (places.length === 0) return { places, recordedRenders, nextSteps: [NO_PLACE] };
  const advice = "Record the same steps again, and compare with `profile <before> <after>`.";
  return { places, recordedRenders, nextSteps: places.some(({ blocker }) => !blocker) ? [advice] : [] };
}

const NO_PLACE =
  "Any waste that is left is small, or starts in a package or outside these paths. `profile <path>` shows where.";
