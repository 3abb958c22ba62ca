/** @license MIT */
"use client";

import {
  useCallback, // for handlers
  useMemo,
} from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

export default function Commented({ id }: { id: number }) {
  // About the whole component.

  const memo = useInlineMemo();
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
        onClick={memo.press(
          // Logs the id.
          () => log(id),
          [id], // only the id
        )}
        onPick={memo.broken(
          // @ts-expect-error log is given what does not exist
          () => log(id.missing), [id],
        )}
        style={memo.style(
          { order: id /* flex order */ },
          // The id is all it needs.
          [id],
        )}
      />
      <Child name="b" onClick={memo.first(() => {
        log(`line one
  line two ${id}`);
        // eslint-disable-next-line react-hooks/exhaustive-deps
      }, [])} value={kept} />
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
