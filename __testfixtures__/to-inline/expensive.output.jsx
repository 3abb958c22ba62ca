import { useMemo } from "react";
import { Child, expensive } from "probe";
import useInlineMemo from "use-inline-memo";

const load = () => expensive("loaded");

export default function Table({ rows, color }) {
  const memo = useInlineMemo();
  // skip: eager-evaluation
  const called = useMemo(() => ({ total: expensive(rows.length) }), [rows]);
  // skip: eager-evaluation
  const built = useMemo(() => new Set(rows), [rows]);
  // skip: eager-evaluation
  const copied = useMemo(() => [...rows], [rows]);
  // skip: eager-evaluation
  const looped = useMemo(() => {
    let sum = 0;
    for (const row of rows) sum += expensive(row);
    return sum;
  }, [rows]);
  // skip: eager-evaluation
  const loaded = useMemo(load, []);
  // skip: unsupported-call
  const nothing = useMemo(() => { color: color }, [color]);
  return <Child value={[called, built.size, copied, looped, loaded, nothing, memo.lazy({ total: () => expensive(rows.length) }, [rows])]} />;
}

const rows = [1, 2];
export const steps = [{ rows, color: "red" }, { rows, color: "blue" }, { rows: [3], color: "blue" }];
