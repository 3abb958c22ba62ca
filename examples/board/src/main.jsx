import { createRoot } from "react-dom/client";
import { App } from "./App";
import { TasksProvider } from "./tasks";

createRoot(document.getElementById("root")).render(
  <TasksProvider>
    <App />
  </TasksProvider>,
);
