import { useRef, useState } from "react";
import { Child, expensive, log } from "probe";

let scale = 1;
const settings = { gap: 1 };
const px = (size) => `${size}px`;

export default function Untracked({ id }) {
  const width = useRef(1);
  const [history] = useState([]);
  const [, redraw] = useState(0);
  const grow = () => {
    width.current = id + 1;
    scale = id + 1;
    settings.gap = id + 1;
    document.title = `page ${id}`;
    history.push(id);
    redraw(history.length);
  };
  return (
    <>
      <button onClick={grow} />
      {/* skip: untracked-value */}
      <Child name="ref" style={{ width: width.current }} />
      {/* skip: untracked-value */}
      <Child name="let" style={{ order: scale }} />
      {/* skip: untracked-value */}
      <Child name="mutated" style={{ gap: settings.gap }} />
      {/* skip: untracked-value */}
      <Child name="global" style={{ order: window.innerWidth }} />
      {/* skip: untracked-value */}
      <Child name="call" style={{ order: expensive(id) }} />
      {/* skip: untracked-value */}
      <Child name="pushed" style={{ order: history.length }} />
      {/* skip: child-may-freeze */}
      <Child name="sibling" value={history} onClick={() => log(id)} />
      <Child name="pure" style={{ width: px(Math.max(id, 2)) }} />
      <Child name="handler" onClick={() => log(width.current, scale, settings.gap, history.length)} />
    </>
  );
}

export const steps = [{ id: 1 }, { id: 2 }];
