import type { Change, Skip } from "../../transforms/plan/result";
import { UNCHECKED_CAUSES, type UncheckedCause } from "../../transforms/plan/unchecked";
import { comparePlaces } from "./order";
import type { Report } from "./model";
import { count } from "./wording";

export interface UncheckedGroup {
  cause: UncheckedCause;
  message: string;
  remedy: string;
  sites: ((Change | Skip) & { path: string })[];
}

/** The sites whose types are in doubt and that no compiler checked, by cause. */
export function groupUnchecked({ files }: Report): UncheckedGroup[] {
  const marked = files.flatMap(({ path, changes, skipped }) =>
    [...changes, ...skipped]
      .filter(({ unchecked }) => unchecked)
      .sort(comparePlaces)
      .map((site) => ({ ...site, path })),
  );
  return (Object.keys(UNCHECKED_CAUSES) as UncheckedCause[])
    .map((cause) => ({
      cause,
      ...UNCHECKED_CAUSES[cause],
      sites: marked.filter(({ unchecked }) => unchecked === cause),
    }))
    .filter(({ sites }) => sites.length > 0);
}

export function uncheckedTotal({ sites, message, remedy }: UncheckedGroup): string {
  const verb = sites.length === 1 ? "was" : "were";
  return `${count(sites.length, "site")} in doubt ${verb} not type-checked. ${message} ${remedy}`;
}

export function uncheckedMark({ unchecked }: Change | Skip): string | undefined {
  return unchecked && `unchecked: ${unchecked}`;
}
