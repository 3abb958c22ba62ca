// Apps in which a child gets a function that is new on each render, and reads the count of that render.
const { createRandom } = require("./random");

/** The body of a child that only calls `onPick` from an event, so that it can have one identity. */
const CALLERS = {
  "hands it to a button": "return <button onClick={onPick} />;",
  "calls it in a handler": "return <button onClick={() => onPick?.()} />;",
  "calls it through a helper":
    "function pick() { [1].forEach(() => onPick()); } return <button onClick={() => pick()} />;",
  "lists it in a useCallback":
    "const pick = useCallback(() => onPick(), [onPick]); return <button onClick={pick} />;",
  "spreads it": "const all = { onClick: onPick }; return <button {...all} />;",
};

/** With a handler that always calls the latest function, each of these would log or show something else. */
const HAZARDS = {
  "calls it in a render": "return <i>{onPick()}</i>;",
  "keeps the first in state": "const [first] = useState(() => onPick); return <button onClick={first} />;",
  "keeps the first in a ref":
    "const first = useRef(onPick); return <button onClick={() => first.current()} />;",
  "keeps the first in an effect":
    "const box = useRef(); useEffect(() => { box.current.onclick = () => onPick(); }, []); return <button ref={box} />;",
  "leaves it out of a useCallback":
    "const pick = useCallback(() => onPick(), []); return <button onClick={pick} />;",
  "lists it in an effect": 'useEffect(() => { log("new handler"); }, [onPick]); return null;',
  "lists a callback of it in an effect":
    "const pick = useCallback(() => onPick(), [onPick]); useEffect(() => { pick(); }, [pick]); return null;",
  "calls it in a useMemo": "return useMemo(() => <i>{onPick()}</i>, [onPick]);",
};

const READ = "() => { log(count); return count; }";

/** Each gives the owner's statements, and the prop. */
const HANDLERS = [
  ["", READ],
  [`const pick = ${READ};`, "pick"],
  ["const { report } = useContext(Actions);", "report"],
  ["const { report } = useContext(Actions);", "() => report()"],
];

const PLACES = [
  (props) => `<Leaf ${props}><b /></Leaf>`,
  (props) => `<Leaf ${props} />`,
  (props) => `{[1, 2].map((id) => <Leaf key={id} ${props}><b /></Leaf>)}`,
];

const CHILDREN = Object.entries({ ...HAZARDS, ...CALLERS });

/** `{ files, source, isPlain }`. Consecutive seeds go through all the children. */
function generateHandlerTree(seed) {
  const random = createRandom(`handlers ${seed}`);
  const [source, body] = CHILDREN[seed % CHILDREN.length];
  const [statements, handler] = random.pick(HANDLERS);
  const imports = `import { createContext, useCallback, useContext, useEffect, useMemo, useRef, useState } from "react";
import { Shown, log } from "probe";`;
  const files = {
    "leaf.jsx": `${imports}
function Inner({ onPick }) { ${body} }
export function Leaf({ children, ...rest }) { return <p>{children}<Inner {...rest} /><Shown name="leaf" /></p>; }
`,
    "App.jsx": `${imports}
import { Leaf } from "./leaf";
const Actions = createContext(null);
function Owner({ count }) {
  ${statements}
  return <>{count}${random.pick(PLACES)(`onPick={${handler}}`)}</>;
}
export default function App() {
  const [count, setCount] = useState(0);
  return (
    <Actions.Provider value={{ report: ${READ} }}>
      <button onClick={() => setCount(count + 1)} />
      <Owner count={count} />
    </Actions.Provider>
  );
}
`,
  };
  return { files, source, isPlain: source in CALLERS };
}

module.exports = { CHILD_COUNT: CHILDREN.length, generateHandlerTree };
