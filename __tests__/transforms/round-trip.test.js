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
