import { createContext, useCallback, useContext, useMemo } from "react";
import { Child, log } from "probe";

const Theme = createContext("light");

export default function Deps({ id }) {
  const deps = [id];
  // skip: unsupported-deps
  const omitted = useCallback(() => log(id));
  // skip: unsupported-deps
  const variable = useCallback(() => log(id), deps);
  // skip: unsupported-deps
  const spread = useMemo(() => ({ id }), [...deps]);
  // skip: unsupported-deps
  const hooked = useMemo(() => ({ id }), [id, useContext(Theme)]);
  const extra = useMemo(() => ({ fixed: true }), [id, `${id}`]);
  return <Child onClick={omitted} onPick={variable} value={[spread, hooked, extra]} />;
}

export const steps = [{ id: 1 }, { id: 2 }];
