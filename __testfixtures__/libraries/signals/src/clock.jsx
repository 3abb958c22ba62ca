import { useSignal, useSignals } from "@preact/signals-react/runtime";
import { Child, expensive, log } from "probe";
import { advance, angle, seconds } from "./lib/timer";

function Lap({ laps }) {
  useSignals();
  expensive("render");
  // converts
  return <Child onClick={() => log(laps.value)}>report</Child>;
}

function Face({ laps }) {
  useSignals();
  return (
    <>
      {/* converts */}
      <Child style={{ rotate: `${angle.value}deg` }} />
      {/* converts */}
      <Child style={{ order: laps.value }} />
    </>
  );
}

export default function Clock() {
  const laps = useSignal(0);
  return (
    <>
      <Face laps={laps} />
      <Lap laps={laps} />
      <button onClick={() => advance(seconds)}>tick</button>
      <button onClick={() => advance(laps)}>lap</button>
    </>
  );
}

export const actions = ["click tick", "click lap", "click lap", "click report"];
