import { observable } from "@legendapp/state";
import { observer, useSelector } from "@legendapp/state/react";
import { Child } from "probe";

const map$ = observable({ pin: { top: 0, left: 0 }, zoom: 1 });

const Scale = observer(function Scale() {
  // stays: untracked-value
  return <Child style={{ zoom: map$.zoom.get() }} />;
});

export default function Pin() {
  const pin = useSelector(map$.pin);
  return (
    <>
      {/* converts */}
      <Child style={{ top: pin.top }} />
      {/* stays: untracked-value */}
      <Child style={{ position: "fixed", ...pin }} />
      {/* converts */}
      <Child onClick={() => map$.pin.top.set((top) => top + 10)}>south</Child>
      <button onClick={() => map$.zoom.set(2)}>closer</button>
      <Scale />
    </>
  );
}

export const actions = ["click south", "click closer", "click south"];
