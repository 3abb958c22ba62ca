// run: from-inline --prune
import { useMemo, useState } from "react";
import useInlineMemo from 'use-inline-memo';
import { log } from "./log";

function Toolbar({ onSave }) { const button = <button onClick={onSave}>save</button>; return useMemo(() => button, []); }
export default function App() {
  const memo = useInlineMemo();
  const [n, setN] = useState(0);
  const save = memo.save.handler(() => log("save", n));
  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
      <Toolbar onSave={save} />
    </div>
  );
}
export async function drive({ click, key, type, wait }) { await click(0); await click(1); }
