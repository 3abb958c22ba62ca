import { renderToStaticMarkup } from "react-dom/server";

const Bar = ({ style }) => <hr style={style} />;

export function POST({ level }) {
  // stays: not-a-component
  return renderToStaticMarkup(<Bar style={{ width: level }} />);
}
