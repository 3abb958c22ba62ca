// `open` is filtered again only when the tasks change, so both children can be skipped.
import { useState } from "react";

const Count = ({ tasks }) => <b>{tasks.length}</b>;
const Titles = ({ tasks }) => <p>{tasks.map((task) => task.title).join()}</p>;

export default function App() {
  const [tasks, setTasks] = useState(() => [1, 2, 3, 4].map((id) => ({ title: `task ${id}`, done: id > 3 })));
  const [clicks, setClicks] = useState(0);
  const open = tasks.filter((task) => !task.done);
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
