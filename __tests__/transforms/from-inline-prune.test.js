const babel = require("@babel/core");
const { compareBehaviour } = require("../support/behaviour");
const { run } = require("../support/codemod");
const { typeCheckerFor } = require("../support/type-errors");

const IMPORTS = `import { Component, createContext, memo as remember, useEffect, useMemo, useRef, useState } from "react";
import { Child, expensive, log } from "probe";
import * as Dialog from "@radix-ui/react-dialog";
import { Slot } from "@radix-ui/react-slot";
import { Installed } from "kit";
import useInlineMemo from "use-inline-memo";
`;
const PRESS = "memo.press(() => log(id), [id])";
const STYLE = "memo.look({ top: id }, [id])";

const sourceOf = (body, others = "") =>
  `${IMPORTS}${others}\nexport default function A({ id, rows }) {\n  const memo = useInlineMemo();\n  ${body}\n}\n`;

function keysWith(mark, source, flags) {
  const { changes, skipped } = run("from-inline", source, { flags, fileName: "case.jsx" });
  return [...changes, ...skipped].filter((site) => site[mark]).length;
}

/** Without the flag, the report counts the same calls. */
function expectPruned(source, count, flags = {}) {
  expect(keysWith("pruned", source, { ...flags, prune: true })).toBe(count);
  expect(keysWith("prunable", source, flags)).toBe(count);
}

const inChild = (code) => [`return <B onPick={${PRESS}} />;`, `function B({ onPick }) { ${code} }`];

test.each([
  ["a DOM element", `return <b onClick={${PRESS}} />;`],
  ["an element in a list", "return rows.map((row) => <b style={memo[row]({ top: row }, [row])} />);"],
  ["a child that calls it", ...inChild("return <b onClick={() => onPick?.(1)} />;")],
  ["a child that spreads it", `return <B onClick={${PRESS}} />;`, "const B = (props) => <b {...props} />;"],
  [
    "a memoized child, as a number",
    `return <B style={${STYLE}} />;`,
    "const B = ({ style }) => <Child value={style.top} />;",
  ],
  ["a part of Radix", `return <Dialog.Root onOpenChange={${PRESS}} />;`],
  [
    "a button or a slot",
    `return <B onClick={${PRESS}} />;`,
    'function B({ asChild, ...props }) { const Tag = asChild ? Slot : "button"; return <Tag {...props} />; }',
  ],
  [
    "a DOM element, from a lazy call that does no work",
    "return <b style={memo.look.lazy(() => ({ top: id }), [id])} />;",
  ],
  ["a DOM element, as a stable handler", "return <b onClick={memo.press.handler(() => log(id))} />;"],
])("prunes a value that goes to %s", (_, ...parts) => expectPruned(sourceOf(...parts), 1));

test.each([
  ["a memoized child", `return <Child onClick={${PRESS}} />;`],
  ["a memoized grandchild", ...inChild("return <Child onClick={onPick} />;")],
  [
    "a memoized child, in part",
    "return <B box={memo.box({ ids: [id] }, [id])} />;",
    "const B = ({ box }) => <Child value={box.ids} />;",
  ],
  ["an installed child", `return <Installed onClick={${PRESS}} />;`],
  ["a part of Radix behind a wrapper", `return <B onClick={${PRESS}} />;`, "const B = wrap(Dialog.Trigger);"],
  ["a slot's child", `return <Dialog.Trigger asChild onPick={${PRESS}}><Child /></Dialog.Trigger>;`],
  ["an effect", ...inChild("useEffect(() => onPick(), [onPick]); return null;")],
  ["a hook's deps", ...inChild("return useMemo(() => expensive(onPick), [onPick]);")],
  [
    "a custom hook's effect",
    `useWatch(${STYLE}); return null;`,
    "function useWatch(box) { useEffect(() => log(box), [box]); }",
  ],
  ["a state", ...inChild("const [, set] = useState(); return <b onClick={() => set(onPick)} />;")],
  ["a ref object", ...inChild("const last = useRef(); last.current = onPick; return null;")],
  ["a ref", `return <b ref={${PRESS}} />;`],
  ["the inner HTML", "return <b dangerouslySetInnerHTML={memo.html({ __html: id }, [id])} />;"],
  ["a context", `return <Box.Provider value={${STYLE}} />;`, "const Box = createContext();"],
  ["a tag", ...inChild("const Tag = onPick; return <Tag />;")],
  [
    "a class that compares",
    `return <B onPick={${PRESS}} />;`,
    "class B extends Component { componentDidUpdate(old) { log(Object.is(old.onPick, 1)); } render() { return null; } }",
  ],
  [
    "the deps of a call that stays",
    `const look = ${STYLE}; return <Child value={memo.all([look], [look])} />;`,
  ],
  [
    "a child that changes it",
    "return <B seen={memo.seen([], [])} />;",
    "const B = ({ seen }) => <b onClick={() => seen.push(1)} />;",
  ],
])("keeps a value that reaches %s", (_, ...parts) => expectPruned(sourceOf(...parts), 0));

