// run: from-inline --prune
import { useState, memo as keep } from "react";
import useInlineMemo from 'use-inline-memo';
import { log } from "./log";

const Cell = keep(function Cell({ col, tag }) { log("cell", tag); return <i>{col.id}</i>; });
export default function App() {
  const memo = useInlineMemo();
  const [n, setN] = useState(0);
  const a = memo.a([{ id: 1 }], []);
  const b = memo.b([{ id: 1 }], []);
  const d = memo.d([{ id: 1 }], []);
  const e = memo.e([{ id: 1 }], []);
  const f = memo.f([{ id: 1 }], []);
  const g = memo.g([{ id: 1 }], []);
  const h = memo.h([{ id: 1, kids: [{ id: 2 }] }], []);
  const i = memo.i([{ id: 1 }], []);
  const j = memo.j([{ id: 1 }, { id: 2 }], []);
  const k = memo.k([{ id: 1 }], []);
  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
      <Cell tag="a" col={a.find((x) => x.id === 1)} />
      <Cell tag="b" col={b.map((x) => x)[0]} />
      <Cell tag="d" col={d.reduce((x, y) => (x.id > y.id ? x : y))} />
      <Cell tag="e" col={e.at(-1)} />
      <Cell tag="f" col={f.filter(Boolean).slice(0, 1)[0]} />
      {g.map((_, at, all) => <Cell key={at} tag="g" col={all[at]} />)}
      {h.flatMap((x) => x.kids).map((x) => <Cell key={x.id} tag="h" col={x} />)}
      {[...i.entries()].map(([at, x]) => <Cell key={at} tag="i" col={x} />)}
      <Cell tag="j" col={j.toSorted((x, y) => y.id - x.id)[0]} />
      <Cell tag="k" col={k.concat([]).findLast(Boolean)} />
    </div>
  );
}
export async function drive({ click, key, type, wait }) { await click(0); await click(0); }
