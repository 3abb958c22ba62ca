import { useState } from "react";
import { Child, log } from "probe";
import useInlineMemoHook from "use-inline-memo";

const useMemo = (factory) => factory();
const useInlineMemo = () => "someone else's";

export default function Imports({ id }) {
  const memo = useInlineMemoHook();
  const [label] = useState(useInlineMemo());
  const foreign = useMemo(() => ({ id }), []);
  return <Child label={label} onClick={memo.aliased(() => log(id), [id])} style={memo.namespaced({ order: id }, [id])} value={[memo.renamed({ id }, [id]), foreign]} />;
}

export const steps = [{ id: 1 }, { id: 2 }];
