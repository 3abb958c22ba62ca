import * as R from "react";
import { useCallback as useHandler, useState, useMemo as remember } from "react";
import { Child, log } from "probe";

const useMemo = (factory) => factory();
const useInlineMemo = () => "someone else's";

export default function Imports({ id }) {
  const [label] = useState(useInlineMemo());
  const aliased = useHandler(() => log(id), [id]);
  const renamed = remember(() => ({ id }), [id]);
  const namespaced = R.useMemo(() => ({ order: id }), [id]);
  const foreign = useMemo(() => ({ id }), []);
  return <Child label={label} onClick={aliased} style={namespaced} value={[renamed, foreign]} />;
}

export const steps = [{ id: 1 }, { id: 2 }];
