// Stands for an installed component. Like many, it measures the page after each render, so it must not be skipped.
import { createElement, useLayoutEffect, useRef } from "react";

export function TabMarker() {
  const marker = useRef(null);
  useLayoutEffect(() => {
    const tab = marker.current.ownerDocument.querySelector("[aria-selected=true]");
    Object.assign(marker.current.style, { marginLeft: `${tab.offsetLeft}px`, width: `${tab.offsetWidth}px` });
  });
  return createElement("hr", { ref: marker });
}
