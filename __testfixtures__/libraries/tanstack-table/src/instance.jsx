import { memo } from "react";
import { Child } from "probe";
import { usePlanets } from "./lib/planets";

const Heading = memo(({ column, onSort }) => <button onClick={onSort}>sort {column.getIsSorted() || "off"}</button>);
const First = memo(({ table, style }) => <b style={style}>{table.getRowModel().rows[0].original.name}</b>);

function Summary({ table }) {
  return (
    <>
      {/* stays: child-may-freeze */}
      <First table={table} style={{ color: "grey" }} />
      {/* stays: untracked-value */}
      <Child style={{ order: table.getState().sorting.length }} />
    </>
  );
}

export default function Planets() {
  const table = usePlanets();
  const column = table.getColumn("name");
  return (
    <>
      {/* stays: child-may-freeze */}
      <Heading column={column} onSort={() => column.toggleSorting()} />
      <Summary table={table} />
      {/* converts */}
      <Child onClick={() => table.resetSorting()}>reset</Child>
    </>
  );
}

export const actions = ["click sort", "click sort", "click reset"];
