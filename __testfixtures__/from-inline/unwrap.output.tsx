// flags: {"unwrap": true}
import { useCallback, useMemo } from "react";
import { Child, expensive, log } from "probe";

// Every key returns its value as it is: nothing is memoized.
const plainValues = new Proxy({}, { get: () => (value: unknown) => value });
function usePlainValues<Key extends string>(..._keys: Key[]) {
  return plainValues as Record<Key, <T>(value: T, deps: readonly unknown[]) => T>;
}

const orderFor = (memo: ReturnType<typeof usePlainValues>, id: number) => memo.order({ order: id }, [id]);

function PassesOn({ id }: { id: number }) {
  const memo = usePlainValues();
  return <Child name="passed" style={orderFor(memo, id)} />;
}

export default function Unwrapped({ id, rows }: { id: number; rows: string[] }) {
  const values = rows.map((row) => ({ row }));
  const total = id !== 0 ? expensive(id) : undefined;
  const totalValue = useMemo(() => ({ total: total!, values: values.length }), [total, /* by count */ values.length]);
  const press = useCallback(() => log(id), [id]);
  if (id === 0) return null;
  return (
    <Child value={totalValue} onClick={press}>
      <PassesOn id={id} />
    </Child>
  );
}

export const steps = [{ id: 0, rows: [] }, { id: 1, rows: ["a", "b"] }, { id: 2, rows: ["a"] }];
