// run: optimize --profile
// right: a default value does not show what the callee does. A state that is only tested is no handler.
// lacks: .handler(pending)
import { useState, useCallback } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
function Row({ row, onDelete, ask = () => {} }) {
  return <li><button onClick={() => ask(onDelete)}>{row.name}</button></li>;
}
export default function App() {
  const [n, setN] = useState(0);
  const [pending, setPending] = useState(null);
  const ask = useCallback((run) => setPending({ run }), []);
  return <div><button onClick={() => setN(n + 1)}>{n}</button>{pending && <button onClick={() => pending.run()}>yes</button>}{ROWS.map((row) => <Row key={row.id} row={row} ask={ask} onDelete={() => log(row.id, n)} />)}</div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(0); await click(1); };
