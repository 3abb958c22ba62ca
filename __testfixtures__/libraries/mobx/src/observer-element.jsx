import { Observer, useLocalObservable } from "mobx-react-lite";
import { Child } from "probe";

export default function Zoom() {
  const view = useLocalObservable(() => ({ scale: 1, zoomIn() { this.scale *= 2; } }));
  return (
    <>
      <Observer>
        {() => (
          // stays: nested-function
          <Child style={{ zoom: view.scale }} />
        )}
      </Observer>
      {/* converts */}
      <Child onClick={() => view.zoomIn()}>closer</Child>
    </>
  );
}

export const actions = ["click closer", "click closer"];
