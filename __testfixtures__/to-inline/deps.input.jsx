// skips: unsupported-deps unsupported-deps unsupported-deps unsupported-deps
import { createContext, useCallback, useContext, useMemo } from "react";
import { Child, log } from "probe";

const Theme = createContext("light");

export default function Deps({ id }) {
  const deps = [id];
  const omitted = useCallback(() => log(id));
  const variable = useCallback(() => log(id), deps);
  const spread = useMemo(() => ({ id }), [...deps]);
  const hooked = useMemo(() => ({ id }), [id, useContext(Theme)]);
  const extra = useMemo(() => ({ fixed: true }), [id, `${id}`]);
  return <Child onClick={omitted} onPick={variable} value={[spread, hooked, extra]} />;
}

export const steps = [{ id: 1 }, { id: 2 }];
