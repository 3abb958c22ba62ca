"use no memo";
import { memo, useState } from "react";

const visits = { count: 0 };
const Visits = memo(({ onVisit }) => <button onClick={onVisit}>visit {visits.count}</button>);

export default function Guestbook() {
  const [, setCount] = useState(0);
  // stays: ignored
  return <Visits onVisit={() => setCount(++visits.count)} />;
}

export const actions = ["click visit"];
