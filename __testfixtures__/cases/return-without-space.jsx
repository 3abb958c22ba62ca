// run: optimize --profile
// right: `return(` keeps its keyword apart from the call.
import { useState } from "react";
import { log } from "./log";
function Title({ children }) { return <h1>{children}</h1>; }
function Header({ tick }) {
  return(
    <header><Title><b>one</b></Title><Title><b>two</b></Title></header>
  );
}
export default function App() {
  const [n, setN] = useState(0);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Header tick={n} /></div>;
}
export const drive = async ({ click }) => { for (let i = 0; i < 9; i++) await click(0); };
