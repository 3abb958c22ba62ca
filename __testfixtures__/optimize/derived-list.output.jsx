// `open` is filtered again only when the tasks change, so both children can be skipped.
import { memo, useState } from "react";
import useInlineMemo from "use-inline-memo";

const Count = memo(({ tasks }) => <b>{tasks.length}</b>);
Count.displayName = "Count";
const Titles = memo(({ tasks }) => <p>{tasks.map((task) => task.title).join()}</p>);
Titles.displayName = "Titles";

export default function App() {
  const inlineMemo = useInlineMemo();
  const [tasks, setTasks] = useState(() => [1, 2, 3, 4].map((id) => ({ title: `task ${id}`, done: id > 3 })));
  const [clicks, setClicks] = useState(0);
  const open = inlineMemo.open.lazy(() => tasks.filter((task) => !task.done), [tasks]);
  return (
    <>
      <Count tasks={open} />
      <button onClick={() => setClicks(clicks + 1)}>{clicks}</button>
      <button onClick={() => setClicks(clicks + 2)} />
      <button onClick={() => setTasks(tasks.slice(1))} />
      <Titles tasks={open} />
    </>
  );
}
