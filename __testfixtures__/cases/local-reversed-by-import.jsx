// run: optimize --profile
// right: a list that a helper in another file reverses is built anew on each render.
import { useState, memo } from "react";
import { lastOf } from "./last-of";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
const List = memo(function List({ rows }) { return <ul>{rows.length}<Many /></ul>; });
export default function App() {
  const [n, setN] = useState(0);
  const [min] = useState(1);
  const rows = ROWS.filter((r) => r.id > min);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><b>{lastOf(rows).name}</b><List rows={rows} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0);  };
