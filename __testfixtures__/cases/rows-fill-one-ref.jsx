// run: optimize --profile
// right: when the last row goes, the row before it fills the ref.
import { useState, useRef } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
// inline-memo-ignore
function Cell({ text }) { return <i>{text}</i>; }
export default function App() {
  const [n, setN] = useState(0);
  const last = useRef(null);
  const [rows, setRows] = useState(ROWS);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><button onClick={() => setRows(rows.slice(0, -1))} /><button onClick={() => log(last.current?.textContent)} />{rows.map((row) => <li key={row.id} ref={(el) => { last.current = el; }}><Cell text={row.name} /><Cell text={row.id} /></li>)}</div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(2); };
