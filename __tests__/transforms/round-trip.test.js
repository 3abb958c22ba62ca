const { run } = require("../support/codemod");

const there = (source, flags) => run("to-inline", source, { flags }).output;
const andBack = (source, flags) => run("from-inline", there(source, flags)).output;

const SOURCE = `import { type CSSProperties, useCallback, useMemo, useState } from "react";
import { Child } from "./Child";

export function Save({ id, color, save }: Props) {
  const [count] = useState(0);
  // Saves the draft.
  const press = useCallback(() => save(id), [save, id]); // not debounced
  const style = useMemo<CSSProperties>(() => ({ color, position: "absolute" }), [color]);
  /** Counts from one. */
  const report = useCallback(() => {
    // The count is zero-based.
    console.log(\`count:
\${count + 1}\`);
  }, [count]);
  return <Child onClick={press} style={style} actions={{ report }} />;
}
`;

test.each([{}, { explicitKeys: true }, { shared: true }])(
  "to-inline %j then from-inline restores the file",
  (flags) => {
    expect(there(SOURCE, flags)).not.toMatch(/useMemo|useCallback/);
    expect(andBack(SOURCE, flags)).toBe(SOURCE);
  },
);

test("so it does for React.useMemo without semicolons", () => {
  const source = `import * as React from 'react'

export function useBox(width: number) {
  const [height] = React.useState(1)
  const box = React.useMemo(() => ({ width, height }), [width, height])
  return { box }
}
`;
  expect(there(source)).toContain("return { box: memo.box({ width, height }, [width, height]) }");
  expect(andBack(source)).toBe(source);
});

test("--import-source names the module in both directions", () => {
  const flags = { importSource: "@app/memo" };
  const inline = there(SOURCE, flags);
  expect(inline).toContain('import useInlineMemo from "@app/memo";');
  expect(run("from-inline", inline).output).toBe(inline);
  expect(run("from-inline", inline, { flags }).output).toBe(SOURCE);
});

test("migrate reports in the positions of the original file, also inside moved code", () => {
  const source = `import { useCallback } from "react";
function Card({ id }) {
  const open = useCallback(() => {
    show(<Dialog style={{ top: id }} />);
  }, [id]);
  return <Button onClick={open} style={{ left: id }} />;
}
`;
  const { changes, skipped } = run("migrate", source);
  const at = ({ line, column }) => source.split("\n")[line - 1].slice(column - 1, column + 9);
  expect([...changes, ...skipped].map(at)).toEqual(["const open", "{ left: id", "{ top: id "]);
});

const thereAndBack = (source, options) =>
  run("from-inline", run("to-inline", source, options).output, options).output;

test.each([
  [
    "with its blank lines",
    `import { useCallback, useState } from "react";

export function Row({ id, save }) {
  const [open, setOpen] = useState(false);

  const press = useCallback(() => {
    save(id);
  }, [save, id]);

  const toggle = useCallback(() => setOpen(!open), [open]);

  return <Button onClick={press} onBlur={toggle} />;
}
`,
  ],
  [
    "as the only statement above a blank line",
    `import { useCallback } from "react";

export function Row({ id, save }) {
  const press = useCallback(() => save(id), [save, id]);

  return <Button onClick={press} />;
}
`,
  ],
  [
    "inside a block",
    `import { useCallback, useState } from "react";
export function Item({ id }) {
  {
    const [open] = useState(false);
    const press = useCallback(() => log(open, id), [open, id]);
    if (!id) return null;
    return <div onClick={press} />;
  }
}
`,
  ],
  [
    "without a guard that nothing asks for",
    `import { useCallback, useState } from "react";
export function Down({ user }) {
  const { isAtEnd, scroll } = useScroll(useState());
  const down = useCallback(() => scroll(user?.id), [scroll, user?.id]);
  return !isAtEnd && <button onClick={down} />;
}
`,
  ],
  [
    "under its name, from a custom hook",
    `import { useCallback, useState } from "react";
export function useToggle() {
  const [on, setOn] = useState(false);
  const flip = useCallback(() => setOn(!on), [on]);
  return flip;
}
`,
  ],
])("a hook comes back %s", (_, source) => {
  expect(run("to-inline", source).changes).not.toEqual([]);
  expect(thereAndBack(source)).toBe(source);
});

describe("with no TypeScript to ask", () => {
  const project = { typeCheckerFor: () => "no-tsconfig" };
  const typed = (hook, element) => `import { useCallback, useState } from "react";
export function Row({ id, save }: Props) {
  const [count] = useState(0);
  const press = useCallback(${hook}, [count, id, save]);
  return (
    <p>
      ${element}
    </p>
  );
}
`;
  const BUTTON = "<button onClick={press} />";
  const IGNORED = `{/* @ts-ignore */}\n      ${BUTTON}`;

  test("a parameter stays untyped where no tsconfig forbids that, and the site is marked", () => {
    const source = typed("(event) => save(event, id, count)", BUTTON);
    const { output, changes } = run("from-inline", there(source), { project });
    expect(output).toBe(source);
    expect(changes.map(({ unchecked }) => unchecked)).toEqual(["no-tsconfig"]);
  });

  test("a hook comes back from below a @ts-ignore that covers none of its reads", () => {
    const source = typed("() => {\n    save(id, count);\n  }", IGNORED);
    expect(there(source)).toContain("memo.press(");
    expect(thereAndBack(source, { project })).toBe(source);
  });

  test("and stays a call on the line that it covers", () => {
    const inline = there(typed("() => save(id, count)", BUTTON)).replace(
      "<button",
      "{/* @ts-ignore */}\n<button",
    );
    expect(run("from-inline", inline, { project }).output).toBe(inline);
  });
});

test.each([
  ["@wordpress/element", "useState", 'import { useMemo, useState } from "@wordpress/element";'],
  ["@wordpress/element", "useMemo", 'import { useMemo } from "@wordpress/element";'],
  ["preact/compat", "memo", 'import { memo, useMemo } from "preact/compat";'],
])("a file goes on taking its hooks from %s, where it has %s", (source, name, imports) => {
  const { output } = run(
    "from-inline",
    `import { ${name} } from "${source}";\nimport useInlineMemo from "use-inline-memo";
export function A({ id }) { const cache = useInlineMemo(); return <b style={cache.look({ id }, [id])} title={${name}.name} />; }`,
    { fileName: "case.jsx" },
  );
  expect(output.split("\n").filter((line) => line.startsWith("import"))).toEqual([imports]);
});
