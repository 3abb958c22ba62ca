// The verdicts on packages that are too large to install for a test, and on payoffs.
const { run } = require("../support/codemod");

function outcomesOf(source, flags = {}) {
  const { changes, skipped } = run("migrate", source, { flags, fileName: "case.jsx" });
  const wraps = changes.map(({ key, payoff, blockedBy = [] }) => [payoff ?? key, ...blockedBy].join(" "));
  return [...wraps, ...skipped.filter(({ reason }) => reason !== "dom-element").map(causeOf)];
}

/** The code and the read of a skip's blocker, or else its reason. */
function causeOf({ reason, blockers: [blocker] = [] }) {
  return blocker ? `${blocker.code} ${blocker.route.at(-1).text}` : reason;
}

const MEMO = 'import { createContext, memo, useContext, useMemo, useState } from "react";';

const ROW = "const Row = memo(({ todo, style }) => <b style={style}>{todo.done}</b>);";
const REDUX_LIST = `import { useSelector } from "react-redux"; ${ROW}
  export const A = () => <Row todo={useSelector((state) => state.todos[0])} style={{ top: 0 }} />;
  export function reducer(state) { state.todos.find(Boolean).done = true; return { ...state }; }`;

const LIST = "const List = memo(({ rows, style }) => <b style={style}>{rows.join()}</b>);";
const selecting = (reducer) => `import { useSelector } from "react-redux"; ${LIST}
  const selectTags = (state) => state.tags;
  export const A = () => <List rows={useSelector(selectTags)} style={{ top: 0 }} />;
  export function reducer(state, { tag }) { ${reducer} return { ...state }; }`;
const querying = (updater) => `import { useQuery } from "@tanstack/react-query"; ${LIST}
  export const A = () => <List rows={useQuery().data} style={{ top: 0 }} />;
  export const add = (client) => client.setQueryData(["tags"], (old) => { ${updater} });`;
const holding = (sibling, declarations = "") => `${LIST} ${declarations}
  export function A({ load }) {
    const [doc, setDoc] = useState({ tags: [] });
    return <><List rows={doc.tags} style={{ top: 0 }} />${sibling}</>;
  }`;
const branching = (
  part,
) => `const Branch = ({ node }) => <li>{node.name}{node.parts.map((one) => <Branch node={one} />)}</li>;
  const Tree = memo(({ root, style }) => <ul style={style}><Branch node={root} /></ul>);
  export function A() { const [root] = useState({ name: "a", parts: [${part}] }); return <Tree root={root} style={{ top: 0 }} />; }`;

