// run: optimize --profile
// right: each click sets a new object, and so runs the effect.
// says: an effect waits for a new one
import { useState, useEffect } from "react";
import { log } from "./log";
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
function Menu({ item, onPick }) { return <ul><button onClick={() => onPick(item)} /><Many /></ul>; }
export default function App() {
  const [n, setN] = useState(0);
  const [job, setJob] = useState(null);
  useEffect(() => { if (job) log("run", job.id); }, [job]);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Menu item={{ id: 1 }} onPick={setJob} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(1); };
