import { renderToString } from "solid-js/web";
import { Meter } from "./lib/Meter";

export const show = () => renderToString(() => <Meter level={4} />);
