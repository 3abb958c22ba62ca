import { memo } from "react";

function Tab({ title, isActive, onOpen }) {
  return <button onClick={onOpen}>{title}{isActive && " (open)"}</button>;
}

const ignoresActive = (before, after) => before.title === after.title && before.onOpen === after.onOpen;

export const CarelessTab = memo(Tab, ignoresActive);
export const PlainTab = memo(Tab);
