import { useCallback, useMemo, useRef } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

const grow = (box) => {
  box.size += 1;
};

export default function Moves({ id }) {
  const memo = useInlineMemo();
  let size = id;
  const list = [id];
  const box = { size: id };
  const alias = { size: id };
  const renders = useRef(0);
  // skip: unsafe-move
  const shadowed = useCallback(() => log(id), [id]);
  // skip: unsafe-move
  const reassigned = useMemo(() => ({ size }), [size]);
  // skip: unsafe-move
  const pushed = useMemo(() => ({ length: list.length }), [list.length]);
  // skip: unsafe-move
  const passed = useMemo(() => ({ size: box.size }), [box.size]);
  // skip: unsafe-move
  const aliased = useMemo(() => ({ size: alias.size }), [alias.size]);
  // skip: unsafe-move
  const counted = useMemo(() => ({ renders: renders.current }), []);
  size *= 2;
  list.push(0);
  grow(box);
  const other = alias;
  other.size = 0;
  renders.current = id;
  {
    const id = "inner";
    return <Child label={id} onClick={shadowed} value={[reassigned, pushed, passed, aliased, counted, memo.untouched({ list }, [list])]} />;
  }
}

export const steps = [{ id: 1 }, { id: 2 }];
