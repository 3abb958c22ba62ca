import { TabMarker } from "tab-marker";

function Bar({ task }) {
  return <rect x={task.id * 2} width={1} height={task.points * 6} />;
}

export function Workload({ tasks }) {
  return (
    <section>
      <TabMarker />
      <svg width={800} height={30}>
        {tasks.map((task) => (
          <Bar key={task.id} task={task} />
        ))}
      </svg>
    </section>
  );
}
