import useInlineMemo from "use-inline-memo";
import { Child, log } from "probe";

function Listed({ id }) {
  const cache = useInlineMemo("press", "style", "style2");
  return <Child name="listed" onClick={cache.press(() => log(id), [id])} style={cache.style({ order: id }, [id])} value={cache.style2({ top: id }, [id])} />;
}

export default function Taken({ id, memo }) {
  const inlineMemo = useInlineMemo();
  return <Child label={memo} style={inlineMemo.style({ order: id }, [id])}><Listed id={id} /></Child>;
}

export const steps = [{ id: 1, memo: "note" }, { id: 2, memo: "note" }];
