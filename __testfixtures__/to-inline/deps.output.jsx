// skips: unsupported-deps unsupported-deps unsupported-deps unsupported-deps
import { createContext, useCallback, useContext, useMemo } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

const Theme = createContext("light");

export default function Deps({ id }) {
  const memo = useInlineMemo();
  const deps = [id];
  const omitted = useCallback(() => log(id));
  const variable = useCallback(() => log(id), deps);
  const spread = useMemo(() => ({ id }), [...deps]);
  const hooked = useMemo(() => ({ id }), [id, useContext(Theme)]);
  return <Child onClick={omitted} onPick={variable} value={[spread, hooked, memo.extra({ fixed: true }, [id, `${id}`])]} />;
}

export const steps = [{ id: 1 }, { id: 2 }];
