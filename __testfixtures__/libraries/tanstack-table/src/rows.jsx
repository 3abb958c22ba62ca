import { memo } from "react";
import { usePlanets } from "./lib/planets";

const Planet = memo(({ row, style }) => (
  <button style={style} onClick={row.getToggleExpandedHandler()}>
    {row.original.name} is {row.getIsExpanded() ? "open" : "closed"}
  </button>
));
const Name = memo(({ text, style }) => <i style={style}>{text}</i>);

export default function Planets() {
  const table = usePlanets();
  return table.getRowModel().rows.map((row) => (
    <p key={row.id}>
      {/* stays: child-may-freeze */}
      <Planet row={row} style={{ padding: 4 }} />
      {/* converts */}
      <Name text={row.id} style={{ padding: 2 }} />
    </p>
  ));
}

export const actions = ["click Mars", "click Earth"];
