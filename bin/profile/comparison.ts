// What `profile` has to say about two recordings, as data. It is also its JSON.
import type { Cost } from "../../record/format";
import type { Recorded } from "../../transforms/optimize/locate";
import { groupBy } from "../../transforms/syntax/collections";
import { costOf, type Totals, totalsOf } from "./costs";
import { type Named, nameOf } from "./names";
import { type CostChange, isNoiseBetween } from "./noise";
import { byName } from "./ranking";

export interface Comparison {
  before: Totals;
  after: Totals;
  /** Whether two recordings of the same code might differ as much in time. */
  isTimeNoise: boolean;
  /** Those whose count changed, the largest change first. */
  components: ComponentChange[];
}

interface ComponentChange extends CostChange {
  component: Named;
}

export function compare(before: Recorded, after: Recorded): Comparison {
  const rows = [before, after].flatMap((side) =>
    side.profile.rows.map((row) => ({
      row,
      isAfter: side === after,
      component: nameOf(row.component, side),
    })),
  );
  const components = [...groupBy(rows, ({ component }) => JSON.stringify(component))].map(([key, own]) => {
    const costIf = (wanted: boolean): Cost =>
      costOf(own.filter(({ isAfter }) => isAfter === wanted).map(({ row }) => row));
    return { component: JSON.parse(key) as Named, before: costIf(false), after: costIf(true) };
  });
  const change = (one: ComponentChange): number => Math.abs(one.after.renders - one.before.renders);
  const hasRawTimes = [before, after].some(({ profile }) => profile.version === 1);
  return {
    before: totalsOf(before.profile),
    after: totalsOf(after.profile),
    isTimeNoise: isNoiseBetween(components, hasRawTimes),
    components: components
      .filter((one) => change(one) > 0)
      .sort((a, b) => change(b) - change(a) || byName(a, b)),
  };
}
