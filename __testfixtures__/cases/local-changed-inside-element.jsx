// run: optimize --profile
// right: an element whose handler changes a local is not kept with that local.
import { useState } from "react";
import { log } from "./log";
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
export default function App() {
  const [n, setN] = useState(0);
  const [tags] = useState(["a"]);
  const next = [...tags];
  return <div><button onClick={() => setN(n + 1)}>{n}</button><section><button onClick={() => { next.push("x"); setTimeout(() => log(next)); setN((x) => x + 1); }}>x</button><Many /><Many /></section></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(1); };
