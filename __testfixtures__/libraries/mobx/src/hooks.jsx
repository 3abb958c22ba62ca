import { observer } from "mobx-react-lite";
import { useCallback, useMemo } from "react";
import { Child, log } from "probe";
import { usePlayer } from "./lib/player";

function Slider() {
  const player = usePlayer();
  // converts
  const style = useMemo(() => ({ width: player.volume }), [player.volume]);
  // converts
  const report = useCallback(() => log(player.volume), [player]);
  return (
    <>
      <Child style={style} onClick={report}>report</Child>
      <button onClick={player.louder}>louder</button>
    </>
  );
}

export default observer(Slider);
export const actions = ["click louder", "click report"];
