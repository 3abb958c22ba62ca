// Both calls list what is always new, and neither keeps a better one out.
import { useState } from "react";
import useInlineMemo from "use-inline-memo";

const Card = ({ title, children }) => <div title={title}>{children}</div>;
const Chart = ({ children }) => <figure>{children}</figure>;

export default function App() {
  const memo = useInlineMemo();
  const [count, setCount] = useState(0);
  return (
    <main>
      <button onClick={() => setCount(count + 1)} />
      {memo.first(
        <Card title={count}>
          {memo.chart(
            <Chart>
              <b>Sales</b>
            </Chart>,
            [],
          )}
        </Card>,
        [count],
      )}
      {memo.second(
        <Card title={count}>
          {memo.costsChart(
            <Chart>
              <b>Costs</b>
            </Chart>,
            [],
          )}
        </Card>,
        [count],
      )}
    </main>
  );
}
