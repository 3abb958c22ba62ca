// run: from-inline --prune
// keeps: void version
import { useState } from "react";
import useInlineMemo from 'use-inline-memo';

export default function App({ id = 1 }: { id?: number }) {
  const memo = useInlineMemo();
  const [version, setVersion] = useState(0);
  const style = memo.style({ top: id }, [id, version]);
  const press = memo.press(() => setVersion((v) => v + 1), [version]);
  return <button style={style} onClick={press}>x</button>;
}
export async function drive({ click, key, type, wait }: any) { await click(0); await click(0); }
