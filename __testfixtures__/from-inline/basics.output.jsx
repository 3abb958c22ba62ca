import { useCallback, useEffect, useMemo, useState } from "react";
import { Child, expensive, log } from "probe";

const useOrder = (order) => {
  return useMemo(() => ({ order }), [order]);
};

export default function Save({ id, style }) {
  const [count, setCount] = useState(0);
  const total = useMemo(() => expensive(id + count), [id, count]);
  useEffect(() => log("total", total), [total]);

  const childStyle = useMemo(() => ({ ...style, order: id }), [style, id]);

  // Counts the presses.
  const press = useCallback(() => {
    setCount(count + 1);
  }, [count]);

  const handleDefault = useCallback(() => log(id), [id]);
  const inner = useMemo(() => [id], [id]);
  const outer = useMemo(() => ({ inner }), [inner]);
  const dataId = useMemo(() => [id], [id]);

  return (
    <>
      <Child
        name="a"
        style={childStyle}
        onClick={press}
        onPick={handleDefault}
      />
      <Child name="b" value={outer} style={useOrder(id)} />
      <Child name="c" value={dataId} />
    </>
  );
}

const style = { color: "red" };
export const steps = [{ id: 1, style }, { id: 2, style }];
