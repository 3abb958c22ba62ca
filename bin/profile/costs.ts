import type { Cost, Profile } from "../../record/format";
import { sumOf } from "../../transforms/syntax/collections";

export interface Totals extends Cost {
  mounts: number;
  mountTime: number;
  /** Wasted renders and the renders below them. */
  avoidable: number;
  avoidableTime: number;
}

export const inTenths = (time: number): number => Math.round(time * 10) / 10;

export const shareOf = (part: number, whole: number): number => (part > 0 ? part / Math.max(part, whole) : 0);

export const costOf = (costs: Cost[]): Cost => ({
  renders: Math.round(sumOf(costs, ({ renders }) => renders)),
  time: inTenths(sumOf(costs, ({ time }) => time)),
});

export const costliestFirst = (a: Cost, b: Cost): number => b.time - a.time || b.renders - a.renders;

export function totalsOf({ rows, waste }: Profile): Totals {
  const avoidable = costOf(waste);
  return {
    mounts: sumOf(rows, ({ mounts }) => mounts),
    ...costOf(rows),
    avoidable: avoidable.renders,
    avoidableTime: avoidable.time,
    mountTime: inTenths(sumOf(rows, ({ mountTime }) => mountTime)),
  };
}
