// run: from-inline --prune
import { useState } from "react";
import useInlineMemo from 'use-inline-memo';
import { log } from "./log";

export default function App() {
  const memo = useInlineMemo();
  const [n, setN] = useState(0);
  const [toast, setToast] = useState(null);
  const undo = memo.undo.handler(() => log("undo", n));
  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
      <button onClick={() => setToast(<button onClick={undo}>Undo</button>)}>delete</button>{toast}
    </div>
  );
}
export async function drive({ click, key, type, wait }) { await click(1); await click(0); await click(2); }
