import { flexRender, getCoreRowModel, useReactTable } from "@tanstack/react-table";
import { memo } from "react";

const data = [{ name: "Mars" }];
const columns = [{ accessorKey: "name", cell: ({ row }) => (row.getIsSelected() ? "chosen" : "free") }];

const Cell = memo(({ cell, style }) => <i style={style}>{flexRender(cell.column.columnDef.cell, cell.getContext())}</i>);

function Cells({ row }) {
  // stays: child-may-freeze
  return row.getVisibleCells().map((cell) => <Cell key={cell.id} cell={cell} style={{ padding: 1 }} />);
}

export default function Planets() {
  const table = useReactTable({ data, columns, getCoreRowModel: getCoreRowModel() });
  const [row] = table.getRowModel().rows;
  return <button onClick={() => row.toggleSelected()}>toggle <Cells row={row} /></button>;
}

export const actions = ["click toggle"];
