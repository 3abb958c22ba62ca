// skips: memo-escapes memo-escapes computed-key cannot-hoist incomplete-deps
import useInlineMemo from "use-inline-memo";
import { Child, expensive, log } from "probe";

const orderFor = (memo: ReturnType<typeof useInlineMemo>, id: number) => memo.order({ order: id }, [id]);

function PassesOn({ id }: { id: number }) {
  const memo = useInlineMemo();
  return <Child name="passed" style={orderFor(memo, id)} onClick={memo.press(() => log(id), [id])} />;
}

export default function Stays({ id, rows }: { id: number; rows: string[] }) {
  const memo = useInlineMemo();
  const list = rows.map((row) => <Child key={row} name={row} onClick={memo[row](() => log(row), [row])} />);
  if (id === 0) return null;
  const total = expensive(id);
  return (
    <Child value={memo.total({ total }, [total])} onClick={memo.first(() => log(id), [])}>
      {list}
      <PassesOn id={id} />
    </Child>
  );
}

export const steps = [{ id: 0, rows: [] }, { id: 1, rows: ["a", "b"] }, { id: 2, rows: ["a"] }];
