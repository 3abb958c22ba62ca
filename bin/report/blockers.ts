import type { Blocker, Trusted } from "../../transforms/plan/blockers";
import type { Change, Skip } from "../../transforms/plan/result";
import { compareText, groupBy } from "../../transforms/syntax/collections";
import type { Report } from "./model";
import { type Amount, comparePlaces, placeOf, sumOf } from "./wording";

/** What stands in the way. A skip that names no blocker is its own, with its reason as the code. */
export type Obstacle = Omit<Blocker, "code"> & { code: string };

export interface BlockedPlace extends Skip {
  path: string;
  route: Blocker["route"];
  /** How many must go before this place is changed. */
  blockerCount: number;
}

/** Its amount is the waste at its places. A place with several blockers counts for each. */
export interface BlockerGroup extends Omit<Obstacle, "route">, Amount {
  places: BlockedPlace[];
  /** The skip, if it is its own blocker. It is then not said to block anything. */
  own: Skip | undefined;
}

export interface TrustGroup extends Trusted {
  changes: (Change & { path: string })[];
}

/** `optimize` skips few places, and one read often blocks several of them. */
export const groupsByBlocker = ({ command }: Report): boolean => command === "optimize";

const largestFirst = (a: Amount, b: Amount): number =>
  (b.time ?? 0) - (a.time ?? 0) || (b.renders ?? 0) - (a.renders ?? 0);

/** Each blocker once, with all the places that it blocks. */
export function groupBlockers({ files }: Report): BlockerGroup[] {
  const pairs = files.flatMap(({ path, skipped }) =>
    skipped.flatMap((skip) =>
      obstaclesOf(skip, path).map(({ route, ...blocker }, _, all) => ({
        blocker,
        place: { ...skip, path, route, blockerCount: all.length },
      })),
    ),
  );
  return [...groupBy(pairs, ({ blocker }) => idOf(blocker)).values()]
    .flatMap((group) => {
      const places = group.map(({ place }) => place).sort(largestFirst);
      const own = places.find(({ blockers = [] }) => blockers.length === 0);
      return group[0] ? { ...group[0].blocker, ...sumOf(places), places, own } : [];
    })
    .sort(
      (a, b) =>
        largestFirst(a, b) ||
        b.places.length - a.places.length ||
        compareText(a.path, b.path) ||
        comparePlaces(a, b),
    );
}

function obstaclesOf(
  { blockers = [], reason, message, remedy, line, column }: Skip,
  path: string,
): Obstacle[] {
  if (blockers.length === 0) return [{ code: reason, message, remedy, path, line, column, route: [] }];
  // Of two routes to one read, the nearer comes first.
  return [...groupBy(blockers, idOf).values()].flatMap((same) => same.slice(0, 1));
}

const idOf = (blocker: Omit<Obstacle, "route">): string =>
  `${blocker.code} ${placeOf(blocker.path, blocker)} ${blocker.message}`;

export const placesBlockedBy = ({ own, places }: BlockerGroup): BlockedPlace[] => (own ? [] : places);

/** Each `// inline-memo-trust` comment once, with the changes that relied on it. */
export function groupTrusted({ files }: Report): TrustGroup[] {
  const groups = new Map<string, TrustGroup>();
  for (const { path, changes } of files) {
    for (const change of changes) {
      for (const comment of change.trusted ?? []) {
        const id = `${comment.path}:${comment.line}`;
        const group = groups.get(id) ?? { ...comment, changes: [] };
        groups.set(id, group);
        group.changes.push({ ...change, path });
      }
    }
  }
  return [...groups.values()].sort((a, b) => compareText(a.path, b.path) || a.line - b.line);
}
