"use client";

// Copyright: the header stays first.
import { memo } from "react";
import { Child, log } from "probe";

const Badge = memo(({ id }) => (
  <Child
    name="badge"
    style={memo.style({ order: id }, [id])}
  />
));

function Declared({ id }) {
  const cache = useInlineMemo();
  return <Child name="declared" onClick={cache.press(() => log(id), [id])} />;
}

// skip: not-a-component
export const helper = (id) => memo.style({ id }, [id]);

export default function Page({ id }) {
  // Nothing to show without an id.
  if (!id) return null;
  return <Child onClick={memo.press(() => log(id), [id])}><Badge id={id} /><Declared id={id} /></Child>;
}

export const steps = [{ id: 0 }, { id: 1 }, { id: 2 }];
