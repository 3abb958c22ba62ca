const { testCases } = require("../support/cases");

const left = (name, body) => ({
  name,
  code: `export function A({ id, rows }) { ${body} }`,
  flags: { complete: true },
  skips: ["cannot-complete"],
});

describe("--complete leaves the whole element when", () => {
  testCases("wrap-props", [
    left("a prop is the result of a call", "return <Child value={[id]} rows={rows.filter(Boolean)} />;"),
    left(
      "a value is changed after it is built",
      "const ids = []; ids.push(id); return <Child value={ids} />;",
    ),
    left(
      "a value goes to a custom hook",
      "const query = { id }; useFetch(query); return <Child value={query} />;",
    ),
    left(
      "a function is used above its declaration",
      "return <Child onClick={press} />; function press() { log(id); }",
    ),
    left(
      "a function is declared before its deps",
      "const press = () => log(next); const next = id + 1; return <Child onClick={press} />;",
    ),
    left(
      "a function is also a ref",
      "const seen = (node) => log(node); return <p ref={seen}><Child onClick={seen} /></p>;",
    ),
    left("a function is a component", "return <Child value={[id]} component={() => <b />} />;"),
    left(
      "a render prop reads a ref",
      "const box = useRef(0); return <Child renderItem={() => <b>{box.current}</b>} />;",
    ),
    {
      name: "the child changes the value",
      code: "const List = memo(({ ids }) => ids.reverse());\nexport const A = () => <List ids={[1, 2]} />;",
      flags: { complete: true },
      skips: ["cannot-complete"],
    },
    left("a value differs by item", "return rows.map((row) => <Child key={row} value={{ row }} />);"),
  ]);
});

describe("--complete", () => {
  testCases("wrap-props", [
    {
      name: "wraps a render prop and an arm of a condition",
      code: "export default ({ id, rows }) => <Child value={rows ?? []} renderItem={() => <b>{id}</b>} />;",
      flags: { complete: true },
      steps: "[{ id: 1 }, { id: 1 }, { id: 2, rows: [1] }]",
      has: ["rows ?? memo.childValue([], [])", "<b>{id}</b>, [id])"],
    },
    {
      name: "does nothing for a child that is not memoized",
      code: "const Row = () => null;\nexport const A = () => <><Row value={[]} /><Child value={[]} /></>;",
      flags: { complete: true },
      has: ["<Row value={[]} />", "memo.childValue([], [])"],
    },
  ]);
});
