import { observer } from "mobx-react-lite";
import { Child } from "probe";
import { usePlayer } from "./lib/player";

export default observer(function Knob() {
  const player = usePlayer();
  const { gains } = player;
  return (
    <>
      {/* stays: untracked-value */}
      <Child style={{ content: `${gains}` }} />
      {/* stays: untracked-value */}
      <Child style={{ order: gains.length + gains[1] }} />
      {/* stays: untracked-value */}
      <Child style={{ opacity: player.starred.size > 0 && [...player.starred][0] }} />
      <button onClick={player.boost}>boost</button>
      <button onClick={() => player.star(1)}>star</button>
    </>
  );
});

export const actions = ["click boost", "click star"];
