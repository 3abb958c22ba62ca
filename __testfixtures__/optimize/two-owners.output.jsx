// Neither owner wastes 1% of the time on `Check`, but one `memo` spares both.
import { memo, useState } from "react";

const Check = memo(function Check({ label }) {
  // inline-memo-trust: it only moves the test's clock
  spend(0.7);
  return <label>{label}</label>;
});

function Head({ count }) {
  return (
    <header>
      <Check label="All" /> {count}
    </header>
  );
}

function Foot({ count }) {
  return (
    <footer>
      <Check label="None" /> {count}
    </footer>
  );
}

export default function App() {
  const [count, setCount] = useState(0);
  spend(100);
  return (
    <main>
      <button onClick={() => setCount(count + 1)}>Add</button>
      <Head count={count} />
      <Foot count={count} />
    </main>
  );
}
