// flags: {"complete":true}
import { useEffect, useState } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

export default function Complete({ id, tone }: { id: number; tone: string }) {
  const memo = useInlineMemo();
  const [count, setCount] = useState(0);
  const query = memo.query({ id }, [id]);
  const save = memo.save(async (label: string): Promise<void> => {
    log(label, query);
  }, [query]);
  const press = memo.press(() => {
    setCount((last) => last + 1);
    void save("press");
  }, [save]);
  const track = () => log("track", id);
  useEffect(() => {
    track();
  }, [track]);
  const sizes = [id];
  const hide = () => log("hide", id);
  return (
    <>
      <Child name="freed" value={memo.childValue(["a", "b"], [])} style={memo.freedChildStyle({ color: tone }, [tone])} onClick={press} />
      <Child name="follows" label={String(count)} onPick={memo.childPick((picked) => void save(picked), [save])} />
      {/* skip: cannot-complete */}
      <Child name="effect" value={sizes} onClick={track} />
      {/* skip: cannot-complete */}
      <Child name="children" style={memo.childrenChildStyle({ order: id }, [id])} onClick={hide}>
        <b />
      </Child>
    </>
  );
}

export const steps = [
  { id: 1, tone: "red" },
  { id: 1, tone: "red" },
  { id: 2, tone: "blue" },
];
