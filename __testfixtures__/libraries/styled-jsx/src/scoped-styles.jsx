import { useCallback, useMemo, useState } from "react";
import { Child } from "probe";

export default function Progress() {
  const [done, setDone] = useState(1);
  // stays: build-time
  const percent = useMemo(() => done * 25, [done]);
  // converts
  const advance = useCallback(() => setDone(done + 1), [done]);
  return (
    <div>
      <Child onClick={advance}>advance</Child>
      <style jsx>{`div { width: ${percent}%; }`}</style>
    </div>
  );
}

export const actions = ["click advance"];
