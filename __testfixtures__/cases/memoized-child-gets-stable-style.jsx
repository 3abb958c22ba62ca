// run: migrate
// right: The plainest case: the style is wrapped, and the page stays the same.
// keeps: .badgeStyle(
import { memo, useState } from "react";

const Badge = memo(({ style }) => <b style={style}>new</b>);

export default function App() {
  const [count, setCount] = useState(0);
  return (
    <div>
      <button onClick={() => setCount(count + 1)}>{count}</button>
      <Badge style={{ order: count > 1 ? 1 : 0 }} />
    </div>
  );
}

export async function drive({ click }) {
  await click(0);
  await click(0);
}
