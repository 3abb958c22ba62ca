import { getCoreRowModel, getSortedRowModel, useReactTable } from "@tanstack/react-table";

const data = [{ name: "Mars" }, { name: "Earth" }];
const columns = [{ accessorKey: "name" }];

export const usePlanets = () =>
  useReactTable({
    data,
    columns,
    getCoreRowModel: getCoreRowModel(),
    getSortedRowModel: getSortedRowModel(),
    getRowCanExpand: () => true,
  });
