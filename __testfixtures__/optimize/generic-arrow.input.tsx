// A generic arrow function keeps its type parameters.
import { useState } from "react";

const SIZES = [1, 2];

const List = <Item,>({ items }: { items: Item[] }) => <p>{items.length}</p>;

export default function App() {
  const [count, setCount] = useState(0);
  return (
    <button onClick={() => setCount(count + 1)}>
      {count} <List<number> items={SIZES} />
    </button>
  );
}
