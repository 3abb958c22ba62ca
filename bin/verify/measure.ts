import type { Profile } from "../../record/format";
import { timeIn } from "../../record/tables";
import { stemOf } from "../../transforms/optimize/locate";
import { isNoise } from "../profile/noise";
import type { Passed } from "./runs";
import type { RowName } from "./units";
import type { BeforeAndAfter, Verification } from "./verification";

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The re-renders of the named rows, or of all. */
export function rendersOf(before: Passed[], after: Passed[], names?: RowName[]): BeforeAndAfter {
  const meanOf = (runs: Passed[]): number =>
    Math.round(mean(runs.map(({ profile }) => rendersIn(profile, names))));
  return { before: meanOf(before), after: meanOf(after) };
}

function rendersIn({ rows, components }: Profile, names: RowName[] | undefined): number {
  // By name, since each recording numbers its components anew.
  const keyOf = (component = "", owner = ""): string => `${stemOf(component)} ${stemOf(owner)}`;
  const wanted = names && new Set(names.map(({ component, owner }) => keyOf(component, owner ?? "")));
  return rows
    .filter(
      ({ component, owner }) =>
        wanted?.has(keyOf(components[component]?.name, components[owner ?? -1]?.name)) ?? true,
    )
    .reduce((sum, { renders }) => sum + renders, 0);
}

export function timeOf(before: Passed[], after: Passed[]): Verification["time"] {
  const timesOf = (runs: Passed[]): number[] => runs.map(({ profile }) => timeIn(profile));
  const [slow, fast] = [timesOf(before), timesOf(after)];
  return { before: Math.round(mean(slow)), after: Math.round(mean(fast)), isNoise: isNoise(slow, fast) };
}
