import { createContext, useState } from "react";

const OWNERS = ["Design", "Support", "Sales", "Platform"];
const FIRST_TASKS = Array.from({ length: 400 }, (_, id) => ({
  id,
  title: `Task ${id + 1}`,
  owner: OWNERS[id % OWNERS.length],
  points: 1 + (id % 5),
  isDone: id % 3 === 0,
}));

export const Tasks = createContext([]);
export const Actions = createContext(null);

export function TasksProvider({ children }) {
  const [tasks, setTasks] = useState(FIRST_TASKS);
  const toggle = (id) =>
    setTasks((all) => all.map((task) => (task.id === id ? { ...task, isDone: !task.isDone } : task)));
  const remove = (id) => setTasks((all) => all.filter((task) => task.id !== id));

  // Slow: a context of functions, which is new whenever a task changes.
  return (
    <Actions.Provider value={{ toggle, remove }}>
      <Tasks.Provider value={tasks}>{children}</Tasks.Provider>
    </Actions.Provider>
  );
}
