// run: optimize --profile
// right: an element in a useMemo with incomplete deps keeps its first handler.
import { useState, useMemo } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
function Row({ row, onPick }) {
  const button = useMemo(() => <button onClick={onPick}>{row.name}</button>, [row]);
  return <li>{button}</li>;
}
export default function App() {
  const [n, setN] = useState(0);
  return <div><button onClick={() => setN(n + 1)}>{n}</button>{ROWS.map((row) => <Row key={row.id} row={row} onPick={() => log(row.id, n)} />)}</div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); };