test.each([
  ["is meant to be old", "return <b style={memo.first({ top: id }, [])} />;"],
  ["differs each time", "return <b style={memo.look({ top: Math.random() }, [])} />;"],
  ["is work", "return <b style={memo.look.lazy(() => ({ top: rows.toSorted()[0] }), [rows])} />;"],
  ["is an element", "return <p>{memo.row(<Installed id={id} />, [id])}</p>;"],
  ["is opted out", `// inline-memo-ignore\n  return <b onClick={${PRESS}} />;`],
])("keeps a value that %s", (_, body) => expectPruned(sourceOf(body), 0));

test("prunes a call together with the one that lists it", () => {
  expectPruned(
    sourceOf(`const press = ${PRESS}; return <b onClick={memo.twice(() => press(press()), [press])} />;`),
    2,
  );
});

test("a pruned value follows a local that moves up under another name", () => {
  const source = `import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";
export default function A({ user }) {
  const memo = useInlineMemo();
  if (user) {
    const name = user.name;
    return <button onClick={memo.press(() => log(name), [name])}><Child value={memo.names([name], [name])} /></button>;
  }
  const name = "guest";
  return name;
}
export const steps = [{}, { user: { name: "Ada" } }];
`;
  const { output } = run("from-inline", source, { flags: { prune: true }, fileName: "case.jsx" });
  expect(output).not.toContain("useCallback");
  compareBehaviour(source, output, { fileName: "case.jsx" });
});

describe("with --react-compiler", () => {
  const flags = { "react-compiler": true };
  test("the compiled result renders no more than the calls did", () => {
    const source = `import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";
export default function A({ id, user }) {
  const memo = useInlineMemo();
  if (!user) return null;
  const all = memo.all.lazy(() => [id, 0].toSorted(), [id]);
  return <p title={user.age}><Child value={all} style={${STYLE}} onClick={memo.press(() => log(user.name), [user.name])} /></p>;
}
export const steps = [1, 2, 0, 3].map((age) => ({ id: 1, user: age ? { name: "Ada", age } : null }));
`;
    const { output } = run("from-inline", source, { flags: { ...flags, prune: true }, fileName: "case.jsx" });
    expect(output).not.toMatch(/useCallback|useMemo/);
    const build = { configFile: false, filename: "case.jsx", parserOpts: { plugins: ["jsx"] } };
    const { code } = babel.transformSync(output, { ...build, plugins: ["babel-plugin-react-compiler"] });
    compareBehaviour(source, code, { fileName: "case.jsx" });
    expect(() => compareBehaviour(source, output, { fileName: "case.jsx" })).toThrow("rose from");
  });

  test.each([
    ["a handler of a memoized child", `return <Child onClick={${PRESS}} />;`, 1],
    ["one that reads nothing", "return <Child onClick={memo.press(() => log(1), [])} />;", 1],
    [
      "work behind a guard",
      "if (!rows) return null; return <Child value={memo.all.lazy(() => rows.filter(Boolean), [rows])} />;",
      1,
    ],
    [
      "no function that it would make for each new object",
      "return <Child onClick={memo.press(() => rows && log(rows.size), [!rows, rows?.size])} />;",
      0,
    ],
    ["no item of a list", "return rows.map((row) => <Child style={memo[row]({ top: row }, [row])} />);", 0],
    ["nothing in a component that opts out", `return <Child onClick={${PRESS}} />;`, 0, '"use no memo";'],
    [
      "nothing in a component that it refuses",
      `const box = useRef(); return <Child value={box.current} onClick={${PRESS}} />;`,
      0,
    ],
    [
      "no value that a hook lists",
      `const look = ${STYLE}; useEffect(() => log(look), [look]); return null;`,
      0,
    ],
  ])("it prunes %s", (_, body, count, directive = "") => {
    expectPruned(sourceOf(body).replace("const memo =", `${directive} $&`), count, flags);
  });
});

test.each([
  ["an arrow's expression", "export const A = ({ id }) => <b style={{ top: id }} />;\n"],
  ["an arrow's block", "export const A = ({ id }) => {\n  return <b style={{ top: id }} />;\n};\n"],
  [
    "an expression on its own line",
    `export const A = ({ id }) =>\n  id ? (\n    <b style={{ top: id }} />\n  ) : null;\n`,
  ],
  [
    "a lifted value, without its type and its ?.",
    `export const A = ({ rows, user }: { rows: string[]; user?: { color: string } }) => (
  <ul>{user && rows.map((row) => <li key={row} style={{ position: "fixed", color: user.color }} />)}</ul>
);
`,
  ],
])("wrap-props and --prune give back %s", (_, source) => {
  const wrapped = run("wrap-props", source, {
    flags: { targets: "all" },
    project: { typeCheckerFor },
  }).output;
  expect(wrapped).toContain("memo.");
  expect(run("from-inline", wrapped, { flags: { prune: true } }).output).toBe(source);
});
