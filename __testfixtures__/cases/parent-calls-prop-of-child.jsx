// run: optimize --profile
// right: a function that a parent takes from its child's props, and calls in a render, stays new.
import { useState, Children } from "react";
// inline-memo-ignore
function Leaf({ text }) { return <i>{text}</i>; }
// inline-memo-ignore
function Many() { return <p>{[1, 2, 3, 4, 5, 6].map((one) => <Leaf key={one} text={one} />)}</p>; }
function Step({ title }) { return <div>{title}<Many /></div>; }
function Wizard({ children }) {
  const step = Children.toArray(children)[0];
  return <div>{step}<button disabled={!step.props.isDone()}>next</button></div>;
}
export default function App() {
  const [n, setN] = useState(0);
  return <div><button onClick={() => setN(n + 1)}>{n}</button><Wizard><Step title="a" isDone={() => n > 9} /><Step title="b" isDone={() => true} /></Wizard></div>;
}
export const drive = async ({ click, wait }) => { for (let i = 0; i < 9; i++) await click(0); await click(0); await click(0); };
