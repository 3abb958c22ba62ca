/** @license MIT */
"use client";

import {
  useCallback, // for handlers
  useMemo,
} from "react";
import { Child, log } from "probe";

export default function Commented({ id }: { id: number }) {
  // About the whole component.

  // Logs the id.
  const press = useCallback(() => log(id), [id]); // only the id
  // @ts-expect-error log is given what does not exist
  const broken = useCallback(() => log(id.missing), [id]);
  const first = useCallback(() => {
    log(`line one
  line two ${id}`);
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, []);
  const style = useMemo(
    () => ({ order: id /* flex order */ }),
    // The id is all it needs.
    [id],
  );
  // skip: ignored
  // inline-memo-ignore
  const kept = useMemo(() => ({ id }), [id]);
  // skip: directive-comment
  const long = useCallback(() => {
    log(id);
  }, [id]);
  return (
    <div>
      <Child
        name="a"
        onClick={press}
        onPick={broken}
        style={style}
      />
      <Child name="b" onClick={first} value={kept} />
      {/* @ts-expect-error the prop is unknown */}
      <Child name="c" onClick={long} unknown />
    </div>
  );
}

// inline-memo-ignore
export function Untouched({ id }: { id: number }) {
  // skip: ignored
  const style = useMemo(() => ({ order: id }), [id]);
  return <Child style={style} />;
}

export const steps = [{ id: 1 }, { id: 2 }];
