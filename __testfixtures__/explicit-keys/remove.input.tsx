// flags: {"remove": true}
import useInlineMemo from "use-inline-memo";
import { Child } from "probe";

export default function Page({ id }: { id: number }) {
  const memo = useInlineMemo("style", "unused");
  return <Child style={memo.style({ order: id }, [id])} />;
}

export const steps = [{ id: 1 }, { id: 2 }];
