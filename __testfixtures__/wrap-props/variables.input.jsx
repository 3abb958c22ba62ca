import { useState } from "react";
import { Child, log } from "probe";

const toggle = () => log("toggle");
const useToggle = (id) => [id, toggle];

export default function Variables({ id, Icon, field, ...rest }) {
  const [, setOpen] = useState(false);
  const [, setFake] = useToggle(id);
  const options = { id };
  let early = 1;
  if (id > 1) early = 2;
  let late = 1;
  // skip: assigned-later
  const first = <Child name="declared" onClick={() => log(total)} />;
  // skip: assigned-later
  const second = <Child name="assigned" onClick={() => log(late)} />;
  const total = id * 2;
  late = id;
  return (
    <>
      {first}
      {second}
      <Child name="early" style={{ order: early }} />
      {/* skip: unstable-dependency */}
      <Child name="fresh" onClick={() => log(options)} />
      {/* skip: unstable-dependency */}
      <Child name="rest" onClick={() => log(rest)} />
      {/* skip: untracked-value */}
      <Child name="arguments" onClick={() => log(arguments[0].id)} />
      <Child name="setters" onClick={() => [setOpen(true), setFake()]} />
      <Child name="tag" onClick={() => log((<Icon />).type, { [field]: rest.size })} />
    </>
  );
}

export const steps = [{ id: 1, Icon: "b", field: "x", size: 1 }, { id: 2, Icon: "i", field: "y", size: 2 }];
