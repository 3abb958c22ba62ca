// run: optimize --profile
// right: a handler that is called after another has made React render stays new.
import { useState } from "react";
import { flushSync } from "react-dom";
import { log } from "./log";
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
const now = (f) => flushSync(f);
function Row({ onBump, onDone }) { return <div><button onClick={() => { onBump(); onDone(); }} /><Many /></div>; }
export default function App() {
  const [n, setN] = useState(0);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Row onBump={() => flushSync(() => setN(n + 1))} onDone={() => log(n)} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); };
