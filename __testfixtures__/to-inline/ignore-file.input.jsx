// inline-memo-ignore-file
import { useMemo } from "react";
import { Child } from "probe";

export default function Ignored({ id }) {
  // skip: ignored
  const style = useMemo(() => ({ order: id }), [id]);
  return <Child style={style} />;
}

export const steps = [{ id: 1 }];
