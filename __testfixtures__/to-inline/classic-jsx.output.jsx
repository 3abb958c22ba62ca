// flags: {"explicitKeys": true}
/** @jsxRuntime classic */
import React from "react";
import { Child } from "probe";
import useInlineMemo from "use-inline-memo";

export default function Classic({ id }) {
  const memo = useInlineMemo("style", "value");
  const label = `#${id}`;
  return <Child label={label} style={memo.style({ order: id }, [id])} value={memo.value([id], [id])} />;
}

export const steps = [{ id: 1 }, { id: 2 }];
