// run: optimize --profile
// right: a class keeps the handler that its constructor got.
import { useState, Component } from "react";
import { log } from "./log";
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
class Confirm extends Component {
  constructor(props) { super(props); this.first = props.onOk; }
  render() { return <div><button onClick={() => this.first()}>x</button><Many /></div>; }
}
export default function App() {
  const [n, setN] = useState(0);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Confirm onOk={() => log(n)} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(1); };
