// run: wrap-props
// right: a literal that a callback takes an item from stays new, also without a profile.
// says: is changed in place by `list.pop`
import { memo, useCallback, useState } from "react";
import { log } from "./log";
const List = memo(function List({ style, onTake }) { return <button onClick={() => onTake(style.rows)} />; });
export default function App() {
  const [n, setN] = useState(0);
  const take = useCallback((list) => { log(list.pop()); setN((x) => x + 1); }, []);
  return <div>{n}<List style={{ rows: [1, 2, 3] }} onTake={take} /></div>;
}
export const drive = async ({ click }) => { await click(0); await click(0); };
