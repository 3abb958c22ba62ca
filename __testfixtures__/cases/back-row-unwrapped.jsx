// run: optimize --profile, from-inline --unwrap
// keeps: {ROWS.map((row) => <Row key={row.id} row={row} isPicked={row.id === picked} onPick={() =>
// lacks: useInlineMemo
import { useState } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
function Row({ row, isPicked, onPick }) { return <li><button aria-pressed={isPicked} onClick={onPick}>{row.name}</button></li>; }
export default function App() {
  const [picked, setPicked] = useState(0);
  return <ul>{ROWS.map((row) => <Row key={row.id} row={row} isPicked={row.id === picked} onPick={() => { log(picked); setPicked(row.id); }} />)}</ul>;
}
export const drive = async ({ click }) => { for (const n of [3, 7, 1, 9, 4, 11]) await click(n); };
