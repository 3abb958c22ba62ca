import { useRef } from "react";
import { Child, log } from "probe";

type User = { name: string; home?: { city: string } };
type Props = { user?: User; ready: boolean; rows: string[]; index: number };

export default function Profile({ user, ready, rows, index }: Props) {
  const clicks = useRef(0);
  return (
    <>
      <Child name="unguarded" onClick={() => ready && log(user!.name, clicks.current++)} />
      <Child name="optional" onClick={() => log(user?.name)} />
      <Child name="conditional" style={{ content: ready ? user!.name : "none" }} />
      <Child name="computed" onClick={() => log(rows[index], rows.join())} />
      {user && <Child name="guarded" onClick={() => log(user.name, user.home && user.home.city)} />}
      {user?.home && <Child name="deep" style={{ content: user.home.city }} />}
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
