// skips: shared-value hook-dependency shared-value shared-value shared-value repeated-use repeated-use shared-value shared-value
import { useCallback, useEffect, useMemo } from "react";
import { Child, log } from "probe";

export default function Uses({ id, items }: { id: number; items: string[] }) {
  const twice = useCallback(() => log(id), [id]);
  const inEffect = useCallback(() => log("effect", id), [id]);
  const countDown = useCallback((n: number): void => (n > 0 ? countDown(n - 1) : log(id)), [id]);
  const Tag = useCallback(() => <i>{id}</i>, [id]);
  const typed = useMemo(() => ({ id }), [id]);
  const inList = useMemo(() => ({ order: id }), [id]);
  const inHandler = useMemo(() => ({ id }), [id]);
  const { width } = useMemo(() => ({ width: id }), [id]);
  const unread = useMemo(() => [id], [id]);
  useEffect(() => inEffect(), [inEffect]);
  const describe = (value: typeof typed) => `#${value.id}`;
  return (
    <>
      <Child name="a" onClick={twice} onPick={twice} label={describe(typed)} />
      <Child name="b" onClick={() => log(inHandler, countDown(2))} value={width} />
      <Tag />
      {items.map((item) => <Child key={item} name={item} style={inList} />)}
    </>
  );
}

export const steps = [{ id: 1, items: ["x", "y"] }, { id: 2, items: ["x", "y"] }];
