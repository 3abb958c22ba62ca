// The sort takes the time, and is remembered. The icon renders as often, but is not worth a change.
import { useState } from "react";
import useInlineMemo from "use-inline-memo";

function byName(a, b) {
  // inline-memo-trust: it only moves the test's clock
  spend(5);
  return a.localeCompare(b);
}

const Icon = () => <i />;

export default function App() {
  const memo = useInlineMemo();
  const [names] = useState(["c", "a", "b"]);
  const [clicks, setClicks] = useState(0);
  const sorted = memo.sorted.lazy(() => names.toSorted(byName), [names]);
  return (
    <button onClick={() => setClicks(clicks + 1)}>
      <Icon /> {clicks} {sorted.join()}
    </button>
  );
}
