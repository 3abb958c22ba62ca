// `--verify`: runs the user's command before and after, and writes only the changes that hold.
import { printToStderr } from "../output";
import type { Selection } from "../pipeline/draft";
import type { WithOptimizing } from "../pipeline/whole-changes";
import type { Written } from "../pipeline/write-draft";
import { readProfile } from "../profile/read-profile";
import type { Request } from "../request";
import { findingsOn } from "./findings";
import { Runs } from "./runs";
import { Sieve } from "./sieve";
import { propose, requireUnedited } from "./units";
import type { Verification } from "./verification";

export interface Verified {
  verification: Verification;
}

export async function rewriteVerified(
  command: string,
  request: Request,
  selection: Selection,
): Promise<Written & Partial<WithOptimizing> & Verified> {
  // A wrong path should not cost a run.
  if (request.options.profile !== undefined) readProfile(request.options.profile);
  const startedAt = Date.now();
  const { proposal, runs, kept, takenBack, after } = await Runs.with(
    command,
    request.verbose,
    async (runs) => {
      const first = await runs.runUntouched("to check the command and record it");
      printToStderr("Working out the changes.");
      const sieve = new Sieve(await propose(request, selection, first.folder), runs, request);
      await sieve.sift();
      return sieve;
    },
  );
  requireUnedited(proposal);
  const findings = kept.length > 0 ? findingsOn(kept, proposal.draft, runs.untouched, after) : undefined;
  const written = await proposal.write(kept);

  const ids = new Set(
    written.outcomes.flatMap(({ file, changes }) => changes.map(({ changeId }) => changeId ?? file)),
  );
  const made = kept.filter(({ id }) => ids.has(id));
  const verification: Verification = {
    runs: runs.count,
    seconds: Math.round((Date.now() - startedAt) / 1000),
    // The figures are those of all that was kept, so they do not hold if the disk refused a part.
    ...(made.length === kept.length && findings?.figures),
    verdicts: [...takenBack, ...made.flatMap((unit) => findings?.verdicts.get(unit) ?? [])],
  };
  return { ...written, verification };
}
