// Each way from a value to an effect is rendered with each dependency that would feed the effect back.
const path = require("node:path");
const { createRoot, document } = require("../support/harness/dom");
const { act, createElement } = require("react");
const { notifyManager } = require("@tanstack/react-query");
const { run } = require("../support/codemod");
const { compile, evaluate } = require("../support/harness/load-module");

const LIMIT = 5;
const FILE = path.resolve("message.jsx");
const PARTS = path.resolve("parts.jsx");

const PARTS_TEXT = `import { Component, createContext, forwardRef, memo, useContext, useEffect } from "react";
export function useRun(action) { useEffect(() => { action(); }, [action]); }
export function useOptions({ onReady }) { useRun(onReady); }
export function Loader({ onLoad }) { useRun(onLoad); return null; }
export const Wrapped = memo(forwardRef(({ title, ...rest }, ref) => <Loader {...rest} />));
export function AutoClick(props) { useRun(props.onClick); return null; }
export const Share = ({ action, children }) => children(action);
export class Legacy extends Component {
  componentDidMount() { this.props.onClick(); }
  componentDidUpdate({ onClick }) { if (onClick !== this.props.onClick) this.props.onClick(); }
  render() { return null; }
}
export const Restless = memo(({ onClick, onRender }) => { useEffect(() => { onRender(); }); return <a onClick={onClick} />; });
export const Action = createContext();
export function Consumer() { useRun(useContext(Action)); return null; }
export function Button({ label, onLoad, onPick }) { useRun(onLoad); return <button onClick={() => onPick()}>{label}</button>; }`;

const FEEDBACK = {
  "a mutation": { call: "request() && mutation.mutate()", dependency: "mutation" },
  "an inline prop": { call: "props.onSubmit()", dependency: "props.onSubmit" },
  "state that it sets": { call: "request() && setCount(count + 1)", dependency: "count" },
};

const ROUTES = {
  "an effect": "useEffect(() => { send(); }, [send]);",
  useCallback: "const go = useCallback(() => send(), [send]); useLayoutEffect(() => { go(); }, [go]);",
  "another inline value": "const api = memo.api({ send }, [send]); useEffect(() => { api.send(); }, [api]);",
  "an alias and a pattern": "const api = { go: send }; const { go } = api; parts.useRun(go);",
  "a reassigned variable": "let go = noop; if (props) go = send; useRun(go);",
  "an imported hook": "useRun(send);",
  "a hook's options": "useOptions({ onReady: send });",
  "a hook's result": "const [go] = usePair(send); useRun(go);",
  "a child's prop": "return <Loader onLoad={send} />;",
  "wrappers and a rest": "return <Wrapped title='a' onLoad={send} />;",
  "a spread": "const shared = { onLoad: send }; return <Loader {...shared} />;",
  "a click prop that an effect calls": "return <AutoClick onClick={send} />;",
  "a list": "return [1].map((id) => <Loader key={id} onLoad={send} />);",
  "a render helper": "const render = (action) => <Loader onLoad={action} />; return render(send);",
  createElement: "return createElement(Loader, { onLoad: send });",
  "a render prop":
    "return <parts.Share action={send}>{(action) => <Loader onLoad={action} />}</parts.Share>;",
  "a class": "return <parts.Legacy onClick={send} />;",
  "a context": "return <Action.Provider value={send}><Consumer /></Action.Provider>;",
  "a package's child": "return <Packaged onLoad={send} />;",
  "a package's hook": "usePackaged(send);",
  "a ref function":
    "const attach = useCallback((node) => { if (node) send(); }, [send]); return <hr ref={attach} />;",
};

const sourceOf = (
  call,
  deps,
  route,
) => `import { createElement, useCallback, useEffect, useLayoutEffect, useState } from "react";
import { QueryClient, QueryClientProvider, useMutation, useQueryClient } from "@tanstack/react-query";
import { Provider, useDispatch } from "react-redux";
import { legacy_createStore } from "redux";
import useInlineMemo from "use-inline-memo";
import { Loader as Packaged, useRun as usePackaged } from "package";
import { request } from "server";
import * as parts from "./parts";
import { Action, AutoClick, Button, Consumer, Loader, useOptions, useRun, Wrapped } from "./parts";

const noop = () => {};
const usePair = (value) => [value, noop];
function useCounter() {
  const [count, setCount] = useState(0);
  return { count, raise: useCallback(() => request() && setCount((old) => old + 1), []) };
}
function Message(props) {
  const memo = useInlineMemo();
  const [count, setCount] = useState(0);
  const mutation = useMutation({ mutationFn: async () => {} });
  const { mutate } = mutation;
  const queries = useQueryClient();
  const dispatch = useDispatch();
  const { raise } = useCounter();
  const send = memo.send(() => { ${call}; }, [${deps}]);
  ${route}
  return null;
}
const client = new QueryClient({ defaultOptions: { mutations: { gcTime: Infinity } } });
const store = legacy_createStore(() => ({}));
export default function App() {
  const [, setFilter] = useState({});
  return (
    <Provider store={store}><QueryClientProvider client={client}>
      <Message onSubmit={() => request() && setFilter({})} />
    </QueryClientProvider></Provider>
  );
}`;