test.each([
  [
    "a list that a reducer fills in place",
    selecting("state.tags.push(tag);"),
    ["may-be-changed rows.join()"],
  ],
  [
    "a list whose item a reducer replaces",
    selecting("const { tags } = state; tags[0] = tag;"),
    ["may-be-changed rows.join()"],
  ],
  [
    "a list that a reducer copies first",
    selecting("const tags = [...state.tags]; tags.push(tag);"),
    ["skips-renders"],
  ],
  [
    "a list that a store's action fills in place",
    `import { create } from "zustand"; ${LIST}
    const useTags = create((set, get) => ({ tags: [], add(tag) { get().tags.push(tag); set({}); } }));
    export function A() { const { tags } = useTags(); return <List rows={tags} style={{ top: 0 }} />; }`,
    ["may-be-changed rows.join()"],
  ],
  [
    "fetched data that is sorted in place",
    `import { useQuery } from "@tanstack/react-query"; ${LIST}
    export function A({ order }) { const { data } = useQuery(); return <List rows={data.sort(order)} style={{ top: 0 }} />; }`,
    ["changed-in-place rows.join()"],
  ],
  [
    "a translation that does not subscribe to its language",
    `import { Trans } from "react-i18next";
    const Terms = memo(({ style }) => <p style={style}><Trans i18nKey="terms" /></p>);
    export const A = () => <Terms style={{ top: 0 }} />;`,
    ["needs-render Trans"],
  ],
  [
    "a new ref under another name",
    `import { TextField } from "@mui/material";
    const Name = memo(({ style, register }) => <TextField style={style} inputRef={(node) => register(node)} />);
    export const A = ({ register }) => <Name register={register} style={{ top: 0 }} />;`,
    ["new-ref (node) => register(node)"],
  ],
  [
    "a ref that is handed down under another name",
    `const Field = memo(({ onNode }) => <input ref={onNode} />);
    export const A = ({ register }) => <Field onNode={(node) => register(node)} />;`,
    ["needs-new-value input"],
  ],
  [
    "a handler that is called for its result",
    `import { Table } from "antd";
    export const A = ({ picked }) => <Table onRow={(row) => ({ hidden: picked.current === row })} />;`,
    ["ref-read picked.current"],
  ],
  [
    "a child that mounts a new component on each render",
    `const Box = memo(({ style }) => { const Inner = () => <input />; return <p style={style}><Inner /></p>; });
    export const A = () => <Box style={{ top: 0 }} />;`,
    ["new-component Inner"],
  ],
  [
    "a portal into the page's body, and a part of lodash",
    `import { createPortal } from "react-dom"; import capitalize from "lodash/capitalize";
    const Modal = memo(({ style, title }) => createPortal(<p style={style}>{capitalize(title)}</p>, document.body));
    export const A = () => <Modal title="a" style={{ top: 0 }} />;`,
    ["skips-renders"],
  ],
  [
    "a list that a reducer merges into",
    selecting("Object.assign(state.tags, tag);"),
    ["may-be-changed rows.join()"],
  ],
  [
    "a query's list that an updater fills in place",
    querying("old.push(1); return old;"),
    ["may-be-changed rows.join()"],
  ],
  ["a query's list that an updater replaces", querying("return [...old, 1];"), ["skips-renders"]],
  [
    "state that a consumer of a context changes",
    holding(
      "<Doc.Provider value={doc.tags}><Add /></Doc.Provider>",
      "const Doc = createContext(); function Add() { const all = useContext(Doc); return <b onClick={() => all.push(1)} />; }",
    ),
    ["changed-in-place rows.join()"],
  ],
  [
    "state that a callback changes through a shallow copy",
    holding(
      "<b onClick={() => setDoc((old) => edit(old, (draft) => draft.tags.push(1)))} />",
      "function edit(old, change) { const next = { ...old }; change(next); return next; }",
    ),
    ["may-be-changed rows.join()"],
  ],
  [
    "state that a helper changes along a path",
    holding(
      "<b onClick={() => setDoc(setIn(doc, ['tags'], 0))} />",
      "function setIn(old, keys, last) { const next = { ...old }; const inner = keys.reduce((one, key) => one[key], next); inner[last] = 1; return next; }",
    ),
    ["changed-in-place rows.join()"],
  ],
  [
    "a list that is filled while it is in the state",
    holding(
      "<b onClick={async () => { const tags = []; for (const id of [1, 2]) { tags.push(await load(id)); setDoc({ tags }); } }} />",
    ),
    ["changed-in-place rows.join()"],
  ],
  [
    "a list that is filled before it is in the state",
    holding("<b onClick={async () => { await load(); const tags = []; tags.push(1); setDoc({ tags }); }} />"),
    ["skips-renders"],
  ],
  ["a tree of plain data", branching("{ name: 'b', parts: [] }"), ["skips-renders"]],
  [
    "a tree with an instance deep inside",
    branching("{ parts: [{ parts: [{ parts: [{ parts: [new Part()] }] }] }] }"),
    ["instance node.name"],
  ],
  [
    "a new value for an installed provider",
    `import { Outlet } from "react-router";
    const Page = memo(({ style, user }) => <p style={style}><Outlet context={{ user }} /></p>);
    export const A = () => <Page user="a" style={{ top: 0 }} />;`,
    ["unseen-consumers Outlet"],
  ],
  [
    "an element that measures its place on every render",
    `import { motion } from "motion/react"; const Card = memo(({ style }) => <p style={style}><motion.b layout /></p>);
    export const A = () => <Card style={{ top: 0 }} />;`,
    ["needs-render motion.b"],
  ],
  [
    "a new ref in a spread",
    `const Field = memo(({ style, nodes }) => { const bind = { ref: (node) => nodes(node) }; return <b style={style} {...bind} />; });
    export const A = ({ nodes }) => <Field nodes={nodes} style={{ top: 0 }} />;`,
    ["new-ref (node) => nodes(node)"],
  ],
  [
    "a class that looks whether its props are new",
    `import { Component } from "react";
    class Draft extends Component { static getDerivedStateFromProps(props, state) { return state.props === props ? null : { props }; } render() { return null; } }
    const Form = memo(({ style }) => <p style={style}><Draft /></p>);
    export const A = () => <Form style={{ top: 0 }} />;`,
    ["every-update getDerivedStateFromProps"],
  ],
  ["an item that a reducer changes in place", REDUX_LIST, ["may-be-changed todo.done"]],
  [
    "an item that a reducer changes in a draft",
    `import "@reduxjs/toolkit"; ${REDUX_LIST}`,
    ["skips-renders"],
  ],
  [
    "an item that is changed by the handler to which the child gives it",
    `const Row = memo(({ todo, onPick }) => <b onClick={() => onPick(todo)}>{todo.done}</b>);
    export function A() {
      const [todos, setTodos] = useState([]);
      return <Row todo={todos[0]} onPick={(one) => { one.done = true; setTodos((all) => [...all]); }} />;
    }`,
    ["may-be-changed todo.done"],
  ],
  [
    "a getter that a selector takes from a store",
    `import { create } from "zustand"; const useAuth = create((set, get) => ({ can: () => get().user }));
    const Nav = memo(({ style }) => { const can = useAuth((store) => store.can); return <b style={style}>{can()}</b>; });
    export const A = () => <Nav style={{ top: 0 }} />;`,
    ["package-call can()"],
  ],
  [
    "a class's method that reads its state for a child",
    `import { Component } from "react"; const List = memo(({ show, style }) => <b style={style}>{show()}</b>);
    const Panel = ({ show }) => <List show={show} style={{ top: 0 }} />;
    export class A extends Component { show = () => this.state.n; render() { return <Panel show={this.show} />; } }`,
    ["class-field this.state"],
  ],
  [
    "a style that reads a variable of its module",
    `import styled from "styled-components"; let dark; export const flip = () => { dark = !dark; };
    const Box = styled.b\`color: \${() => (dark ? "white" : "black")};\`;
    const Text = memo(({ style }) => <Box style={style} />);
    export const A = () => <Text style={{ top: 0 }} />;`,
    ["assigned-variable dark"],
  ],
  [
    "an object from a hook that the table does not know",
    `import { useForm } from "@tanstack/react-form";
    const Sum = memo(({ form, style }) => <b style={style}>{form.state.values.n}</b>);
    export const A = () => <Sum form={useForm()} style={{ top: 0 }} />;`,
    ["package-data form.state"],
  ],
  [
    "a hook that the table does not know, below the child",
    `import { Form } from "antd";
    const Name = () => Form.useFormInstance().getFieldValue("name");
    const Preview = memo(({ style }) => <b style={style}><Name /></b>);
    export const A = () => <Preview style={{ top: 0 }} />;`,
    ["package-call Form.useFormInstance()"],
  ],
  [
    "an installed component that gets an instance",
    `import { EditorContent, useEditor } from "@tiptap/react";
    export function A() { const editor = useEditor(); return <EditorContent editor={editor} style={{ top: 0 }} />; }`,
    ["package-data editor"],
  ],
  [
    "an installed component that gets plain data",
    'import { Tag } from "antd"; export const A = ({ user }) => <Tag title={user.name} style={{ top: 0 }} />;',
    ["unknown"],
  ],
  [
    "an installed component that applies a new prop again",
    'import { GeoJSON } from "react-leaflet"; export const A = () => <GeoJSON style={{ color: "blue" }} />;',
    ["needs-new-value GeoJSON"],
  ],
  [
    "a useMemo of the child that lists the prop",
    `const Tab = ({ style }) => useMemo(() => <b style={style}>{location.hash}</b>, [style]);
    export const A = () => <Tab style={{ top: 0 }} />;`,
    ["value", "global-read location.hash"],
  ],
  [
    "Tamagui's styles",
    `import { View } from "@tamagui/core";
    export const A = ({ go }) => <View hoverStyle={{ opacity: 0.8 }} onPress={() => go()} />;`,
    ["unknown", "build-time"],
  ],
  [
    "a component in the render prop of a PDF",
    `import { Text, View } from "@react-pdf/renderer";
    const Mark = () => <Text style={{ top: 0 }} />;
    const Title = () => <Text style={{ top: 0 }} />;
    export const A = () => <View render={() => <Mark />}><Title /></View>;`,
    ["unknown", "not-react"],
  ],
])("%s", (_, source, outcomes) => {
  expect(outcomesOf(`${MEMO}\n${source}`)).toEqual(outcomes);
});

