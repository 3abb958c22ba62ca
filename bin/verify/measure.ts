import type { Profile, Row } from "../../record/format";
import { stemOf } from "../../transforms/optimize/locate";
import { sumOf } from "../../transforms/syntax/collections";
import { isNoise } from "../profile/noise";
import type { Passed } from "./runs";
import type { RowName } from "./units";
import type { Measured } from "./verification";

/** The re-renders of the named rows, or of all, and the time in them. */
export function measure(before: Passed[], after: Passed[], names?: RowName[]): Measured {
  const totalsOf = (runs: Passed[], unit: "renders" | "time"): number[] =>
    runs.map(({ profile }) => sumOf(rowsNamed(profile, names), (row) => row[unit]));
  const [slow, fast] = [totalsOf(before, "time"), totalsOf(after, "time")];
  return {
    renders: { before: meanOf(totalsOf(before, "renders")), after: meanOf(totalsOf(after, "renders")) },
    time: { before: meanOf(slow), after: meanOf(fast), isNoise: isNoise(slow, fast) },
  };
}

export const savesRenders = ({ renders }: Measured): boolean => renders.after < renders.before;

export const savesTime = ({ time }: Measured): boolean => !time.isNoise && time.after < time.before;

const meanOf = (values: number[]): number => Math.round(sumOf(values, (value) => value) / values.length);

/** By name, since each recording numbers its components anew. */
function rowsNamed({ rows, components }: Profile, names: RowName[] | undefined): Row[] {
  if (!names) return rows;
  const keyOf = (component = "", owner = ""): string => `${stemOf(component)} ${stemOf(owner)}`;
  const wanted = new Set(names.map(({ component, owner }) => keyOf(component, owner ?? "")));
  return rows.filter(({ component, owner }) =>
    wanted.has(keyOf(components[component]?.name, components[owner ?? -1]?.name)),
  );
}