const project = {
  resolveImport: (_importer, specifier) => (specifier === "./parts" ? PARTS : undefined),
  readModule: (file) => (file === PARTS ? { path: file, text: PARTS_TEXT } : undefined),
};
const fix = (source) => run("check", source, { flags: { fix: true }, fileName: FILE, project });

const parts = evaluate(compile(PARTS_TEXT, PARTS), PARTS, {});
beforeAll(() => notifyManager.setScheduler(queueMicrotask));

/** How many requests the app sends by itself. At the limit `request` gives false, which ends a loop. */
async function requestsOf(source) {
  let requests = 0;
  const modules = {
    "./parts": parts,
    package: parts,
    server: { request: () => requests < LIMIT && ++requests < LIMIT },
  };
  const App = evaluate(compile(source, FILE), FILE, modules).default;
  const root = createRoot(document.createElement("div"));
  await act(async () => root.render(createElement(App)));
  for (let before = -1; before !== requests;) {
    before = requests;
    await act(() => new Promise((resolve) => setTimeout(resolve)));
  }
  await act(async () => root.unmount());
  return requests;
}

describe.each(Object.entries(FEEDBACK))("--fix does not add %s", (_name, { call, dependency }) => {
  test.each(Object.entries(ROUTES))("to a value that reaches an effect through %s", async (_route, route) => {
    const { output, findings } = fix(sourceOf(call, "", route));
    expect(findings).toMatchObject([
      { reason: "missing-dependency", fixed: false, message: expect.stringContaining("could start a loop") },
    ]);
    expect(await requestsOf(output)).toBe(1);
    expect(await requestsOf(sourceOf(call, dependency, route))).toBe(LIMIT);
  });
});

test.each([
  ["request() && mutate()", "mutate"],
  ["queries.invalidateQueries(); request() && mutate()", "queries, mutate"],
  ["dispatch({ type: 'sent' }); raise()", "dispatch, raise"],
])("--fix adds the stable deps of %s, and the effect still runs once", async (call, deps) => {
  const { output } = fix(sourceOf(call, "", ROUTES["an effect"]));
  expect(output).toBe(sourceOf(call, deps, ROUTES["an effect"]));
  expect(await requestsOf(output)).toBe(1);
});

test.each([
  "return <button onClick={send} />;",
  "return <Button onLoad={noop} onPick={send} />;",
  "const go = useCallback(() => send(), [send]); useRun(noop); return [1].map((id) => <a key={id} onClick={() => go()} />);",
])("--fix adds a mutation to a value that reaches no effect: %s", async (route) => {
  const { output } = fix(sourceOf(FEEDBACK["a mutation"].call, "", route));
  expect(output).toBe(sourceOf(FEEDBACK["a mutation"].call, "mutation", route));
  expect(await requestsOf(output)).toBe(0);
});

test.each([
  ["shared-key", "count", "!count"],
  ["duplicate-key", "count > 0", "count + 1 === 1"],
])("--fix leaves a %s in two branches that an effect switches between", async (reason, on, off) => {
  const route = (key) => `const stop = ${on} && memo.flip(() => request() && setCount(0), []);
  const start = ${off} && memo.${key}(() => request() && setCount(1), []);
  useRun(stop || start);`;
  const { output, findings } = fix(sourceOf("", "", route("flip")));
  expect(findings).toMatchObject([{ reason, fixed: false }]);
  expect(await requestsOf(output)).toBe(1);
  expect(await requestsOf(sourceOf("", "", route("flip2")))).toBe(LIMIT);
});

test("--fix does not wake a memoized child whose effect runs on each of its renders", async () => {
  const route = "return <parts.Restless onClick={send} onRender={raise} />;";
  const { output } = fix(sourceOf("props.onSubmit(mutation)", "props.onSubmit", route));
  expect(await requestsOf(output)).toBe(1);
  expect(await requestsOf(sourceOf("props.onSubmit(mutation)", "props.onSubmit, mutation", route))).toBe(
    LIMIT,
  );
});

test("--fix adds nothing to the result of an exported hook, whose callers it cannot see", () => {
  const hook = `import useInlineMemo from "use-inline-memo";
function useSend(id) { const memo = useInlineMemo(); return { send: memo.send(() => id, []) }; }`;
  const user = "export const Row = () => <a onClick={useSend(1).send} />;";
  expect(fix(`${hook}\n${user}`).output).toContain("[id]");
  for (const exported of [
    hook.replace("function", "export function"),
    `${hook}\nexport default useSend;`,
    `${hook}\nexport { useSend };`,
  ]) {
    expect(fix(`${exported}\n${user}`).findings).toMatchObject([{ fixed: false }]);
  }
});
