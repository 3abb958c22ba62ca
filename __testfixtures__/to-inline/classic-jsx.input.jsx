// flags: {"explicitKeys": true}
/** @jsxRuntime classic */
import React, { useMemo } from "react";
import { Child } from "probe";

export default function Classic({ id }) {
  const value = useMemo(() => [id], [id]),
    label = `#${id}`,
    style = useMemo(() => ({ order: id }), [id]);
  return <Child label={label} style={style} value={value} />;
}

export const steps = [{ id: 1 }, { id: 2 }];
