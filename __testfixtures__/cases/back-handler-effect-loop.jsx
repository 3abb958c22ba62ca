// run: check, from-inline --unwrap
import { useEffect, useState } from "react";
import useInlineMemo from 'use-inline-memo';
import { log } from "./log";

export default function App() {
  const memo = useInlineMemo();
  const [n, setN] = useState(0);
  const [rows, setRows] = useState([]);
  const load = memo.load.handler(() => { log("fetch"); if (rows.length < 4) setRows([...rows, n]); });
  useEffect(() => { load(); }, [load]);
  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
      <p>{rows.length}</p>
    </div>
  );
}
export async function drive({ click, key, type, wait }) { await click(0); await click(0); }
