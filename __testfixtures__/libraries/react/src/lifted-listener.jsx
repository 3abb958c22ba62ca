import { useEffect, useState } from "react";
import { log } from "probe";

const watchers = new Set();

function Shortcut({ onKey }) {
  useEffect(() => {
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, [onKey]);
  return null;
}

function useWatcher(watcher) {
  useEffect(() => {
    watchers.add(watcher);
    return () => watchers.delete(watcher);
  }, [watcher]);
}

function Autosave({ onFlush }) {
  useWatcher(onFlush);
  return null;
}

const Close = ({ onClose }) => <button onClick={onClose}>close</button>;

export default function Panes() {
  const [panes, setPanes] = useState([1, 2, 3]);
  return (
    <>
      {panes.map((pane) => (
        <section key={pane}>
          {/* stays: list-item */}
          <Shortcut onKey={(event) => log(event.key)} />
          {/* stays: list-item */}
          <Autosave onFlush={() => log("saved")} />
          {/* converts */}
          <Close onClose={() => setPanes((all) => all.slice(1))} />
        </section>
      ))}
      <button onClick={() => watchers.forEach((watcher) => watcher())}>flush</button>
    </>
  );
}

export const actions = ["press s", "click flush", "click close", "press s", "click flush"];
