// run: optimize --profile
// right: a list that is changed as a draft in the state is built anew on each render.
import { useState, memo } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
const List = memo(function List({ rows }) { return <b>{rows.length}</b>; });
export default function App() {
  const [n, setN] = useState(0);
  const [min] = useState(1);
  const [draft, setDraft] = useState([]);
  const rows = ROWS.filter((r) => r.id > min);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><button onClick={() => setDraft(rows)} /><button onClick={() => { draft.splice(0, 1); setDraft([...draft]); }} /><button onClick={() => log(rows.length)} /><List rows={rows} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(2); await click(3); };
