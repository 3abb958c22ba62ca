import { useRef } from "react";
import { Provider, connect, useDispatch, useSelector } from "react-redux";
import { legacy_createStore as createStore } from "redux";
import { Child } from "probe";

const store = createStore((state = { votes: 0, bar: { width: 0 } }, { type }) =>
  type === "vote" ? { votes: state.votes + 1, bar: { width: state.votes + 1 } } : state,
);

const Total = connect(({ votes }) => ({ votes }))(({ votes, style }) => <b style={style}>{votes}</b>);
const Clicks = connect()(({ counter, style }) => <i style={style}>{counter.current}</i>);

function Poll() {
  const bar = useSelector((state) => state.bar);
  const dispatch = useDispatch();
  const clicks = useRef(0);
  return (
    <>
      {/* converts */}
      <Total style={{ color: "green" }} />
      {/* stays: child-may-freeze */}
      <Clicks counter={clicks} style={{ color: "grey" }} />
      {/* converts */}
      <Child style={{ ...bar, height: 4 }} />
      {/* converts */}
      <Child onClick={() => dispatch({ type: "vote", click: ++clicks.current })}>vote</Child>
    </>
  );
}

export default () => <Provider store={store}><Poll /></Provider>;
export const actions = ["click vote", "click vote"];
