// flags: {"allow": "eager-evaluation"}
import useInlineMemo from "use-inline-memo";
import { Child } from "probe";

const greet = () => "hello";

export default function Label({ name }) {
  const memo = useInlineMemo();
  return <Child label={memo.upper(name.toUpperCase(), [name])} value={memo.greeting(greet(), [])} style={memo.style((() => {
    const width = name.length;
    return { width };
  })(), [name])} />;
}

export const steps = [{ name: "a" }, { name: "bb" }];
