// run: from-inline --prune
// lacks: useInlineMemo
import { useState } from "react";
import useInlineMemo from 'use-inline-memo';
type Size = "s" | "l";
export default function App() {
  const memo = useInlineMemo();
  const [n, setN] = useState(0);
  const mode = memo.mode<Size>("s", []);
  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
      <p>{mode === "l" ? 1 : 2}</p>
    </div>
  );
}
export async function drive({ click, key, type, wait }: any) { await click(0); await click(0); }
