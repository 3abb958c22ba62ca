// run: migrate --shared --lazy, check, from-inline
// lacks: const value
import { useMemo, useState } from "react";
import { log } from "./log";

export default function App() {
  const [n, setN] = useState(0);
  useMemo(() => { log("init"); }, []);
  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
    </div>
  );
}
export async function drive({ click, key, type, wait }) { await click(0); await click(0); }
