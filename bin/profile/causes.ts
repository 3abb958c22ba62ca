// Why a component rendered.
import type { Cause, Row } from "../../record/format";
import type { Recorded } from "../../transforms/optimize/locate";
import type { Project } from "../../transforms/plan/project";
import { groupBy, sumOf } from "../../transforms/syntax/collections";
import { type NamedSource, nameSource } from "./names";

export interface NamedCause extends Omit<NamedSource, "kind"> {
  /** With "parent", no prop really changed. */
  kind: NamedSource["kind"] | "props" | "parent";
  /** A render with two causes counts for both. */
  renders: number;
  /** The fields or props that really changed, the most frequent first. */
  changed: string[];
  /** Those that were new only in identity. */
  renewed: string[];
}

/** The causes that share a state, a store or a context. */
export const bySource = (causes: Cause[]): [Cause, ...Cause[]][] =>
  [...groupBy(causes, ({ kind, source }) => `${kind} ${source}`).values()] as [Cause, ...Cause[]][];

/** For the rows of one component, the most frequent first. */
export function causesOf(rows: Row[], recorded: Recorded, project: Project): NamedCause[] {
  const { component } = rows[0] as Row;
  const own = bySource(rows.flatMap(({ causes }) => causes)).map((causes): NamedCause => {
    const namesIn = (list: "changed" | "renewed"): string[] =>
      byFrequency(causes.flatMap((cause) => cause[list].map((name): Count => [name, cause.renders])));
    const changed = namesIn("changed");
    return {
      ...nameSource(causes[0], component, recorded, project),
      renders: sumOf(causes, ({ renders }) => renders),
      changed,
      renewed: namesIn("renewed").filter((name) => !changed.includes(name)),
    };
  });
  const changedProps = rows.flatMap((row) => row.changedProps);
  const changed = byFrequency(changedProps);
  const renewed = byFrequency(rows.flatMap((row) => row.unstableProps)).filter(
    (name) => !changed.includes(name),
  );
  // The profile counts each prop on its own, so this is the least.
  const withChangedProps = sumOf(rows, (row) =>
    Math.max(0, ...row.changedProps.map(([, renders]) => renders)),
  );
  const causes: NamedCause[] = [
    ...own,
    { kind: "props", renders: withChangedProps, changed, renewed },
    { kind: "parent", renders: sumOf(rows, ({ wasted }) => wasted), changed: [], renewed },
  ];
  return causes.filter(({ renders }) => renders > 0).sort((a, b) => b.renders - a.renders);
}

type Count = [name: string, renders: number];

function byFrequency(counts: Count[]): string[] {
  const totals = new Map<string, number>();
  for (const [name, renders] of counts) totals.set(name, (totals.get(name) ?? 0) + renders);
  return [...totals.keys()].sort((a, b) => (totals.get(b) as number) - (totals.get(a) as number));
}
