// run: optimize --profile
// right: no constant for a handler is read before it exists.
import { useState } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
function Cell({ children, onClick }) { return <button onClick={onClick}>{children}</button>; }
function Panel({ n, onAdd }) {
  const rows = ROWS.map(renderRow);
  return <div>{n}{rows}</div>;

  function renderRow(row) {
    return <Cell key={row.id} onClick={onAdd}><b>{row.name}</b></Cell>;
  }
}
export default function App() {
  const [n, setN] = useState(0);
  return <Panel n={n} onAdd={() => setN(n + 1)} />;
}
export const drive = async ({ click }) => { for (const n of [3, 0, 7, 1, 0, 5, 4, 2, 0, 6]) await click(n); };
