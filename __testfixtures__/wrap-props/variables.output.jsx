import { useState } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

const toggle = () => log("toggle");
const useToggle = (id) => [id, toggle];

export default function Variables({ id, Icon, field, ...rest }) {
  const memo = useInlineMemo();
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
      <Child name="early" style={memo.childStyle({ order: early }, [early])} />
      {/* skip: unstable-dependency */}
      <Child name="fresh" onClick={() => log(options)} />
      {/* skip: unstable-dependency */}
      <Child name="rest" onClick={() => log(rest)} />
      {/* skip: untracked-value */}
      <Child name="arguments" onClick={() => log(arguments[0].id)} />
      <Child name="setters" onClick={memo.settersChildClick(() => [setOpen(true), setFake()], [setFake])} />
      <Child name="tag" onClick={memo.tagChildClick(() => log((<Icon />).type, { [field]: rest.size }), [Icon, field, rest.size])} />
    </>
  );
}

export const steps = [{ id: 1, Icon: "b", field: "x", size: 1 }, { id: 2, Icon: "i", field: "y", size: 2 }];
