import type { Cost, Profile, Row } from "../../record/format";
import { addCount, addSameParent, Tables } from "../../record/tables";
import { unique } from "../../transforms/syntax/collections";

/** The sum of several recordings. It has version 2 only if all of them have. */
export function addProfiles(profiles: Iterable<Profile>): Profile {
  const tables = new Tables();
  let version: Profile["version"] = 2;
  for (const profile of profiles) {
    const rows = addRows(tables, profile);
    addWaste(tables, profile, rows);
    if (profile.version === 1) version = 1;
    else addFieldsOfVersion2(tables, profile, rows);
  }
  return { ...tables.toJSON(), version };
}

/** Where an entry of one profile is in the sum. */
interface Moved {
  (index: number): number;
  (index: number | null): number | null;
}

const movedTo = (indexes: number[]): Moved => ((index) => (index === null ? null : indexes[index])) as Moved;

function addCost(sum: Cost, { renders, time }: Cost): void {
  sum.renders += renders;
  sum.time += time;
}

function addRows(tables: Tables, profile: Profile): Moved {
  const components = movedTo(
    profile.components.map((component) => {
      const { name, file, line, hooks } = component;
      const index = tables.components.indexOf(JSON.stringify([name, file, name ? 0 : line]), () => component);
      if (hooks) tables.components.at(index).hooks ??= hooks;
      return index;
    }),
  );
  const indexes = profile.rows.map((row) => {
    const index = tables.rowOf(components(row.component), components(row.owner), row.isMemoized);
    const sum = tables.rows.at(index);
    for (const field of ["mounts", "renders", "time", "wasted", "unexplained"] as const) {
      sum[field] += row[field];
    }
    for (const [name, renders] of row.unstableProps) addCount(sum.unstableProps, name, renders);
    row.sameParents?.forEach((renders, level) => addSameParent(sum, level, renders));
    return index;
  });
  return movedTo(indexes);
}

function addWaste(tables: Tables, profile: Profile, rows: Moved): void {
  const indexes: number[] = [];
  const waste = movedTo(indexes);
  for (const entry of profile.waste) {
    const index = tables.wasteOf(
      "both" in entry
        ? { both: [waste(entry.both[0]), waste(entry.both[1])] }
        : { row: rows(entry.row), newProps: entry.newProps, above: waste(entry.above) },
    );
    addCost(tables.waste.at(index), entry);
    tables.waste.at(index).unexplained += entry.unexplained;
    indexes.push(index);
  }
}

function addFieldsOfVersion2(tables: Tables, profile: Profile, rows: Moved): void {
  profile.rows.forEach((row, index) => {
    const sum = tables.rows.at(rows(index));
    for (const field of ["leftOut", "mountTime", "redeclared"] as const) sum[field] += row[field];
    for (const field of ["remounts", "unseen"] as const) addCost(sum[field], row[field]);
    for (const field of ["changedProps", "functionProps"] as const) {
      for (const [name, renders] of row[field]) addCount(sum[field], name, renders);
    }
    if (row.fields) sum.fields = unique([...(sum.fields ?? []), ...row.fields]);
    addCauses(tables, sum, row, rows);
  });
  for (const interaction of profile.interactions) {
    const sum = tables.interactionOf(interaction.event, rows(interaction.row));
    for (const field of ["count", "mounts", "renders", "time"] as const) sum[field] += interaction[field];
  }
}

function addCauses(tables: Tables, sum: Row, { causes }: Row, rows: Moved): void {
  for (const cause of causes) {
    const source = cause.kind === "context" ? rows(cause.source) : cause.source;
    const total = tables.causeOf(sum, { ...cause, source });
    addCost(total, cause);
    for (const field of ["sameOutput", "below", "wastedBelow"] as const) addCost(total[field], cause[field]);
  }
}
