import { useContext } from "react";
import { Actions } from "./tasks";

function Badge({ text }) {
  return <small>{text}</small>;
}

export function Row({ task }) {
  const { toggle, remove } = useContext(Actions);
  return (
    <li>
      <label>
        <input type="checkbox" checked={task.isDone} onChange={() => toggle(task.id)} />
        {task.title}
      </label>
      <Badge text={task.owner} />
      <Badge text={`${task.points} points`} />
      <button onClick={() => remove(task.id)}>Remove</button>
    </li>
  );
}
