// run: optimize --profile
// right: a literal that a callback takes an item from stays new.
// says: is changed in place by `list.pop`
import { useState, useCallback } from "react";
import { log } from "./log";
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
function List({ rows, onTake }) { return <ul><button onClick={() => onTake(rows)} /><Many /></ul>; }
export default function App() {
  const [n, setN] = useState(0);
  const take = useCallback((list) => { log(list.pop()); setN((x) => x + 1); }, []);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><List rows={[1, 2, 3]} onTake={take} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(1); };
