// A variable stands for its comparisons with several constants, but not for those with bounds.
import { useState } from "react";

const Tab = ({ children }) => <b>{children}</b>;

export default function App() {
  const [view] = useState("day");
  const [count, setCount] = useState(0);
  return (
    <main>
      <button onClick={() => setCount(count + 1)}>{count}</button>
      <nav>
        <Tab>{view === "day" ? <u /> : <s />}</Tab>
        <Tab>{view === "week" ? <u /> : <s />}</Tab>
        <Tab>{view !== "month" ? <u /> : <s />}</Tab>
        <Tab>{count > 10 && "ten"} {count > 20 && "twenty"} {count > 30 && "thirty"}</Tab>
      </nav>
    </main>
  );
}