test.each([
  ["a map", 'const all = new Map(); all.set("clock", Clock);'],
  [
    "an installed component, as its icon",
    'import { Tree } from "antd"; export const A = () => <Tree icon={Clock} />;',
  ],
  [
    "a context",
    `import Countdown from "react-countdown"; const Parts = createContext(); const PARTS = { Clock };
    export const A = ({ children }) => <Parts.Provider value={PARTS}>{children}</Parts.Provider>;
    export const B = () => <Countdown renderer={useContext(Parts).Clock} />;`,
  ],
])("a function that goes into %s gets no first hook", (_, use) => {
  const clock = "function Clock() { return <Tag style={{ top: 0 }} />; }";
  expect(outcomesOf(`${MEMO} ${clock} ${use}`)).toEqual(["called-directly"]);
});

test("the description of a message stays for FormatJS to read", () => {
  const source = `import { FormattedMessage } from "react-intl";
    export const A = ({ name }) => <FormattedMessage description={{ text: "greeting" }} values={{ name }} />;`;
  expect(outcomesOf(source, { props: "*" })).toEqual(["unknown", "build-time"]);
});

test("a wrap is blocked by what stays new in its prop, and not by itself", () => {
  const source = `${MEMO} const Top = memo(() => null);
    export const A = ({ all }) => <Top style={all ? all.concat(1) : { top: 0 }} />;`;
  expect(outcomesOf(source)).toEqual(["blocked all.concat(1)"]);
});

