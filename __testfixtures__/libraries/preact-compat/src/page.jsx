import { memo } from "react";
import { render } from "react-dom";

const Bar = memo(({ style }) => <hr style={style} />);

// Under the name "react", Preact runs hooks as React does.
function Meter({ level }) {
  // converts
  return <Bar style={{ width: level }} />;
}

export function show() {
  const container = document.createElement("div");
  const screens = [4, 4, 5].map((level) => {
    render(<Meter level={level} />, container);
    return container.innerHTML;
  });
  return screens.join("\n");
}
