import { useCallback } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

export default function Card({ id, color }: { id: number; color: string }) {
  const memo = useInlineMemo();
  // skip: shared-value
  const save = useCallback(() => log("save", id), [id]);

  return (
    <>
      <Child name="save" style={memo.style({ color }, [color])} onClick={save} onPick={memo.preview(() => {
        // skip: nested-function
        log((<Child style={{ color }} />).props);
      }, [color])} />
      <Child name="retry" style={memo.childStyle({ order: id }, [id])} onClick={memo.childClick(() => save(), [save])} />
    </>
  );
}

export const steps = [{ id: 1, color: "red" }, { id: 2, color: "red" }];
