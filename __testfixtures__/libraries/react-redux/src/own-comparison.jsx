import { useState } from "react";
import { Provider, connect } from "react-redux";
import { legacy_createStore as createStore } from "redux";

const store = createStore(() => ({}));
const areOwnPropsEqual = (next, previous) => next.style === previous.style;
const Seat = connect(null, null, null, { areOwnPropsEqual })(({ row, style }) => <b style={style}>{row}</b>);

export default function Ticket() {
  const [row, setRow] = useState(1);
  return (
    <Provider store={store}>
      {/* stays: child-may-freeze */}
      <Seat row={row} style={{ color: "teal" }} />
      <button onClick={() => setRow(row + 1)}>further back</button>
    </Provider>
  );
}

export const actions = ["click further"];
