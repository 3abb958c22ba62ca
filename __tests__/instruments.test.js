const { BehaviourError, FixtureError, compareBehaviour } = require("./support/behaviour");
const { hookViolations, missingDeps } = require("./support/lint");
const { typeErrors } = require("./support/type-errors");

const component = (body) => `
  import { StrictMode, useCallback, useEffect, useMemo, useRef, useState } from "react";
  import useInlineMemo from "use-inline-memo";
  import { Child, expensive, log } from "probe";
  export const steps = [{ color: "red", user: { name: "a" } }, { color: "blue", user: null }];
  export default function App({ color, user }) {
    const memo = useInlineMemo();
    const [count, setCount] = useState(0);
    ${body}
  }`;
const compare = (before, after, options) => compareBehaviour(component(before), component(after), options);

const PLAIN_STYLE = "return <Child style={{ color }} />;";
const INLINE_STYLE = "return <Child style={memo.style({ color }, [color])} />;";
const LAZY_WORK = "return <Child value={useMemo(() => expensive(color), [color])} />;";
const EAGER_WORK = "return <Child value={memo.value(expensive(color), [color])} />;";
const THROWING = "return <Child value={user.name} />;";

describe("the behaviour harness", () => {
  test("accepts a right rewrite and returns its gain", () => {
    const { before, after, strict } = compare(PLAIN_STYLE, INLINE_STYLE);
    expect([before.renders, after.renders]).toEqual([6, 2]);
    expect([strict.before.renders, strict.after.renders]).toEqual([12, 4]);
  });

  test.each([
    [
      "a stale value",
      PLAIN_STYLE,
      "return <Child style={memo.style({ color }, [])} />;",
      /step 2, render\n.*DOM.*blue.*\n.*DOM.*red/,
    ],
    [
      "a handler with stale props",
      "return <Child onPick={() => log(color)} />;",
      "return <Child onPick={memo.pick(() => log(color), [])} />;",
      /step 2, click 1\n.*log "blue"\n.*log "red"/,
    ],
    [
      "a handler with stale state",
      "return <Child value={count} onClick={() => setCount(count + 1)} />;",
      "return <Child value={count} onClick={memo.click(() => setCount(count + 1), [])} />;",
      /step 2, click 1\n.*value: 2.*\n.*value: 1/,
    ],
    [
      "deps that throw",
      "return <Child onClick={() => user && log(user.name)} />;",
      "return <Child onClick={memo.click(() => user && log(user.name), [user.name])} />;",
      /after: +throw TypeError/,
    ],
    [
      "a read before the declaration",
      "const child = <Child onClick={() => log(late)} />; const late = color; return child;",
      "const child = <Child onClick={memo.click(() => log(late), [late])} />; const late = color; return child;",
      /after: +throw ReferenceError/,
    ],
    [
      "a handler that throws",
      "return <Child onClick={() => user?.name} />;",
      "return <Child onClick={() => user.name} />;",
      /step 2, click 1\n.*\n.*throw TypeError/,
    ],
    [
      "an effect that runs more often",
      "const box = useMemo(() => ({ color }), [color]); useEffect(() => log(box), [box]); return null;",
      "const box = { color }; useEffect(() => log(box), [box]); return null;",
      /equal props\n.*DOM.*\n.*log \{color: "red"\}/,
    ],
    [
      "a lost clean-up",
      "useEffect(() => () => log('gone'), []); return null;",
      "useEffect(() => {}, []); return null;",
      /at unmount/,
    ],
    [
      "a hook after a return",
      "if (!user) return null; return <Child style={memo.style({ color }, [color])} />;",
      "if (!user) return null; return <Child style={useMemo(() => ({ color }), [color])} />;",
      /fewer hooks/,
    ],
    [
      "one key called twice",
      "return [1, 2].map((id) => <Child key={id} style={{ color }} />);",
      "return [1, 2].map((id) => <Child key={id} style={memo.style({ color }, [color])} />);",
      /after: +throw/,
    ],
    [
      "a fault that only StrictMode shows",
      "useEffect(() => log('mounted'), []); return null;",
      "const ran = useRef(false); useEffect(() => { if (!ran.current) log('mounted'); ran.current = true; }, []); return null;",
      /with StrictMode/,
    ],
    [
      "a new warning from React",
      "return <Child value={useMemo(() => color, [color])} />;",
      "return <Child value={useMemo(() => color, user ? [color] : [color, 1])} />;",
      /React warns/,
    ],
    ["lost memoization", INLINE_STYLE, PLAIN_STYLE, /renders of Child "" rose from 2 to 6/],
    [
      "a loss in one child beside a gain in another",
      "return <><Child name='a' style={memo.a({ color }, [color])} /><Child name='b' style={{ color }} /></>;",
      "return <><Child name='a' style={{ color }} /><Child name='b' style={memo.b({ color }, [color])} /></>;",
      /renders of Child "a" rose/,
    ],
    ["eager work", LAZY_WORK, EAGER_WORK, /expensive calls rose from 2 to 6/],
  ])("catches %s", (_fault, before, after, message) => {
    expect(() => compare(before, after)).toThrow(message);
  });

  test("relaxes only the counts it is told to", () => {
    expect(compare(INLINE_STYLE, PLAIN_STYLE, { relaxCounts: true }).after.renders).toBe(6);
    expect(compare(LAZY_WORK, EAGER_WORK, { relaxCounts: "expensiveCalls" }).after.expensiveCalls).toBe(6);
    expect(() => compare(INLINE_STYLE, PLAIN_STYLE, { relaxCounts: "expensiveCalls" })).toThrow(
      BehaviourError,
    );
    expect(() => compare(PLAIN_STYLE, "return <Child />;", { relaxCounts: true })).toThrow(BehaviourError);
  });

  test("refuses an original that throws, unless that is expected", () => {
    expect(() => compare(THROWING, THROWING)).toThrow(FixtureError);
    expect(compare(THROWING, THROWING, { expectThrow: true }).after.renders).toBe(1);
    expect(() => compare(THROWING, "return <Child value={user?.name} />;", { expectThrow: true })).toThrow(
      BehaviourError,
    );
    expect(() => compare(PLAIN_STYLE, PLAIN_STYLE, { expectThrow: true })).toThrow(/expected to throw/);
  });

  test("refuses an original with nothing to render", () => {
    expect(() => compareBehaviour("export const a = 1;", "export const a = 1;")).toThrow(/no default export/);
  });

  test("runs CommonJS", () => {
    const source = (style) => `
      const useInlineMemo = require("use-inline-memo");
      const { Child } = require("probe");
      module.exports = function App({ color }) { const memo = useInlineMemo(); return <Child style={${style}} />; };
      module.exports.steps = [{ color: "red" }, { color: "blue" }];`;
    const { after } = compareBehaviour(source("{ color }"), source("memo.s({ color }, [color])"), {
      fileName: "a.cjs",
    });
    expect(after.renders).toBe(2);
  });

  test("misses React under classic JSX", () => {
    const app = "export default () => <p />;";
    expect(() =>
      compareBehaviour(`import React from "react"; ${app}`, app, { jsxRuntime: "classic" }),
    ).toThrow(/React is not defined/);
  });
});

