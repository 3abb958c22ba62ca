// No component is in the table, but building it takes the time.
import { useState } from "react";
import useInlineMemo from "use-inline-memo";

function price(cents) {
  // inline-memo-trust: it only moves the test's clock
  spend(2);
  return (cents / 100).toFixed(2);
}

export default function App() {
  const memo = useInlineMemo();
  const [orders] = useState([120, 340, 560]);
  const [clicks, setClicks] = useState(0);
  return (
    <main>
      <button onClick={() => setClicks(clicks + 1)}>{clicks}</button>
      {memo.orders.lazy(
        () => (
          <ul>
            {orders.map((cents) => (
              <li key={cents}>{price(cents)}</li>
            ))}
          </ul>
        ),
        [orders]
      )}
    </main>
  );
}
