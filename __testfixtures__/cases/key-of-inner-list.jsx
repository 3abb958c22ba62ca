// run: optimize --profile
// right: the inner list's key does not stand for the outer list.
import { useState } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
function Cell({ children, onClick }) { return <button onClick={onClick}>{children}</button>; }
const GROUPS = [{ id: 1, rows: ROWS }, { id: 2, rows: ROWS }];
export default function App() {
  const [picked, setPicked] = useState(0);
  return (
    <div>
      {GROUPS.flatMap((group) =>
        group.rows.map((row) => <Cell key={group.id + "-" + row.id} onClick={() => { log(picked, group.id); setPicked(row.id); }}><b>{row.id === picked && "on"}</b></Cell>),
      )}
    </div>
  );
}
export const drive = async ({ click }) => { for (const n of [3, 0, 7, 1, 0, 5, 4, 2, 0, 6]) await click(n); };
