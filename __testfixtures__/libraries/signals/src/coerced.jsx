import { useSignal, useSignals } from "@preact/signals-react/runtime";
import { Child } from "probe";

function Gauge({ level }) {
  useSignals();
  // converts
  return <Child style={{ width: `${level}px` }} />;
}

export default function Tank() {
  const level = useSignal(1);
  return <><Gauge level={level} /><button onClick={() => level.value++}>fill</button></>;
}

export const actions = ["click fill"];
