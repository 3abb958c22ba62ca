import { useVirtualizer } from "@tanstack/react-virtual";
import { memo, useState } from "react";
import { Child } from "probe";

const Spacer = memo(({ list, style }) => <p style={style}>{list.getTotalSize()}</p>);

export default function Log() {
  const [count, setCount] = useState(2);
  const list = useVirtualizer({ count, estimateSize: () => 20, getScrollElement: () => null, initialRect: { width: 50, height: 50 } });
  return (
    <>
      {/* stays: untracked-value */}
      <Child style={{ height: list.getTotalSize() }} />
      {/* stays: child-may-freeze */}
      <Spacer list={list} style={{ width: 50 }} />
      {/* converts */}
      <Child onClick={() => setCount(count + 1)}>append</Child>
    </>
  );
}

export const actions = ["click append", "click append"];
