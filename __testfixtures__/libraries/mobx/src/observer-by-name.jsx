import { observer } from "mobx-react-lite";
import { Child } from "probe";
import { usePlayer } from "./lib/player";

function Mixer({ channel = 1 }) {
  const player = usePlayer();
  return (
    <>
      {/* converts */}
      <Child style={{ height: (player.muted ? 0 : player.volume) * 10 }} />
      {/* converts */}
      <Child style={{ width: player.gains[channel] }} />
      <button onClick={player.louder}>louder</button>
      <button onClick={player.mute}>mute</button>
      <button onClick={player.boost}>boost</button>
    </>
  );
}

export default observer(Mixer);
export const actions = ["click louder", "click boost", "click mute", "click mute"];
