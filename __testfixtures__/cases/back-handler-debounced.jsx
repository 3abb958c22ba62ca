// run: check, from-inline --unwrap
import { useState } from "react";
import useInlineMemo from 'use-inline-memo';
import { log } from "./log";
function debounce(fn) { let t; return () => { clearTimeout(t); t = setTimeout(fn, 15); }; }
export default function App() {
  const memo = useInlineMemo();
  const [n, setN] = useState(0);
  const save = memo.save.handler(() => log("save", n));
  const later = memo.later.lazy(() => debounce(save), [save]);
  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
      <button onClick={() => { setN(n + 1); later(); }}>edit</button>
    </div>
  );
}
export async function drive({ click, key, type, wait }) { await click(1); await wait(); await wait(); }