describe("the lint helpers", () => {
  test("find a conditional hook, whatever the comments say", () => {
    const source = component("if (!user) return null;\n// eslint-disable-next-line\nuseRef(); return null;");
    expect(hookViolations(source, "a.tsx")).toEqual([
      { line: 11, message: expect.stringContaining("conditionally") },
    ]);
    expect(hookViolations(component(INLINE_STYLE), "a.jsx")).toEqual([]);
  });

  test("list missing deps", () => {
    const source = component("return useCallback(() => log(color, user.name, count), [count]);");
    expect(missingDeps(source, "a.jsx")).toMatchObject([
      { hook: "useCallback", missing: ["color", "user.name"] },
    ]);
    expect(missingDeps(component(LAZY_WORK), "a.jsx")).toEqual([]);
  });

  test("fail on a source that does not parse", () => {
    expect(() => hookViolations("const = 1", "a.js")).toThrow(/cannot read a.js:1/);
  });
});

describe("the type check", () => {
  const codes = (...parameters) => typeErrors(...parameters).map(({ code }) => code);
  const inline = `
    import useInlineMemo from "use-inline-memo";
    import { Child } from "probe";
    export function App() {
      const memo = useInlineMemo();
      return <Child onPick={memo.pick((value) => value.trim(), [])} />;
    }`;

  test("knows the probe and the runtime, and takes further options", () => {
    expect(codes(inline, "a.tsx")).toEqual([]);
    expect(codes(inline, "a.tsx", { noUncheckedIndexedAccess: true })).toContain(2722);
  });

  test("finds a lost contextual type and a dead import", () => {
    expect(codes("export const pick = (value) => value;", "a.tsx")).toEqual([7006]);
    expect(codes('import { useMemo } from "react";', "a.tsx")).toEqual([6133]);
  });
});
