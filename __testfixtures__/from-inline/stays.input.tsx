import useInlineMemo from "use-inline-memo";
import { Child, expensive, log } from "probe";

// skip: memo-escapes
const orderFor = (memo: ReturnType<typeof useInlineMemo>, id: number) => memo.order({ order: id }, [id]);

function PassesOn({ id }: { id: number }) {
  const memo = useInlineMemo();
  // skip: memo-escapes
  return <Child name="passed" style={orderFor(memo, id)} onClick={memo.press(() => log(id), [id])} />;
}

export default function Stays({ id, rows }: { id: number; rows: string[] }) {
  const memo = useInlineMemo();
  // skip: computed-key
  const list = rows.map((row) => <Child key={row} name={row} onClick={memo[row](() => log(row), [row])} />);
  if (id === 0) return null;
  const total = expensive(id);
  return (
    // skip: incomplete-deps
    <Child value={memo.total({ total }, [total])} onClick={memo.first(() => log(id), [])}>
      {list}
      <PassesOn id={id} />
    </Child>
  );
}

export const steps = [{ id: 0, rows: [] }, { id: 1, rows: ["a", "b"] }, { id: 2, rows: ["a"] }];
