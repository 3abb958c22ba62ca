// run: from-inline --prune
import { Component, useState } from "react";
import useInlineMemo from 'use-inline-memo';
import { log } from "./log";

class Loader extends Component {
  componentDidUpdate(prev) { if (prev.query !== this.props.query) log("reload"); }
}
class Users extends Loader { render() { return <p>{this.props.query.role}</p>; } }
export default function App() {
  const memo = useInlineMemo();
  const [n, setN] = useState(0);

  return (
    <div>
      <button onClick={() => setN(n + 1)}>{n}</button>
      <Users query={memo.query({ role: "admin" }, [])} />
    </div>
  );
}
export async function drive({ click, key, type, wait }) { await click(0); await click(0); }
