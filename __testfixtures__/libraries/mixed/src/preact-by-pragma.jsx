/** @jsxRuntime classic */
/** @jsx h */
import { h, render } from "preact";

const Bar = ({ style }) => <hr style={style} />;
// stays: not-react
const Meter = ({ level }) => <Bar style={{ width: level }} />;

export function show() {
  const container = document.createElement("div");
  render(<Meter level={4} />, container);
  return container.innerHTML;
}
