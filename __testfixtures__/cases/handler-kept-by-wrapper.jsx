// run: optimize --profile
// right: the wrapper between memo and the component keeps its first handler.
import { useState, memo } from "react";
import { log } from "./log";
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
function withRetry(Inner) { return function Retrying(props) { const [first] = useState(() => props.onPick); return <div><button onClick={first}>r</button><Inner {...props} /></div>; }; }
const Row = memo(withRetry(function Row({ onPick }) { return <div><button onClick={onPick}>x</button><Many /></div>; }));
export default function App() {
  const [n, setN] = useState(0);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Row onPick={() => log(n)} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); };
