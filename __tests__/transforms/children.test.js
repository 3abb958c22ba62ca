// Following a child: whether a wrap would freeze it, and what a wrap buys.
const { run } = require("../support/codemod");

const IMPORTS = `import React, { createContext, forwardRef, memo, useCallback, useEffect, useRef, useState } from "react";
  import { connect } from "react-redux";
  import styled from "styled-components";`;

/** What becomes of the one handler that `Row` is given. */
function outcomeOf(child, { props = "", before = "", inList = false } = {}) {
  const element = `<Row ${props} onPick={() => pick()} />`;
  const source = `${IMPORTS}\n${child}
    export function A(all) {
      const { item, rows, pick } = all;
      ${before}
      return ${inList ? `rows.map(() => ${element})` : element};
    }`;
  const { changes, skipped } = run("wrap-props", source, {
    flags: { props: "onPick" },
    fileName: "case.jsx",
  });
  expect(changes.length + skipped.length).toBe(1);
  return skipped[0]?.reason ?? [changes[0].payoff, ...(changes[0].blockedBy ?? [])].join(" ");
}

const rowShowing = (code) => `const Row = memo(({ item, onPick }) => <i onClick={onPick}>{${code}}</i>);`;
const PLAIN_ROW = "const Inner = memo(({ onPick }) => <i onClick={onPick} />);";

describe("a memoized child that may freeze", () => {
  test.each([
    ["a method of a prop", rowShowing("item.isSelected()")],
    ["a method of an item", rowShowing("item.cells.map((cell) => cell.getValue())")],
    ["a method in a helper", `const label = (row) => row.getLabel(); ${rowShowing("label(item)")}`],
    [
      "a method further down",
      `const Cell = ({ row }) => row.getLabel(); ${rowShowing("<Cell row={item} />")}`,
    ],
    ["a destructured method", "const Row = memo(({ item: { getLabel } }) => getLabel());"],
    ["a ref", rowShowing("item.current")],
    ["the clock", rowShowing("Date.now()")],
    ["a module's variable", `let unit = 1; export const next = () => unit++; ${rowShowing("unit")}`],
    ["a store of a module", `const store = new Store(); ${rowShowing("store.size")}`],
    ["the options of connect", "const Row = connect(null, null, null, { areOwnPropsEqual })(() => null);"],
    [
      "a getter of a context's object",
      "const Row = memo(() => { const table = useTable(); return table.getSize(); });",
    ],
    [
      "a component below it",
      `let unit; export const set = (next) => (unit = next); const Unit = () => unit; ${rowShowing("<Unit />")}`,
    ],
    ["a comparator in a wrapper", "const pure = (Inner) => memo(Inner, same); const Row = pure(() => null);"],
    [
      "a comparator that gets the prop inside an object",
      "const Inner = memo(() => null, same); const Row = ({ onPick }) => <Inner all={{ onPick }} />;",
    ],
    [
      "a hook with too few deps",
      "const Row = ({ item, onPick }) => { useEffect(() => onPick(item), [onPick]); };",
    ],
    [
      "an effect that resets state",
      "function Row({ onPick }) { const [, set] = useState(); useEffect(() => { set(0); }, [onPick]); }",
    ],
    ["a comparator", "const Row = memo(() => null, (a, b) => a.onPick === b.onPick);"],
    ["shouldComponentUpdate", "class Row extends React.Component { shouldComponentUpdate() {} }"],
    ["a class", "class Row extends React.PureComponent { render() { return this.props.item.getLabel(); } }"],
    [
      "a child of the child",
      "const Inner = memo(({ item }) => item.getLabel()); const Row = (props) => <p><Inner {...props} /></p>;",
    ],
  ])("through %s", (_, child) => {
    expect(outcomeOf(child, { props: "item={item}" })).toBe("child-may-freeze");
  });

  test("through a prop that comes in a spread", () => {
    expect(outcomeOf(rowShowing("item.isSelected()"), { props: "{...all}" })).toBe("child-may-freeze");
  });

  test("through a function that reads a ref, but only if the child renders with it", () => {
    const options = {
      before: "const box = useRef(0); const get = useCallback(() => box.current, []);",
      props: "item={get}",
    };
    expect(outcomeOf(rowShowing("item()"), options)).toBe("child-may-freeze");
    expect(outcomeOf(rowShowing("<b onClick={() => item()} />"), options)).toBe("skips-renders");
  });

  test("through a comparator on one of two tags", () => {
    const tags = "const Fast = memo(() => null, same); const Slow = () => null;";
    expect(outcomeOf(tags, { before: "const Row = item ? Slow : Fast;" })).toBe("child-may-freeze");
  });

  test("through a latest-ref function", () => {
    const useLatest =
      "function useLatest(fn) { const box = useRef(); box.current = fn; return useCallback(() => box.current(), []); }";
    const options = { before: "const get = useLatest(() => item);", props: "item={get}" };
    expect(outcomeOf(`${useLatest} ${rowShowing("item()")}`, options)).toBe("child-may-freeze");
  });

  test("through a field of an instance", () => {
    const options = { before: "const [cart] = useState(() => new Cart());", props: "item={cart}" };
    expect(outcomeOf(rowShowing("item.size"), options)).toBe("child-may-freeze");
  });

  test.each([
    ["plain data", rowShowing("item.name.trim() + item.tags.map(String)"), "", "skips-renders"],
    ["a method in a handler", rowShowing("<b onClick={() => item.open()} />"), "", "skips-renders"],
    ["another prop that stays new", rowShowing("item.isSelected()"), "icon={<b />}", "blocked icon"],
    [
      "an observer",
      'import { observer } from "mobx-react"; const Row = observer(({ item }) => item.getLabel());',
      "",
      "skips-renders",
    ],
  ])("but not through %s", (_, child, props, outcome) => {
    expect(outcomeOf(child, { props: `item={item} ${props}` })).toBe(outcome);
  });
});

