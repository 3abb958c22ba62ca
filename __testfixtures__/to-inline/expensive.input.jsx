// skips: eager-evaluation eager-evaluation eager-evaluation eager-evaluation eager-evaluation unsupported-call
import { useMemo } from "react";
import { Child, expensive } from "probe";

const load = () => expensive("loaded");

export default function Table({ rows, color }) {
  const called = useMemo(() => ({ total: expensive(rows.length) }), [rows]);
  const built = useMemo(() => new Set(rows), [rows]);
  const copied = useMemo(() => [...rows], [rows]);
  const looped = useMemo(() => {
    let sum = 0;
    for (const row of rows) sum += expensive(row);
    return sum;
  }, [rows]);
  const loaded = useMemo(load, []);
  const nothing = useMemo(() => { color: color }, [color]);
  const lazy = useMemo(() => ({ total: () => expensive(rows.length) }), [rows]);
  return <Child value={[called, built.size, copied, looped, loaded, nothing, lazy]} />;
}

const rows = [1, 2];
export const steps = [{ rows, color: "red" }, { rows, color: "blue" }, { rows: [3], color: "blue" }];
