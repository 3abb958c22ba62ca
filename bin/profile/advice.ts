// What would help where no rewrite applies, since the app's structure has to change.
import type * as t from "@babel/types";
import { type Cause, type Cost, OTHER_KEYS, type Row, WHOLE_VALUE } from "../../record/format";
import { timeIn } from "../../record/tables";
import type { Recorded } from "../../transforms/optimize/locate";
import type { Project } from "../../transforms/plan/project";
import { groupBy, sumOf, unique } from "../../transforms/syntax/collections";
import { walk } from "../../transforms/syntax/tree";
import { bySource } from "./causes";
import { costliestFirst, costOf } from "./costs";
import {
  nameContext,
  type Named,
  type NamedRow,
  type NamedSource,
  nameOf,
  nameRow,
  nameSource,
} from "./names";

/** Its cost is that of the renders, or the mounts, that it would save. Two pieces may count the same ones. */
export type Advice = Cost &
  (
    | { kind: "split-context"; context: NamedSource; changed: string[]; consumers: Named[]; used: string[] }
    | { kind: "move-state"; component: Named; state: NamedSource }
    | ({ kind: "mount-when-open" } & NamedRow)
    | ({ kind: "remounts"; isDeclaredInside: boolean } & NamedRow)
  );

const MIN_SHARE_OF_TIME = 0.02;
const MIN_REMOUNTS = 3;

export function adviceFor(recorded: Recorded, project: Project): Advice[] {
  const minTime = timeIn(recorded.profile) * MIN_SHARE_OF_TIME;
  const pays = ({ renders, time }: Cost): boolean => renders > 0 && time >= minTime;
  const advice = [
    ...contextsToSplit(recorded).filter(pays),
    ...statesToMove(recorded, project, pays),
    ...closedContent(recorded).filter(pays),
    // A component that is declared inside another also loses its state, however cheap it is.
    ...remounts(recorded).filter((one) => one.isDeclaredInside || pays(one)),
  ];
  return advice.sort(costliestFirst);
}

const isWrittenByUser = ({ owner }: Row, { located }: Recorded): boolean => !!located[owner ?? -1];

/** Consumers that showed the same as before, for a change of fields that their code does not name. */
function contextsToSplit(recorded: Recorded): Advice[] {
  const { rows } = recorded.profile;
  const needless = rows.flatMap(({ component, causes }) => {
    const candidates = causes.filter(
      ({ kind, changed, sameOutput }) => kind === "context" && changed.length > 0 && sameOutput.renders > 0,
    );
    const words = candidates.length > 0 ? wordsIn(component, recorded) : new Set<string>();
    const mayBeUsed = (field: string): boolean =>
      field === WHOLE_VALUE || field === OTHER_KEYS || words.has(field);
    return candidates
      .filter(({ changed }) => !changed.some(mayBeUsed))
      .map((cause) => ({ component, cause, words }));
  });
  return [...groupBy(needless, ({ cause }) => cause.source)].flatMap(([source, own]): Advice[] => {
    const provider = rows[source ?? -1];
    if (!provider || !isWrittenByUser(provider, recorded)) return [];
    own.sort((a, b) => costliestFirst(needlessCostOf(a.cause), needlessCostOf(b.cause)));
    const changed = unique(own.flatMap(({ cause }) => cause.changed));
    const isUsed = (field: string): boolean =>
      !changed.includes(field) && own.some(({ words }) => words.has(field));
    return [
      {
        kind: "split-context",
        ...costOf(own.map(({ cause }) => needlessCostOf(cause))),
        context: nameContext(source, recorded),
        changed,
        consumers: unique(own.map(({ component }) => component)).map((index) => nameOf(index, recorded)),
        used: (provider.fields ?? []).filter(isUsed),
      },
    ];
  });
}

/** The renders that showed the same, and their part of the renders below. */
function needlessCostOf({ renders, sameOutput, below }: Cause): Cost {
  const share = sameOutput.renders / Math.max(1, renders);
  return { renders: sameOutput.renders + below.renders * share, time: sameOutput.time + below.time * share };
}

function wordsIn(component: number, { located }: Recorded): Set<string> {
  const words = new Set<string>();
  const code = located[component]?.code.node;
  if (code) {
    walk(code, (node: t.Node) => {
      if (node.type === "Identifier") words.add(node.name);
    });
  }
  return words;
}

/** States below which most of the time is wasted. */
function statesToMove(recorded: Recorded, project: Project, pays: (cost: Cost) => boolean): Advice[] {
  const rows = recorded.profile.rows.filter(({ component }) => recorded.located[component]);
  return [...groupBy(rows, ({ component }) => component)].flatMap(([component, own]) =>
    bySource(own.flatMap(({ causes }) => causes)).flatMap((causes): Advice[] => {
      const wasted = costOf(causes.map(({ wastedBelow }) => wastedBelow));
      const isMostlyWaste = wasted.time * 2 > sumOf(causes, ({ below }) => below.time);
      if (causes[0].kind !== "state" || !isMostlyWaste || !pays(wasted)) return [];
      const state = nameSource(causes[0], component, recorded, project);
      return [{ kind: "move-state", ...wasted, component: nameOf(component, recorded), state }];
    }),
  );
}

const closedContent = (recorded: Recorded): Advice[] =>
  recorded.profile.rows
    .filter((row) => row.unseen.renders > 0 && isWrittenByUser(row, recorded))
    .map((row) => ({ kind: "mount-when-open", ...costOf([row.unseen]), ...nameRow(row, recorded) }));

const remounts = (recorded: Recorded): (Advice & { kind: "remounts" })[] =>
  recorded.profile.rows
    .filter((row) => row.remounts.renders >= MIN_REMOUNTS && isWrittenByUser(row, recorded))
    .map((row) => ({
      kind: "remounts",
      ...costOf([row.remounts]),
      ...nameRow(row, recorded),
      isDeclaredInside: row.redeclared * 2 > row.remounts.renders,
    }));
