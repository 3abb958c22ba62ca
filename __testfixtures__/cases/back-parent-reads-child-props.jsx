// run: from-inline --prune
import { Children, useEffect, useState } from "react";
import useInlineMemo from 'use-inline-memo';
import { log } from "./log";

function Tab({ title }) { return <h2>{title}</h2>; }
function Tabs({ children }) {
  const { onShow } = Children.only(children).props;
  useEffect(() => { onShow(); }, [onShow]);
  return children;
}
export default function App() {
  const memo = useInlineMemo();
  const [n, setN] = useState(0);

  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
      <Tabs><Tab title="a" onShow={memo.show(() => log("shown"), [])} /></Tabs>
    </div>
  );
}
export async function drive({ click, key, type, wait }) { await click(0); await click(0); }
