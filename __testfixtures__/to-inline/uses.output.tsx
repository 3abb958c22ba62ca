import { useCallback, useEffect, useMemo } from "react";
import { Child, log } from "probe";

export default function Uses({ id, items }: { id: number; items: string[] }) {
  // skip: shared-value
  const twice = useCallback(() => log(id), [id]);
  // skip: hook-dependency
  const inEffect = useCallback(() => log("effect", id), [id]);
  // skip: shared-value
  const countDown = useCallback((n: number): void => (n > 0 ? countDown(n - 1) : log(id)), [id]);
  // skip: shared-value
  const Tag = useCallback(() => <i>{id}</i>, [id]);
  // skip: shared-value
  const typed = useMemo(() => ({ id }), [id]);
  // skip: repeated-use
  const inList = useMemo(() => ({ order: id }), [id]);
  // skip: repeated-use
  const inHandler = useMemo(() => ({ id }), [id]);
  // skip: shared-value
  const { width } = useMemo(() => ({ width: id }), [id]);
  // skip: shared-value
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
