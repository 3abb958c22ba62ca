import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";

const Bar = () => <hr />;

function Meter({ level }) {
  // stays: not-react
  return <Bar style={{ width: `${level}px` }} />;
}

export const show = () => renderToString(createSSRApp(Meter, { level: 4 }));
