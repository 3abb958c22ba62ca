// flags: {"shared": true}
import { useEffect, useMemo } from "react";
import { Child, expensive, log } from "probe";
import useInlineMemo from "use-inline-memo";

export default function Shared({ id, items }: { id: number; items: string[] }) {
  const memo = useInlineMemo();
  // Two props need it.
  const twice = memo.twice(() => log(id), [id]);
  const inEffect = memo.inEffect(
    (origin: string) => log("a rather long message from an effect", origin, id),
    [id],
  );
  const { width } = memo.value({ width: id }, [id]);
  const inList = memo.inList({ order: id }, [id]);
  // skip: eager-evaluation
  const slow = useMemo(() => expensive(id), [id]);
  useEffect(() => inEffect("mount"), [inEffect]);
  return (
    <>
      <Child onClick={twice} onPick={twice} label={`${width} ${slow}`} value={memo.once({ id }, [id])} />
      {items.map((item) => <Child key={item} name={item} style={inList} />)}
    </>
  );
}

export const steps = [{ id: 1, items: ["x", "y"] }, { id: 1, items: ["x"] }, { id: 2, items: ["x"] }];
