// run: optimize --profile
// right: a list that is used up as a queue is built anew on each render.
import { useState, useRef, memo } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
const List = memo(function List({ rows }) { return <b>{rows.length}</b>; });
export default function App() {
  const [n, setN] = useState(0);
  const [min] = useState(1);
  const queue = useRef([]);
  const rows = ROWS.filter((r) => r.id > min);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><button onClick={() => { queue.current = rows; log(queue.current.shift().id); setN(n + 1); }} /><List rows={rows} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(1); };
