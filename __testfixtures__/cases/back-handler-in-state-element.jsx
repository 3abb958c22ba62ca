// run: from-inline --prune
import { useState } from "react";
import useInlineMemo from 'use-inline-memo';
import { log } from "./log";

function Frozen({ children }) { const [first] = useState(children); return first; }
export default function App() {
  const memo = useInlineMemo();
  const [n, setN] = useState(0);

  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
      <Frozen><button onClick={memo.save.handler(() => log("save", n))}>save</button></Frozen>
    </div>
  );
}
export async function drive({ click, key, type, wait }) { await click(0); await click(1); }
