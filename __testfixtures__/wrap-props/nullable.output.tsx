import { useRef } from "react";
import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

type User = { name: string; home?: { city: string } };
type Props = { user?: User; ready: boolean; rows: string[]; index: number };

export default function Profile({ user, ready, rows, index }: Props) {
  const memo = useInlineMemo();
  const clicks = useRef(0);
  return (
    <>
      <Child name="unguarded" onClick={memo.unguardedChildClick(() => ready && log(user!.name, clicks.current++), [ready, user])} />
      <Child name="optional" onClick={memo.optionalChildClick(() => log(user?.name), [user])} />
      <Child name="conditional" style={memo.conditionalChildStyle({ content: ready ? user!.name : "none" }, [ready ? user!.name : "none"])} />
      <Child name="computed" onClick={memo.computedChildClick(() => log(rows[index], rows.join()), [rows, index])} />
      {user && <Child name="guarded" onClick={memo.guardedChildClick(() => log(user.name, user.home && user.home.city), [user])} />}
      {user?.home && <Child name="deep" style={memo.deepChildStyle({ content: user.home.city }, [user.home.city])} />}
    </>
  );
}

const rows = ["a", "b"];
export const steps = [
  { ready: false, rows, index: 0 },
  { user: { name: "Ada" }, ready: true, rows, index: 0 },
  { user: { name: "Ada", home: { city: "Oslo" } }, ready: true, rows, index: 1 },
  { ready: false, rows, index: 1 },
];
