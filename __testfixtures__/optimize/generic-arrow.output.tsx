// A generic arrow function keeps its type parameters.
import { memo, type ReactNode, useState } from "react";

const SIZES = [1, 2];

const List = memo(<Item,>({ items }: { items: Item[] }) => <p>{items.length}</p>) as (<Item,>(props: { items: Item[] }) => ReactNode) & { displayName?: string };
List.displayName = "List";

export default function App() {
  const [count, setCount] = useState(0);
  return (
    <button onClick={() => setCount(count + 1)}>
      {count} <List<number> items={SIZES} />
    </button>
  );
}
