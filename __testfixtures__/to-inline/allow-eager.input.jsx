// flags: {"allow": "eager-evaluation"}
import { useMemo } from "react";
import { Child } from "probe";

const greet = () => "hello";

export default function Label({ name }) {
  const upper = useMemo(() => name.toUpperCase(), [name]);
  const greeting = useMemo(greet, []);
  const style = useMemo(() => {
    const width = name.length;
    return { width };
  }, [name]);
  return <Child label={upper} value={greeting} style={style} />;
}

export const steps = [{ name: "a" }, { name: "bb" }];
