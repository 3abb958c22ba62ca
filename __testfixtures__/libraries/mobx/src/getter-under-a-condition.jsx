import { observer } from "mobx-react-lite";
import { Child } from "probe";
import { usePlayer } from "./lib/player";

function NowPlaying() {
  const player = usePlayer();
  return (
    <>
      {/* converts */}
      <Child style={{ content: player.track ? player.title : "silence" }} />
      <button onClick={player.load}>load</button>
    </>
  );
}

export default observer(NowPlaying);
export const actions = ["click load"];
