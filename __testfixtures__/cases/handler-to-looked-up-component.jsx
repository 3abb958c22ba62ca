// run: optimize --profile
// right: a component of the project is read, and not taken at the name of its prop, also behind a lookup.
import { useState } from "react";
import { log } from "./log";
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
function TextField({ onChange }) { const [report] = useState(() => onChange); return <div><button onClick={() => report("x")}>f</button><Many /></div>; }
const FIELDS = { text: TextField };
export default function App() {
  const [n, setN] = useState(0);
  const [kind] = useState("text");
  const Field = FIELDS[kind];
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Field onChange={(v) => log(v, n)} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); };
