// run: optimize --profile
// right: an element that reaches its keeper through a constant calls the handler of its own render.
import { useState } from "react";
import { log } from "./log";
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
function Btn({ onClick }) { return <div><button onClick={onClick}>x</button><Many /></div>; }
function Frozen({ children, isOpen }) {
  const [last, setLast] = useState(children);
  return <div>{isOpen ? children : last}</div>;
}
export default function App() {
  const [n, setN] = useState(0);
  const body = <Btn onClick={() => log(n)} />;
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Frozen isOpen={n < 10}>{body}</Frozen></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(0); await click(0); await click(1); };
