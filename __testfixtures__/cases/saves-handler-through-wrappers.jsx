// run: optimize --profile
// right: wrappers that only render their children leave the rows their stable handlers.
// keeps: .handler(
import { useState, useMemo, Children, Component, memo } from "react";
import { createPortal } from "react-dom";
import { log } from "./log";
const ROWS = Array.from({ length: 12 }, (_, id) => ({ id, name: `row ${id}` }));
class Boundary extends Component {
  constructor(props) { super(props); this.state = {}; }
  render() { return this.props.children; }
}
function Layer({ children }) { return createPortal(<>{children}</>, document.body); }
function Stack({ children }) {
  const items = useMemo(() => Children.toArray(children), [children]);
  return <ul>{items.map((item) => <li key={item.key} title={item.props.row.name}>{item}</li>)}</ul>;
}
const Row = memo(function Row({ row, onPick }) {
  const parts = [];
  parts.push(<button key="pick" onClick={onPick}>{row.name}</button>);
  return <p>{parts}</p>;
});
export default function App() {
  const [n, setN] = useState(0);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Boundary><Layer><Stack>{ROWS.map((row) => <Row key={row.id} row={row} onPick={() => log(row.id, n)} />)}</Stack></Layer></Boundary></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); };
