// run: optimize --profile
// right: a change that a callback makes to its argument is seen.
// says: is changed in place by `list.reverse`
import { useState } from "react";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
function Table({ rows, onSort }) { return <div><button onClick={() => onSort(rows)} />{rows.map((r) => r.name).join()}</div>; }
export default function App() {
  const [n, setN] = useState(0);
  const [rows] = useState(() => ROWS.map((r) => ({ ...r })));
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Table rows={rows} onSort={(list) => { list.reverse(); setN(n + 1); }} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); };
