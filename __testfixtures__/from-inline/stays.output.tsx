import { useCallback, useMemo } from "react";
import useInlineMemo from "use-inline-memo";
import { Child, expensive, log } from "probe";

// skip: memo-escapes
const orderFor = (memo: ReturnType<typeof useInlineMemo>, id: number) => memo.order({ order: id }, [id]);

function PassesOn({ id }: { id: number }) {
  const memo = useInlineMemo();
  const press = useCallback(() => log(id), [id]);
  // skip: memo-escapes
  return <Child name="passed" style={orderFor(memo, id)} onClick={press} />;
}

export default function Stays({ id, rows }: { id: number; rows: string[] }) {
  const memo = useInlineMemo();
  // skip: computed-key
  const list = rows.map((row) => <Child key={row} name={row} onClick={memo[row](() => log(row), [row])} />);
  const total = id !== 0 ? expensive(id) : undefined;
  const totalValue = useMemo(() => ({ total: total! }), [total]);
  if (id === 0) return null;
  return (
    // skip: incomplete-deps
    <Child value={totalValue} onClick={memo.first(() => log(id), [])}>
      {list}
      <PassesOn id={id} />
    </Child>
  );
}

export const steps = [{ id: 0, rows: [] }, { id: 1, rows: ["a", "b"] }, { id: 2, rows: ["a"] }];
