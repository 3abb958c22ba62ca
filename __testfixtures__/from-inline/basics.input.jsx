import { useEffect, useState } from "react";
import useInlineMemo from "use-inline-memo";
import { Child, expensive, log } from "probe";

const useOrder = (order) => {
  const memo = useInlineMemo();
  return memo.order({ order }, [order]);
};

export default function Save({ id, style }) {
  const memo = useInlineMemo("total", "default", "style", "press", "outer", "inner", "data-id");
  const [count, setCount] = useState(0);
  const total = memo.total(expensive(id + count), [id, count]);
  useEffect(() => log("total", total), [total]);

  return (
    <>
      <Child
        name="a"
        style={memo.style({ ...style, order: id }, [style, id])}
        onClick={memo.press(
          // Counts the presses.
          () => {
            setCount(count + 1);
          },
          [count]
        )}
        onPick={memo.default(() => log(id), [id])}
      />
      <Child name="b" value={memo.outer({ inner: memo.inner([id], [id]) }, [id])} style={useOrder(id)} />
      <Child name="c" value={memo["data-id"]([id], [id])} />
    </>
  );
}

const style = { color: "red" };
export const steps = [{ id: 1, style }, { id: 2, style }];
