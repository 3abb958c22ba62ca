// run: optimize --profile
// right: no deps list a constant that does not exist yet when the hoisted helper runs.
import { useState } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
function Cell({ children, onClick }) { return <button onClick={onClick}>{children}</button>; }
export default function App() {
  const [n, setN] = useState(0);
  const [title] = useState("t");
  const rows = ROWS.map(renderRow);
  const label = title.toUpperCase();
  function renderRow(row) {
    return <Cell key={row.id} onClick={() => log(label)}><b>{row.name}</b></Cell>;
  }
  return <div><button onClick={() => setN(n + 1)}>{n}</button>{rows}</div>;
}
export const drive = async ({ click }) => { for (let i = 0; i < 9; i++) await click(0); await click(2); };
