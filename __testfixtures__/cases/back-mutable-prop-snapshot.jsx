// run: from-inline --prune
import { useState } from "react";
import useInlineMemo from 'use-inline-memo';

function Editor({ draft }) {
  const memo = useInlineMemo();
  const [, touch] = useState(0);
  const original = memo.original({ ...draft }, [draft]);
  return <button onClick={() => { draft.title += "!"; touch((x) => x + 1); }}>{original.title === draft.title ? "saved" : "changed"}</button>;
}
const draft = { title: "a" };
export default function App() { return <Editor draft={draft} />; }
export async function drive({ click, key, type, wait }) { await click(0); await click(0); }
