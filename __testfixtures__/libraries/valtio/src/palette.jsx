import { useSnapshot } from "valtio";
import { Child, expensive, log } from "probe";
import { brush, draw, redden, thicken } from "./lib/brush";

// A render that read `snap.strokes` would run again on each stroke.
export default function Palette() {
  const snap = useSnapshot(brush);
  expensive("render");
  return (
    <>
      <p>{snap.size} {snap.ink.color}</p>
      {/* converts */}
      <Child style={{ width: snap.size }} />
      {/* stays: untracked-value */}
      <Child style={{ height: brush.size }} />
      {/* stays: untracked-value */}
      <Child style={{ ...brush.ink }} />
      {/* converts */}
      <Child onClick={() => log(snap.strokes >= 0, brush.strokes)}>report</Child>
      <button onClick={thicken}>thicken</button>
      <button onClick={redden}>redden</button>
      <button onClick={draw}>draw</button>
    </>
  );
}

export const actions = ["click thicken", "click redden", "click draw", "click draw", "click report"];
