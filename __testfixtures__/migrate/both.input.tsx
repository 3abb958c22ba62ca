import { useCallback, useMemo } from "react";
import { Child, log } from "probe";

export default function Card({ id, color }: { id: number; color: string }) {
  // skip: shared-value
  const save = useCallback(() => log("save", id), [id]);
  const style = useMemo(() => ({ color }), [color]);
  const preview = useCallback(() => {
    // skip: nested-function
    log((<Child style={{ color }} />).props);
  }, [color]);

  return (
    <>
      <Child name="save" style={style} onClick={save} onPick={preview} />
      <Child name="retry" style={{ order: id }} onClick={() => save()} />
    </>
  );
}

export const steps = [{ id: 1, color: "red" }, { id: 2, color: "red" }];
