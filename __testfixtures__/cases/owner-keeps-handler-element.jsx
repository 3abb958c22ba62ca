// run: optimize --profile
// right: the element in the state keeps its own function, and the child gets a stable one.
// keeps: .handler(undo)
import { useState } from "react";
import { log } from "./log";
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
function Bar({ onUndo }) { return <div><Many /><button onClick={onUndo}>u</button></div>; }
export default function App() {
  const [n, setN] = useState(0);
  const [toast, setToast] = useState(null);
  const undo = () => log(n);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><button onClick={() => setToast(<button onClick={undo}>undo</button>)}>t</button>{toast}<Bar onUndo={undo} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(0); await click(2); };
