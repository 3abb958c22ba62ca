import { useState } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

export default function Save({ id, color }: { id: number; color: string }) {
  const memo = useInlineMemo();
  const [count, setCount] = useState(0);

  return (
    <>
      <Child name="save" onClick={memo.press(() => log(id), [id])} style={memo.style({ color }, [color])} />
      <Child
        name="counter"
        label={String(count)}
        style={memo.border({
          borderColor: color,
          borderWidth: count,
        }, [color, count])}
        onClick={memo.increment(() => {
          log("count", count);
          setCount(count + 1);
        }, [count])}
      />
    </>
  );
}

export const steps = [{ id: 1, color: "red" }, { id: 1, color: "blue" }, { id: 2, color: "blue" }];
