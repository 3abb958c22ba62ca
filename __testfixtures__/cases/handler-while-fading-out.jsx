// run: optimize --profile
// right: a second click on a dialog that fades out still finds its item.
import { useState } from "react";
import { AnimatePresence, motion } from "framer-motion";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
function Body({ onOk }) { return <div><button onClick={onOk}>ok</button><Many /></div>; }
export default function App() {
  const [n, setN] = useState(0);
  const [item, setItem] = useState(ROWS[0]);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><AnimatePresence>{item && <motion.div key="m" exit={{ x: 1 }} transition={{ duration: 100, delay: 100 }}><Body onOk={() => { log(item.id, n); setItem(null); }} /></motion.div>}</AnimatePresence></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); await click(1); };
