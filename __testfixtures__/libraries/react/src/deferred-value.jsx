import { Suspense, use, useDeferredValue, useEffect, useMemo, useState } from "react";
import { log } from "probe";

const pending = new Promise(() => {});

function Preview({ page }) {
  useEffect(() => log("shown", page.text), [page]);
  return page.text === "" ? "empty" : use(pending);
}

export default function Editor() {
  const [draft, setDraft] = useState("");
  const text = useDeferredValue(draft);
  // converts
  const page = useMemo(() => ({ text }), [text]);
  return (
    <Suspense>
      <input value={draft} onChange={(event) => setDraft(event.target.value)} />
      <Preview page={page} />
    </Suspense>
  );
}

export const actions = ["type #", "type # Title"];
