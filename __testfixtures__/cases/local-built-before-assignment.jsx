// run: optimize --profile
// right: the chart follows the value that `style` was built from, not the later one.
import { useState } from "react";
import { log } from "./log";
function Cell({ children, onClick }) { return <button onClick={onClick}>{children}</button>; }
function Chart({ style }) { return <div style={style}>{[1, 2, 3].map((i) => <Cell key={i}><b>{i}</b></Cell>)}</div>; }
export default function App() {
  const [n, setN] = useState(0);
  let width = n < 8 ? 100 : 200;
  const style = { width };
  width = Math.min(width, 50);
  return <div><button onClick={() => setN(n + 1)}>{n} {width}</button><Chart style={style} /></div>;
}
export const drive = async ({ click }) => { for (let i = 0; i < 9; i++) await click(0); };