test.each([
  ["const Row = ({ onPick }) => <i onClick={() => onPick?.()} />;", "child-not-memoized"],
  ["const Row = (props) => <i {...props} />;", "child-not-memoized"],
  ['const Row = ({ onPick }) => useEffect(() => addEventListener("keyup", onPick), [onPick]);', "list-item"],
  ["const useBus = (fn) => bus.add(fn); const Row = (props) => useBus(props.onPick);", "list-item"],
  ['import Row from "a-package";', "list-item"],
])("a function is lifted only for a child that just calls it: %s", (child, outcome) => {
  expect(outcomeOf(child, { inList: true })).toBe(outcome);
});

test.each([
  ["const Row = memo(forwardRef(() => null));", "skips-renders"],
  ["const Row = connect(null)(() => null);", "skips-renders"],
  [`${PLAIN_ROW} const Row = styled(Inner)\`top: 0\`;`, "skips-renders"],
  [`${PLAIN_ROW} const Row = (props) => <Inner dense {...props} />;`, "skips-renders"],
  [`${PLAIN_ROW} const Row = (props) => <Inner {...props} tags={[]} />;`, "blocked tags"],
  [`${PLAIN_ROW} const Row = ({ onPick }) => <Inner onPick={onPick} />;`, "skips-renders"],
  ["const pure = (Inner) => memo(Inner); const Row = pure(() => null);", "skips-renders"],
  [`${PLAIN_ROW} const Row = withSomething(Inner);`, "unknown"],
  [`${PLAIN_ROW} const Row = styled(Inner).attrs({ type: "button" })\`\`;`, "skips-renders"],
  [`${PLAIN_ROW} const Row = styled(Inner).attrs(() => ({ tags: [] }))\`\`;`, "unknown"],
  ["const Row = styled.div.withConfig({})`top: 0`;", "child-not-memoized"],
  ["const Row = styled.div`top: 0`;", "child-not-memoized"],
  ["const Row = forwardRef(() => null);", "child-not-memoized"],
  ['import Row from "a-package";', "unknown"],
])("the payoff for %s", (child, payoff) => {
  expect(outcomeOf(child)).toBe(payoff);
});

test.each([
  ["tags={[]} icon={<b />}", "", "blocked tags icon"],
  ["tags={rows.filter(Boolean)}", "", "blocked tags"],
  ["save={save}", "function save() {}", "blocked save"],
  ["save={save}", "const tags = []; const save = useCallback(() => tags, [tags]);", "blocked save"],
  ["{...shared}", "const shared = { item, save() {} };", "blocked save"],
  ["{...dialog}", "const dialog = useDialog();", "blocked open"],
  ["save={useCallback(pick)}", "", "blocked save"],
  ["open={open}", "const { open } = useDialog();", "blocked open"],
  ["close={close} label={translate(item)}", "const { close } = useDialog();", "skips-renders"],
])("what blocks a memoized child: %s", (props, before, outcome) => {
  const child = `const Row = memo(() => null);
    function useDialog() { return { open: () => 1, close: useCallback(() => 2, []) }; }`;
  expect(outcomeOf(child, { props, before })).toBe(outcome);
});