test("a skip names the read that stands in the way", () => {
  const source = `${MEMO}
    const Tab = () => location.hash;
    const Bar = memo(() => <Tab />);
    export const A = () => <Bar style={{ top: 0 }} />;`;
  expect(run("wrap-props", source).skipped[0].message).toBe(
    "`Bar` is memoized, but `location.hash` on line 2 can change without a new prop.",
  );
});

test.each([
  "items.slice(0, 3)",
  "items.concat(1)",
  "items.toSpliced(0, 1)",
  "Array.from(items)",
  "items.with(0, 1)",
])("%s blocks a memoized child", (rows) => {
  const source = `${MEMO} const Top = memo(() => null); export const A = ({ items }) => <Top rows={${rows}} style={{ top: 0 }} />;`;
  expect(outcomesOf(source)).toEqual(["blocked rows"]);
});

test.each([
  ["react-window", "List", "unknown"],
  ["react-window", "FixedSizeList", "skips-renders"],
  ["react-native-web", "Pressable", "skips-renders"],
  ["react-native-web", "View", "child-not-memoized"],
])("the payoff for %s's %s", (source, name, payoff) => {
  expect(
    outcomesOf(`import { ${name} } from "${source}"; export const A = () => <${name} style={{ top: 0 }} />;`),
  ).toEqual([payoff]);
});

test.each([
  ["renders with its provider", "", "Label", "child-not-memoized"],
  ["is memoized", "", "FastLabel", "skips-renders"],
  ["is passed through a provider with state", "const [open] = useState();", "Label", "skips-renders"],
])("the payoff of a context whose consumer %s", (_, hook, Consumer, payoff) => {
  const source = `${MEMO}
    const Field = createContext();
    const Label = () => useContext(Field).id;
    const FastLabel = memo(() => <Label />);
    function Item({ id, children }) { ${hook} return <Field.Provider value={{ id }}>{children}</Field.Provider>; }
    export const A = () => <Item id="a"><${Consumer} /></Item>;`;
  expect(outcomesOf(source, { props: "value" })).toEqual([payoff]);
});

test.each([
  ["a template", "<Box title={`${width}px`} />", ["too-long"]],
  ["a style that is wrapped", "<Box style={{ width }} />", ["unknown", "too-long"]],
])("no call moves into %s", (_, element, outcomes) => {
  const source = `${MEMO} export function A({ size }) { const width = useMemo(() => size * 2, [size]); return ${element}; }`;
  expect(outcomesOf(source)).toEqual(outcomes);
});

test("a hook's arguments stay hooks", () => {
  const source = `import { useCallback, useSyncExternalStore } from "react";
    export const useReady = () => useSyncExternalStore(useCallback(() => () => {}, []), useCallback(() => true, []));`;
  expect(outcomesOf(source)).toEqual(["hook-dependency", "hook-dependency"]);
});

test("a class names a key only if it names the element", () => {
  const buttons = ["absolute top-2 right-2", "mt-2", "hidden", "save-link"].map(
    (classes) => `<Button className="${classes}" onClick={() => go()} />`,
  );
  const { changes } = run("wrap-props", `export const A = ({ go }) => <>${buttons.join("")}</>;`);
  expect(changes.map(({ key }) => key)).toEqual([
    "goButtonClick",
    "goButtonClick2",
    "goButtonClick3",
    "saveLinkButtonClick",
  ]);
});
