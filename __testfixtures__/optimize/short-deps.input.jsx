// An item stands for its fields, and of an object that is new each time only what is shown is listed.
import { useState } from "react";

const FIELDS = [
  { name: "id", type: "int", size: 4 },
  { name: "owner", type: "text", target: "users" },
];

const Tip = ({ children }) => <p>{children}</p>;

export default function App() {
  const [count, setCount] = useState(0);
  const linkOf = (field) => (field.target ? { table: field.target, at: count } : null);
  return (
    <main>
      <button onClick={() => setCount(count + 1)}>{count}</button>
      {FIELDS.map((field) => {
        const link = linkOf(field);
        return (
          <Tip key={field.name}>
            <b>{field.name}</b> {field.type} {field.size}
            {link && <i>{link.table}</i>}
          </Tip>
        );
      })}
    </main>
  );
}
