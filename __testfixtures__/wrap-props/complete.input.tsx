// flags: {"complete":true}
import { useEffect, useState } from "react";
import { Child, log } from "probe";

export default function Complete({ id, tone }: { id: number; tone: string }) {
  const [count, setCount] = useState(0);
  const query = { id };
  async function save(label: string): Promise<void> {
    log(label, query);
  }
  const press = () => {
    setCount((last) => last + 1);
    void save("press");
  };
  const track = () => log("track", id);
  useEffect(() => {
    track();
  }, [track]);
  const sizes = [id];
  const hide = () => log("hide", id);
  return (
    <>
      <Child name="freed" value={["a", "b"]} style={{ color: tone }} onClick={press} />
      <Child name="follows" label={String(count)} onPick={(picked) => void save(picked)} />
      {/* skip: cannot-complete */}
      <Child name="effect" value={sizes} onClick={track} />
      {/* skip: cannot-complete */}
      <Child name="children" style={{ order: id }} onClick={hide}>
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
