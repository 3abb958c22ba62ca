// run: optimize --profile
// right: a row that its parent has kept calls the handler of its own render.
import { useState } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
function Cell({ children, onClick }) { return <button onClick={onClick}>{children}</button>; }
function Presence({ children }) {
  const [seen, setSeen] = useState(children);
  return <div>{seen.map((old) => children.find((one) => one.key === old.key) ?? old)}</div>;
}
export default function App() {
  const [rows, setRows] = useState(ROWS);
  const [n, setN] = useState(0);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Presence>{rows.map((row, i) => row.name && <Cell key={row.id} onClick={() => { log(row.id, n); setRows(rows.filter((r) => r !== row)); }}><b>{row.name}</b></Cell>)}</Presence></div>;
}
export const drive = async ({ click }) => { for (let i = 0; i < 9; i++) await click(0); await click(2); await click(2); };
