import { component$, render } from "@builder.io/qwik";

const Bar = ({ style }) => <hr style={style} />;

const Meter = component$(({ level }) => {
  // stays: not-react
  return <Bar style={{ width: `${level}px` }} />;
});

function Panel({ level }) {
  // stays: not-react
  return <><Meter level={level} /><Bar style={{ height: `${level}px` }} /></>;
}

export async function show() {
  const container = document.createElement("div");
  await render(container, <Panel level={4} />);
  return [...container.querySelectorAll("hr")].map((bar) => bar.style.cssText).join(" ");
}
