import { observer } from "mobx-react-lite";
import { memo } from "react";
import { usePlayer } from "./lib/player";

const Subscribed = observer(({ player, style }) => <i style={style}>{player.volume}</i>);
const Carried = memo(({ player, style }) => <b style={style}>{player.volume}</b>);

function Meters() {
  const player = usePlayer();
  return (
    <>
      {/* converts */}
      <Subscribed player={player} style={{ margin: 1 }} />
      {/* stays: child-may-freeze */}
      <Carried player={player} style={{ margin: 2 }} />
      <button onClick={player.louder}>louder than {player.volume}</button>
    </>
  );
}

export default observer(Meters);
export const actions = ["click louder"];
