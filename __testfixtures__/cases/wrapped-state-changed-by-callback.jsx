// run: wrap-props
// right: a change that a callback makes to its argument is seen, also without a profile.
// says: is changed in place by `list.reverse`
import { memo, useState } from "react";
const Table = memo(function Table({ rows, onSort }) { return <button onClick={() => onSort(rows)}>{rows.join()}</button>; });
export default function App() {
  const [n, setN] = useState(0);
  const [rows] = useState(() => [1, 2, 3]);
  return <div>{n}<Table rows={rows} onSort={(list) => { list.reverse(); setN((x) => x + 1); }} /></div>;
}
export const drive = async ({ click }) => { await click(0); await click(0); };
