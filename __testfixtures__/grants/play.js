import { act, memo, useReducer } from "react";
import { createRoot } from "react-dom/client";
import { log } from "./log";

const ids = new Map();

/** Stands for a value of which only the identity counts. */
export function idOf(value) {
  if (!ids.has(value)) ids.set(value, ids.size);
  return ids.get(value);
}

async function settle(work) {
  await act(async () => void (await work()));
  for (let turn = 0; turn < 3; turn++) await act(() => new Promise((resolve) => setTimeout(resolve, 2)));
}

/**
 * Gives each hook a memoized component of its own, makes the change, and then renders each once more. It logs what
 * each has shown at those three times. `lapses` are changes of which no component is expected to hear.
 */
async function play({ from, hooks, around = (readers) => readers, change, lapse }) {
  const shown = {};
  const refreshers = {};
  const Reader = memo(({ name }) => {
    refreshers[name] = useReducer((count) => count + 1, 0)[1];
    shown[name] = JSON.stringify(hooks[name]()) ?? "nothing";
    return null;
  });
  const root = createRoot(document.createElement("div"));
  await settle(() =>
    root.render(around(Object.keys(hooks).map((name) => <Reader key={name} name={name} />))),
  );
  const before = { ...shown };
  await settle(change);
  const after = { ...shown };
  await settle(() => Object.values(refreshers).forEach((refresh) => refresh()));
  log({ from, lapse, names: Object.keys(hooks), before, after, fresh: { ...shown } });
  await settle(() => root.unmount());
}

export async function playAll(scenes) {
  for (const scene of scenes) {
    try {
      await play(await scene());
    } catch (error) {
      log({ error: `${scene.name}: ${error.errors?.[0] ?? error}` });
    }
  }
}
