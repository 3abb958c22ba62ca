// run: optimize --profile
// right: an element that a child keeps in its state calls the handler of its own render.
import { useState } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
function Row({ row, onUndo }) {
  const [toast, setToast] = useState(null);
  return <li><button onClick={() => setToast(<button onClick={onUndo}>undo</button>)}>{row.name}</button>{toast}</li>;
}
export default function App() {
  const [n, setN] = useState(0);
  return <div><button onClick={() => setN(n + 1)}>{n}</button>{ROWS.map((row) => <Row key={row.id} row={row} onUndo={() => log(row.id, n)} />)}</div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(0); await click(2); };
