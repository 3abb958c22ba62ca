// run: from-inline --prune
import { useEffect, useState } from "react";
import useInlineMemo from 'use-inline-memo';
import { log } from "./log";

function Shortcut({ children }) {
  const { onClick } = children.props;
  useEffect(() => {
    log("bind");
    document.addEventListener("keydown", onClick);
    return () => document.removeEventListener("keydown", onClick);
  }, [onClick]);
  return children;
}
export default function App() {
  const memo = useInlineMemo();
  const [n, setN] = useState(0);

  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
      <Shortcut><button onClick={memo.save(() => log("save"), [])}>Save</button></Shortcut>
    </div>
  );
}
export async function drive({ click, key, type, wait }) { await click(0); await click(0); }
