import { useVirtualizer } from "@tanstack/react-virtual";
import { memo, useState } from "react";

const Total = memo(({ list, style }) => <p style={style}>{list.options.count}</p>);

function Footer({ list }) {
  // stays: child-may-freeze
  return <Total list={list} style={{ width: 50 }} />;
}

export default function Log() {
  const [count, setCount] = useState(2);
  const list = useVirtualizer({ count, estimateSize: () => 20, getScrollElement: () => null });
  return <><Footer list={list} /><button onClick={() => setCount(count + 1)}>append</button></>;
}

export const actions = ["click append"];
