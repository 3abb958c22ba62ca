import { useState } from "react";
import { Child } from "probe";

export default function Counter() {
  const [count, setCount] = useState(0);
  // converts
  return <Child value={count} onClick={() => setCount(count + 1)}>more</Child>;
}

export const actions = ["click more"];
