// run: optimize --profile
// right: a component whose handler adds to an instance of its render is not skipped.
// says: may be changed in place by `params.append`
import { useState } from "react";
import { log } from "./log";
function Pager({ q, onGo }) { const params = new URLSearchParams(q); return <div><button onClick={() => { params.append("p", "1"); onGo(params.toString()); }} /><b>a</b></div>; }
export default function App() {
  const [n, setN] = useState(0);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Pager q="a=1" onGo={(to) => { log(to); setN(n + 1); }} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(1); };
