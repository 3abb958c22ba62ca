import { useContext, useState } from "react";
import { Row } from "./Row";
import { Tabs } from "./Tabs";
import { Tasks } from "./tasks";
import { Workload } from "./Workload";

// These differ from run to run, as on any real page.
const NOTE_ID = `note-${Math.random()}`;
const OPENED_AT = new Date().toLocaleTimeString();

export function App() {
  const tasks = useContext(Tasks);
  const [tab, setTab] = useState("All");
  const [note, setNote] = useState("");
  // Slow: a derived array, which is new on each key press.
  const open = tasks.filter((task) => !task.isDone);
  const shown = tab === "All" ? tasks : open;

  return (
    <main>
      <label htmlFor={NOTE_ID}>Notes since {OPENED_AT}</label>
      <input id={NOTE_ID} value={note} onChange={(event) => setNote(event.target.value)} />
      <Tabs selected={tab} onSelect={setTab} />
      <Workload tasks={open} />
      {/* Slow: a long list, whose rows all render with their parent. */}
      <ul>
        {shown.map((task) => (
          <Row key={task.id} task={task} />
        ))}
      </ul>
    </main>
  );
}
