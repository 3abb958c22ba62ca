import { observer } from "mobx-react-lite";
import { Child, log } from "probe";
import { usePlayer } from "./lib/player";

const Caption = observer(function Caption() {
  const player = usePlayer();
  if (!player.track) return null;
  const volumeAtRender = player.volume;
  return (
    <Child
      // converts
      style={{ content: player.title }}
      // converts
      onClick={() => log(volumeAtRender, player.title)}
    >
      report
    </Child>
  );
});

export default function Screen() {
  const player = usePlayer();
  return <><Caption /><button onClick={player.load}>load</button><button onClick={player.louder}>louder</button></>;
}

export const actions = ["click load", "click louder", "click report"];
