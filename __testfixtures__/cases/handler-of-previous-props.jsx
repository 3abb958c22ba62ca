// run: optimize --profile
// right: componentDidUpdate calls the handler of the previous render.
import { useState, Component } from "react";
import { log } from "./log";
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
class Watch extends Component {
  componentDidUpdate(prev) { if (prev.id !== this.props.id) prev.onLeave(); }
  render() { return <div><Many /></div>; }
}
export default function App() {
  const [n, setN] = useState(0);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Watch id={n > 9} onLeave={() => log(n)} /></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(0); };
