"use client";

// Copyright: the header stays first.
import { memo } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

const Badge = memo(({ id }) => {
  const inlineMemo = useInlineMemo();
  return (
    <Child
      name="badge"
      style={inlineMemo.style({ order: id }, [id])}
    />
  );
});

function Declared({ id }) {
  const cache = useInlineMemo();
  return <Child name="declared" onClick={cache.press(() => log(id), [id])} />;
}

// skip: not-a-component
export const helper = (id) => memo.style({ id }, [id]);

export default function Page({ id }) {
  const inlineMemo = useInlineMemo();
  // Nothing to show without an id.
  if (!id) return null;
  return <Child onClick={inlineMemo.press(() => log(id), [id])}><Badge id={id} /><Declared id={id} /></Child>;
}

export const steps = [{ id: 0 }, { id: 1 }, { id: 2 }];
