// flags: {"allow": "eager-evaluation"}
import { Child } from "probe";
import useInlineMemo from "use-inline-memo";

const greet = () => "hello";

export default function Label({ name }) {
  const memo = useInlineMemo();
  return <Child label={memo.upper(name.toUpperCase(), [name])} value={memo.greeting(greet(), [])} style={memo.style((() => {
    const width = name.length;
    return { width };
  })(), [name])} />;
}

export const steps = [{ name: "a" }, { name: "bb" }];
