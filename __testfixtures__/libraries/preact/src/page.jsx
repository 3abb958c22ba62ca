import { render } from "preact";

const Bar = ({ style }) => <hr style={style} />;

function Meter({ level }) {
  // stays: not-react
  return <Bar style={{ width: level }} />;
}

export function show() {
  const container = document.createElement("div");
  render(<Meter level={4} />, container);
  return container.innerHTML;
}
