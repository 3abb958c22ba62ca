// run: wrap-props
// right: each click sets a new object, and so runs the effect, also without a profile.
// says: an effect waits for a new one
import { memo, useEffect, useState } from "react";
import { log } from "./log";
const Swatch = memo(function Swatch({ style, onPick }) { return <button style={style} onClick={() => onPick(style)} />; });
export default function App() {
  const [picked, setPicked] = useState(null);
  useEffect(() => { if (picked) log("paint", picked.color); }, [picked]);
  return <Swatch style={{ color: "red" }} onPick={setPicked} />;
}
export const drive = async ({ click }) => { await click(0); await click(0); };
