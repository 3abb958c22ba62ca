// run: check, from-inline --unwrap
import { useEffect, useState } from "react";
import useInlineMemo from 'use-inline-memo';
import { log } from "./log";

export default function App() {
  const memo = useInlineMemo();
  const [n, setN] = useState(0);
  const onKey = memo.onKey.handler(() => log("count", n));
  useEffect(() => {
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, []);
  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
    </div>
  );
}
export async function drive({ click, key, type, wait }) { await click(0); await key("a"); }
