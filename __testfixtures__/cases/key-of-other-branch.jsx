// run: optimize --profile
// right: a call's id is never read from an item that is missing.
import { useState } from "react";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
function Cell({ children, onClick }) { return <button onClick={onClick}>{children}</button>; }
const DATA = [...ROWS, undefined];
export default function App() {
  const [picked, setPicked] = useState(0);
  return (
    <div>
      {DATA.map((row, i) => {
        const pick = () => { log(picked); setPicked(i); };
        if (!row) return <Cell key="add" onClick={pick}><i>add</i></Cell>;
        return <Cell key={row.id} onClick={pick}><b>{i === picked && "on"}</b></Cell>;
      })}
    </div>
  );
}
export const drive = async ({ click }) => { for (const n of [3, 0, 7, 1, 0, 5, 4, 2, 0, 6]) await click(n); };
