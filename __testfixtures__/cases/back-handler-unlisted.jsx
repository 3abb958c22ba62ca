// run: check, from-inline --unwrap
import { useState, memo as keep } from "react";
import useInlineMemo from 'use-inline-memo';
import { log } from "./log";
const Bar = keep(({ actions }) => <button onClick={actions.save}>save</button>);
export default function App() {
  const memo = useInlineMemo();
  const [n, setN] = useState(0);
  const save = memo.save.handler(() => log("save", n));
  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
      <Bar actions={memo.actions({ save }, [])} />
    </div>
  );
}
export async function drive({ click, key, type, wait }) { await click(0); await click(1); }
