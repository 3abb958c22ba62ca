// flags: {"shared": true}
import { useCallback, useEffect, useMemo } from "react";
import { Child, expensive, log } from "probe";

export default function Shared({ id, items }: { id: number; items: string[] }) {
  // Two props need it.
  const twice = useCallback(() => log(id), [id]);
  const inEffect = useCallback(
    (origin: string) => log("a rather long message from an effect", origin, id),
    [id],
  );
  const { width } = useMemo(() => ({ width: id }), [id]);
  const inList = useMemo(() => ({ order: id }), [id]);
  const once = useMemo(() => ({ id }), [id]);
  // skip: eager-evaluation
  const slow = useMemo(() => expensive(id), [id]);
  useEffect(() => inEffect("mount"), [inEffect]);
  return (
    <>
      <Child onClick={twice} onPick={twice} label={`${width} ${slow}`} value={once} />
      {items.map((item) => <Child key={item} name={item} style={inList} />)}
    </>
  );
}

export const steps = [{ id: 1, items: ["x", "y"] }, { id: 1, items: ["x"] }, { id: 2, items: ["x"] }];
