import { stemOf } from "../../transforms/optimize/locate";
import { unique } from "../../transforms/syntax/collections";
import type { Fault } from "./judge";
import type { Unit } from "./units";

/**
 * Of units that show a fault together, the one that brings it about. They are lined up, the most suspect last, and
 * it is the last of the shortest start that shows a fault. That also finds one of two that do harm only together.
 */
export async function findCulprit(
  units: Unit[],
  fault: Fault,
  probe: (units: Unit[]) => Promise<Fault | undefined>,
): Promise<{ unit: Unit; fault: Fault }> {
  const above = "difference" in fault ? fault.difference.components.map(stemOf) : [];
  const ranked = units.map((unit) => ({ unit, distance: distanceOf(unit, above) }));
  ranked.sort((a, b) => b.distance - a.distance);
  const line = ranked.map(({ unit }) => unit);
  // First without the nearest units, then without any that is above the difference, and then by halves.
  const nearest = ranked.at(-1)?.distance;
  const guesses = unique([
    ranked.findIndex(({ distance }) => distance === nearest),
    ranked.findIndex(({ distance }) => distance < above.length),
  ]);

  let [harmless, harmful] = [0, line.length];
  while (harmful - harmless > 1) {
    const length = guesses.find((guess) => harmless < guess && guess < harmful) ?? (harmless + harmful) >> 1;
    const found = await probe(line.slice(0, length));
    if (found) [harmful, fault] = [length, found];
    else harmless = length;
  }
  return { unit: line[harmful - 1] as Unit, fault };
}

/** How many components lie between a difference and the nearest that the unit touches. */
function distanceOf({ sites, rows = [] }: Unit, above: string[]): number {
  const touched = [...sites, ...rows].flatMap(({ component }) => (component ? stemOf(component) : []));
  const distance = above.findIndex((name) => touched.includes(name));
  return distance === -1 ? above.length : distance;
}
