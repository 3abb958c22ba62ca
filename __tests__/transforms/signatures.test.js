// Holds each row of the table of signatures to the real function.
const { createRoot, document } = require("../support/harness/dom");
const { Console } = require("node:console");
const { PassThrough } = require("node:stream");
const { inspect } = require("node:util");
const React = require("react");
const { SIGNATURES } = require("../../dist/transforms/analysis/values/signatures");
const reactNative = require("../libraries/support/react-native-web");

const isObject = (value) => Object(value) === value;
const items = () => [{ id: 2 }, { id: 1 }];

/** A method is tried on each of these that has it. */
const RECEIVERS = [
  items,
  () => "a,b",
  () => 1.5,
  () => new Map([[1, { id: 1 }]]),
  () => new Set([1]),
  () => new Date(1e12 + 123456789),
  () => /a/,
  () => () => {},
  () => new Intl.NumberFormat("en"),
  () => new Set([1, 2]).values(),
];

/** Where the usual arguments do not fit. Those of a function start with its subject. */
const ARGUMENTS = [
  [/^\.(?:toLocale\w*|toString|flat)$/, () => []],
  [/^\.(?:match|split|replace\w*)$/, () => ["a"]],
  [/^\.(?:add|setTime|set(?:UTC)?[A-Z]\w+)$/, () => [7]],
  [/^\.(?:set|with|fill)$/, () => [0, {}]],
  [/^\.copyWithin$/, () => [0, 1]],
  [/^\.(?:sort|toSorted)$/, () => [(a, b) => a.id - b.id]],
  [/^JSON\.parse$/, () => ["[]"]],
  [/^new:(?:URL|RegExp)$/, () => ["a:b"]],
  [/^new:(?:Intl|URLSearch)|^Date$|random|now|^console/, () => []],
  [/^new:Map|fromEntries/, () => [[["a", {}]]]],
  [/^String\.from|^(?:new:)?Array$/, () => [65]],
  [/^Object\.(?:assign|setPrototypeOf)$/, () => [{}, { a: 1 }]],
  [/^Object\.defineProperty$/, () => [{}, "a", { value: 1, enumerable: true }]],
  [/^Object\.defineProperties$/, () => [{}, { a: { value: 1, enumerable: true } }]],
  [/^react:Children/, () => [["a", "b"], (child) => child]],
  [/createPortal$/, () => [null, document.body]],
  [/Platform\.select$/, () => [{ web: {} }]],
];

function argumentsFor(name, { passesItemsAs }) {
  const callback = passesItemsAs ? [(item) => item] : [];
  const usual = name.startsWith(".")
    ? [...callback, 1].slice(0, 1)
    : [items(), ...(callback[0] ? callback : [{}])];
  return ARGUMENTS.find(([pattern]) => pattern.test(name))?.[1]() ?? usual;
}

/** Each call as `{ subject, run }`. */
function callsOf(name, signature) {
  const given = argumentsFor(name, signature);
  if (name.startsWith(".")) {
    const method = name.slice(1);
    const receivers = RECEIVERS.map((make) => make()).filter((one) => typeof one[method] === "function");
    return receivers.map((subject) => ({ subject, run: () => subject[method](...given) }));
  }
  const [, prefix, path] = /^(?:([\w-]+):)?(.*)$/.exec(name);
  const root = { react: React, "react-dom": require("react-dom"), "react-native": reactNative }[prefix] ?? {
    ...globalThis,
    console: new Console(new PassThrough()),
  };
  const [owner, fn] = path
    .split(".")
    .reduce(([, value], key) => [value, value[key] ?? globalThis[key]], [null, root]);
  return [{ subject: given[0], run: () => (prefix === "new" ? new fn(...given) : fn.apply(owner, given)) }];
}

const snapshotOf = (value) =>
  inspect(value, { depth: 3 }) + Object.keys(Object.getPrototypeOf(value ?? 0) ?? {});

function partsOf(subject) {
  return [
    subject,
    ...(isObject(subject) ? [...Object.values(subject), ...(subject.get ? subject.values() : [])] : []),
  ];
}

const isHook = ([name]) => /^react:use/.test(name);

test.each([...SIGNATURES].filter((row) => !isHook(row)))("%s", (name, signature) => {
  const calls = callsOf(name, signature);
  expect(calls).not.toEqual([]);
  const changes = calls.map(({ subject, run }) => {
    const [before, parts] = [snapshotOf(subject), partsOf(subject)];
    const result = run();
    const isChanged = snapshotOf(subject) !== before;
    if (signature.returns === "primitive") expect(isObject(result)).toBe(false);
    else if (typeof subject === "string" && name.startsWith(".") && !isObject(result)) {
      expect(signature.isAlsoOnText || signature.returns === "alias").toBe(true);
    } else if (signature.returns === "alias") expect(parts).toContain(result);
    else expect([isObject(result), parts.includes(result), run() === result]).toEqual([true, false, false]);
    return isChanged;
  });
  expect(changes.includes(true)).toBe(signature.writes === true);
});

const Context = React.createContext({});
const SNAPSHOT = {};
const HOOK_ARGUMENTS = {
  useMemo: () => [() => ({}), []],
  useCallback: () => [() => {}, []],
  useContext: () => [Context],
  use: () => [Context],
  useDeferredValue: () => [SNAPSHOT],
  useSyncExternalStore: () => [() => () => {}, () => SNAPSHOT],
  useReducer: () => [(state) => state, {}],
  useActionState: () => [(state) => state, {}],
  useOptimistic: () => [SNAPSHOT],
};

test.each([...SIGNATURES].filter(isHook))("%s gives the same in two renders", (name, { returns }) => {
  const hook = name.slice("react:".length);
  const results = [];
  const Probe = () => void results.push(React[hook](...(HOOK_ARGUMENTS[hook]?.() ?? [{}])));
  const root = createRoot(document.createElement("div"));
  for (const round of [1, 2]) React.act(() => root.render(React.createElement(Probe, { round })));
  const [first, second] = results.map((result) => [result].flat());
  expect(first.every((value, index) => value === second[index])).toBe(true);
  expect(isObject(results[0])).toBe(returns !== "primitive");
});
