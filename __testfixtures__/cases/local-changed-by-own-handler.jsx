// run: optimize --profile
// right: a component whose handler changes a local of its render is not skipped.
// says: is changed in place by `next.push`
import { useState } from "react";
import { log } from "./log";
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
function Row({ tags, onSave }) { const next = [...tags]; return <div><button onClick={() => { next.push("x"); onSave(next); }}>x</button><Many /></div>; }
const TAGS = ["a"];
export default function App() {
  const [n, setN] = useState(0);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Row tags={TAGS} onSave={(list) => { log(list); setN(n + 1); }} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(1); };
