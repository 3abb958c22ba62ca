import { Child } from "probe";
import { game, moves, useGame } from "./lib/game";

function Lives({ state, player }) {
  // converts
  return <Child style={{ width: state.lives[player] }} />;
}

export default function Scoreboard() {
  const state = useGame();
  return (
    <>
      {/* converts */}
      <Child style={{ order: state.paused ? 0 : state.score }} />
      {/* converts */}
      <Child style={{ width: game.board.width }} />
      <Lives state={state} player={1} />
      <button onClick={moves.score}>score</button>
      <button onClick={moves.lose}>lose</button>
      <button onClick={moves.widen}>widen</button>
    </>
  );
}

export const actions = ["click score", "click lose", "click widen"];
