import { createContext, useCallback, useContext, useMemo } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

const Theme = createContext("light");

export default function Deps({ id }) {
  const memo = useInlineMemo();
  const deps = [id];
  // skip: unsupported-deps
  const omitted = useCallback(() => log(id));
  // skip: unsupported-deps
  const variable = useCallback(() => log(id), deps);
  // skip: unsupported-deps
  const spread = useMemo(() => ({ id }), [...deps]);
  // skip: unsupported-deps
  const hooked = useMemo(() => ({ id }), [id, useContext(Theme)]);
  return <Child onClick={omitted} onPick={variable} value={[spread, hooked, memo.extra({ fixed: true }, [id, `${id}`])]} />;
}

export const steps = [{ id: 1 }, { id: 2 }];
