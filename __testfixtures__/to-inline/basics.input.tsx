import { useCallback, useMemo, useState } from "react";
import { Child, log } from "probe";

export default function Save({ id, color }: { id: number; color: string }) {
  const [count, setCount] = useState(0);
  const press = useCallback(() => log(id), [id]);
  const style = useMemo(() => ({ color }), [color]);
  const border = useMemo(() => {
    return {
      borderColor: color,
      borderWidth: count,
    };
  }, [color, count]);
  const increment = useCallback(() => {
    log("count", count);
    setCount(count + 1);
  }, [count]);

  return (
    <>
      <Child name="save" onClick={press} style={style} />
      <Child
        name="counter"
        label={String(count)}
        style={border}
        onClick={increment}
      />
    </>
  );
}

export const steps = [{ id: 1, color: "red" }, { id: 1, color: "blue" }, { id: 2, color: "blue" }];
