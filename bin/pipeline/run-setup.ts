import { findPackageDirectory } from "../../project/runtime-status";
import { CommandError } from "../errors";
import type { Report } from "../report/model";
import type { Request } from "../request";
import { applySetup } from "./apply-setup";
import { buildReport } from "./build-report";

/** The `setup` command, for the package around the working directory. */
export function runSetup(request: Request): Report {
  const directory = findPackageDirectory(process.cwd());
  if (!directory) throw new CommandError("setup found no package.json in this folder or above it.");
  const { files, nextSteps, refused } = applySetup([directory], request);
  const refusal = refused.get(directory);
  if (refusal) throw new CommandError(refusal);
  return buildReport(request, { fileCount: 0, outcomes: [], setup: files, nextSteps });
}
