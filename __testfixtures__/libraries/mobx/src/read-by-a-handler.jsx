import { observer } from "mobx-react-lite";
import { Child, expensive, log } from "probe";
import { usePlayer } from "./lib/player";

// `title` throws until a track is loaded, and a render that read `volume` would subscribe to it.
export default observer(function Share() {
  const player = usePlayer();
  expensive("render");
  return (
    <>
      {/* converts */}
      <Child value={player.muted} onClick={() => log(player.title, player.volume)}>share</Child>
      <button onClick={player.load}>load</button>
      <button onClick={player.louder}>louder</button>
    </>
  );
});

export const actions = ["click load", "click louder", "click louder", "click share"];
