import { observer } from "mobx-react-lite";
import { memo } from "react";
import { player, usePlayer } from "./lib/player";

const ByImport = memo(({ style }) => <b style={style}>{player.volume}</b>);
const ByHook = memo(({ style }) => <b style={style}>{usePlayer().volume}</b>);
const Gain = ({ gains }) => gains[1];
const ByGrandchild = memo(({ gains, style }) => <b style={style}><Gain gains={gains} /></b>);

export default observer(function Meters() {
  return (
    <>
      {/* stays: child-may-freeze */}
      <ByImport style={{ margin: 1 }} />
      {/* stays: child-may-freeze */}
      <ByHook style={{ margin: 2 }} />
      {/* stays: child-may-freeze */}
      <ByGrandchild gains={player.gains} style={{ margin: 3 }} />
      <button onClick={player.louder}>louder than {player.volume}</button>
      <button onClick={player.boost}>boost from {player.gains[1]}</button>
    </>
  );
});

export const actions = ["click louder", "click boost"];
