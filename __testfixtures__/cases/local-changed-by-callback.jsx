// run: optimize --profile
// right: a list that a callback takes an item from is built anew on each render.
// says: is changed in place by `list.pop`
import { useState, useCallback, memo } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
const List = memo(function List({ rows, onTake }) { return <ul><button onClick={() => onTake(rows)} /><Many /></ul>; });
export default function App() {
  const [n, setN] = useState(0);
  const [min] = useState(1);
  const rows = ROWS.filter((r) => r.id > min);
  const take = useCallback((list) => { log(list.pop().id); setN((x) => x + 1); }, []);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><List rows={rows} onTake={take} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(1); };
