import { memo, useCallback, useState } from "react";
import { Child } from "probe";

const queue = [];
const Length = memo(({ style }) => <b style={style}>{queue.length}</b>);

function Queue({ onAdd }) {
  "use no memo";
  // stays: ignored
  const add = useCallback(() => onAdd(queue.push("job")), [onAdd]);
  return (
    <>
      {/* stays: ignored */}
      <Length style={{ margin: 0 }} />
      <Child onClick={add}>add</Child>
    </>
  );
}

export default function Jobs() {
  const [, setLength] = useState(0);
  // converts
  return <Queue onAdd={(length) => setLength(length)} />;
}

export const actions = ["click add", "click add"];
