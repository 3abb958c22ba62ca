// For people to read. One form can have thirty blockers of two kinds, and its waste and their remedies are said once.
import { groupBy } from "../../transforms/syntax/collections";
import { type BlockedPlace, type BlockerGroup, groupBlockers, placesBlockedBy } from "./blockers";
import type { Report } from "./model";
import { amountOf, count, placeOf } from "./wording";

/** The blockers that block the same places. */
export interface BlockerSection {
  /** "70 ms in 30 renders at 2 places, behind 1 blocker" */
  heading: string;
  kinds: { code: string; remedy: string; blockers: BlockerGroup[] }[];
  /** `details` is such as "40 ms in 20 renders; has 1 more blocker". */
  places: (BlockedPlace & { details: string })[];
}

/** In the order of their blockers. */
export function blockerSections(report: Report): BlockerSection[] {
  const placesOf = ({ places }: BlockerGroup): string =>
    places.map((place) => placeOf(place.path, place)).join("\0");
  return [...groupBy(groupBlockers(report), placesOf).values()].map(sectionOf);
}

function sectionOf(blockers: BlockerGroup[]): BlockerSection {
  const first = blockers[0] as BlockerGroup;
  const where = [amountOf(first), count(first.places.length, "place")].filter(Boolean).join(" at ");
  const detailsOf = (place: BlockedPlace): string => {
    const others = place.blockerCount - blockers.length;
    return [first.places.length > 1 && amountOf(place), others > 0 && `has ${count(others, "more blocker")}`]
      .filter(Boolean)
      .join("; ");
  };
  return {
    heading: `${where}, behind ${count(blockers.length, "blocker")}`,
    kinds: [...groupBy(blockers, ({ code, remedy }) => `${code} ${remedy}`).values()].map((alike) => {
      const { code, remedy } = alike[0] as BlockerGroup;
      return { code, remedy, blockers: alike };
    }),
    places: placesBlockedBy(first).map((place) => ({ ...place, details: detailsOf(place) })),
  };
}
