import { useCallback, useMemo } from "react";
import useInlineMemo from "use-inline-memo";
import { Child, log } from "probe";

function Listed({ id }) {
  const cache = useInlineMemo("style");
  const press = useCallback(() => log(id), [id]);
  const style = useMemo(() => ({ top: id }), [id]);
  return <Child name="listed" onClick={press} style={cache.style({ order: id }, [id])} value={style} />;
}

export default function Taken({ id, memo }) {
  const style = useMemo(() => ({ order: id }), [id]);
  return <Child label={memo} style={style}><Listed id={id} /></Child>;
}

export const steps = [{ id: 1, memo: "note" }, { id: 2, memo: "note" }];
