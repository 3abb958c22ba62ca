// flags: {"unwrap": true}
import useInlineMemo from "use-inline-memo";
import { Child, expensive, log } from "probe";

const orderFor = (memo: ReturnType<typeof useInlineMemo>, id: number) => memo.order({ order: id }, [id]);

function PassesOn({ id }: { id: number }) {
  const memo = useInlineMemo();
  return <Child name="passed" style={orderFor(memo, id)} />;
}

export default function Unwrapped({ id, rows }: { id: number; rows: string[] }) {
  const memo = useInlineMemo();
  const values = rows.map((row) => memo[row]({ row }, [row]));
  if (id === 0) return null;
  const total = expensive(id);
  return (
    <Child value={memo.total({ total, values: values.length }, [total, /* by count */ values.length])} onClick={memo.press(() => log(id), [id])}>
      <PassesOn id={id} />
    </Child>
  );
}

export const steps = [{ id: 0, rows: [] }, { id: 1, rows: ["a", "b"] }, { id: 2, rows: ["a"] }];
