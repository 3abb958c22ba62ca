import { Child } from "probe";
import { player } from "./lib/player";
import { reactive } from "./lib/reactive";

const Deck = ({ id = 7 }) => (
  <>
    {/* stays: untracked-value */}
    <Child style={{ order: player.volume }} />
    {/* stays: untracked-value */}
    <Child style={{ ...player.knob, position: "absolute" }} />
    {/* stays: untracked-value */}
    <Child style={{ opacity: player.starred.has(id) ? 1 : 0.3 }} />
    {/* converts */}
    <Child onClick={() => player.star(id)}>star</Child>
    <button onClick={player.louder}>louder</button>
    <button onClick={player.nudge}>nudge</button>
  </>
);

export default reactive(Deck);
export const actions = ["click louder", "click nudge", "click star"];
