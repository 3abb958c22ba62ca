// Rules 1 to 3: what stands in the deps. __tests__/libraries renders the same kinds with the real libraries.
const { run } = require("../support/codemod");

const LIVE = 'import { observer } from "mobx-react-lite";';

/** The deps that the one site of a component gets, or the reason why it stays. */
function outcomeOf(body, { above = "", flags } = {}) {
  const source = `import { useContext, useRef, useState } from "react";
    ${above}
    export function A({ item, open, index, style, ...props }) { ${body} }`;
  const { changes, skipped } = run("wrap-props", source, { flags, fileName: "case.jsx" });
  expect(changes.length + skipped.length).toBe(1);
  return skipped[0]?.reason ?? /,\s*(\[(?:[^[\]]|\[[^[\]]*\])*\])\s*\)$/.exec(changes[0].after)[1];
}

const inStyle = (value, options) => outcomeOf(`return <B style={${value}} />;`, options);

test.each([
  ["{ top: item.box.top }", "[item.box.top]"],
  ["{ top: item.sizes[index].top }", "[item.sizes[index].top]"],
  ["{ top: open ? item.top : 0 }", "[open ? item.top : 0]"],
  ["{ top: open ? item.top : 0, left: item?.top }", "[open ? item.top : 0, item?.top]"],
  ["{ top: item.ok && item.data.top }", "[item.ok && item.data.top]"],
  ["[open ? { top: item.top } : null]", "[open, open ? item.top : null]"],
  ["{ top: (item || style).top }", "[(item || style).top]"],
  ["{ item, top: item.top }", "[item, item.top]"],
  ["{ top: Math.max(item.top, 1) }", "[item.top]"],
])("a value lists what it reads as it reads it: %s", (value, deps) => {
  expect(inStyle(value)).toBe(deps);
});

test.each([
  ["const SIZES = { top: 1 };", "[]"],
  ["export const SIZES = Object.freeze({ top: 1 });", "[]"],
  ["export const SIZES = { top: 1 };", "[SIZES.top]"],
  ["const SIZES = { get top() { return Date.now(); } };", "[SIZES.top]"],
  ["const SIZES = createStore();", "[SIZES.top]"],
  ['import { SIZES } from "./unreadable";', "[SIZES.top]"],
])("only what is shown to be constant is left out: %s", (above, deps) => {
  expect(inStyle("{ top: SIZES.top }", { above })).toBe(deps);
});

test("a signal that is used as its value is listed as that value", () => {
  const above = 'import { signal } from "@preact/signals-react"; const top = signal(1);';
  expect(inStyle("{ top: `${top}px` }", { above })).toBe("[`${top}px`]");
});

test.each([
  ["{ ...item }", "[item]", "untracked-value"],
  ["{ ...style }", "[style]", "[style]"],
  ["{ top: item.tags.includes(index) }", "[item.tags.includes(index)]", "[item.tags.includes(index)]"],
  ["{ top: Object.keys(item).length }", "[item]", "untracked-value"],
])("looking inside an object needs evidence beside a live library: %s", (value, plain, live) => {
  expect(inStyle(value)).toBe(plain);
  expect(inStyle(value, { above: LIVE })).toBe(live);
});

test.each([
  ["const [box] = useState({ top: 1 });", "[box]"],
  ["const box = useContext(Store);", "untracked-value"],
  ["const [box] = useState(() => new Box());", "untracked-value"],
  ["const { current: box } = useRef({});", "untracked-value"],
])("a spread is judged by where its object comes from: %s", (declaration, outcome) => {
  expect(outcomeOf(`${declaration} return <B style={{ ...box }} />;`, { above: LIVE })).toBe(outcome);
});

test.each([
  ["return item && <B onClick={() => log(item.data)} />;", "[item]"],
  ["return <B onClick={() => log(props.user.name)} />;", "[props.user]"],
])("a handler's reads stay in the handler: %s", (body, deps) => {
  expect(outcomeOf(body)).toBe(deps);
});

test("a getter is not lifted out of its guard", () => {
  expect(outcomeOf("return item.ok && index.map(() => <B style={{ top: item.data }} />);")).toBe("list-item");
});

test("a read of a ref is not lifted", () => {
  const body = "const ref = useRef(0); return index.map(() => <B style={{ top: ref.current }} />);";
  expect(outcomeOf(body, { flags: { allow: "untracked-value" } })).toBe("list-item");
});

test("an empty list is a guard too", () => {
  const body = "return index.map(() => <B style={{ top: item.size }} />);";
  expect(outcomeOf(body)).toBe("[item?.size]");
  expect(outcomeOf(body, { above: LIVE })).toBe("list-item");
  expect(outcomeOf(body, { above: "class Box { get size() {} }" })).toBe("list-item");
});

test("a prop is judged by what this file passes in it", () => {
  expect(inStyle("{ ...item }", { above: "const Page = () => <A item={new Box()} />;" })).toBe(
    "untracked-value",
  );
});

test("a server action stays as it is", () => {
  expect(outcomeOf('return <B onSave={async () => { "use server"; }} />;')).toBe("build-time");
});

test("a field is not lifted out of a function that its receiver may call again", () => {
  const inside = (value) => outcomeOf(`return <Watch>{() => <B style={${value}} />}</Watch>;`);
  expect(inside("{ top: item.top }")).toBe("nested-function");
  expect(inside("{ ...item }")).toBe("nested-function");
  expect(inside("{ top: index }")).toBe("[index]");
});

test("a tag is not moved to where styled-jsx would style it", () => {
  const source = `import { useMemo } from "react";
    export function A({ name }) {
      const title = useMemo(() => <b>{name}</b>, [name]);
      return <p>{title}<style jsx>{"b { top: 0 }"}</style></p>;
    }`;
  expect(run("to-inline", source).skipped.map(({ reason }) => reason)).toEqual(["build-time"]);
});

test("state outside React is followed only when that is allowed", () => {
  const body = "const box = useRef(0); return <B style={{ top: box.current }} />;";
  expect(outcomeOf(body)).toBe("untracked-value");
  expect(outcomeOf(body, { flags: { allow: "untracked-value" } })).toBe("[box.current]");
});
