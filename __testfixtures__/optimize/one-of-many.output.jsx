// A variable stands for its comparisons with several constants, but not for those with bounds.
import { useState } from "react";
import useInlineMemo from "use-inline-memo";

const Tab = ({ children }) => <b>{children}</b>;

export default function App() {
  const memo = useInlineMemo();
  const [view] = useState("day");
  const [count, setCount] = useState(0);
  return (
    <main>
      <button onClick={() => setCount(count + 1)}>{count}</button>
      {memo.tabGroup.lazy(
        () => (
          <nav>
            <Tab>{view === "day" ? <u /> : <s />}</Tab>
            <Tab>{view === "week" ? <u /> : <s />}</Tab>
            <Tab>{view !== "month" ? <u /> : <s />}</Tab>
            <Tab>{count > 10 && "ten"} {count > 20 && "twenty"} {count > 30 && "thirty"}</Tab>
          </nav>
        ),
        [view, count > 10, count > 20, count > 30]
      )}
    </main>
  );
}
