// What a reviewer reads: names, annotations and imports.
const { run } = require("../support/codemod");
const { newTypeErrors, typeCheckerFor } = require("../support/type-errors");

function roundTrip(source, there = "migrate") {
  const options = { project: { typeCheckerFor } };
  const inline = run(there, source, options).output;
  expect(inline).toContain("memo.");
  const back = run("from-inline", inline, options);
  expect(newTypeErrors(source, back.output)).toEqual([]);
  return back;
}

test.each([
  [
    "what it sets, not what it tests",
    "(on) => { if (on || b) setTables(on); }",
    "(on) => { if (on || a) setViews(on); }",
    ["handleTablesChange", "handleViewsChange"],
  ],
  [
    "the word that it passes",
    '() => pick("dark")',
    '() => pick("light")',
    ["handleDarkChange", "handleLightChange"],
  ],
  [
    "the field that it updates",
    "(on) => pick({ unique: on })",
    "(on) => pick({ nullable: on })",
    ["handleUniqueChange", "handleNullableChange"],
  ],
  [
    "nothing that it only compares with",
    '() => b === "dark" && pick(a)',
    '() => a === "light" && pick(b)',
    ["handleBoxChange", "handleBoxChange2"],
  ],
])("a handler is named after %s", (_, first, second, names) => {
  const source = `import useInlineMemo from "use-inline-memo";
export function A({ a, b, setTables, setViews, pick }) {
  const memo = useInlineMemo();
  const deps = [];
  return <><Box onChange={memo.boxChange(${first}, deps)} /><Box onChange={memo.boxChange2(${second}, deps)} /></>;
}`;
  const { output } = run("from-inline", source, { fileName: "case.jsx" });
  expect([...output.matchAll(/onChange=\{(\w+)\}/g)].map(([, name]) => name)).toEqual(names);
});

describe("a parameter gets the very type of its prop", () => {
  // No annotation is read through `Pick`, so the type is a guess.
  const using = (prop, element) => `import type { MouseEvent } from "react";
type Props = { ${prop}; other(event: MouseEvent): void };
declare const Field: { (props: Partial<Props> & {}): null };
export const A = ({ set }: { set: (value: string) => void }) => ${element};
`;
  test.each([
    ["onChange(value: string): void", "<Field onChange={(value) => set(value)} />", "(value: string) =>"],
    [
      "onChange(value: string | null): void",
      "<Field onChange={(value) => value && set(value)} />",
      'typeof Field>["onChange"]>>((value) =>',
    ],
    [
      'onChange(value: "a" | "b"): void',
      "<Field onChange={(value) => set(value)} />",
      'typeof Field>["onChange"]>>((value) =>',
    ],
    [
      "onClick(event: MouseEvent<HTMLDivElement>): void",
      "<Field onClick={(event) => set(event.type)} />",
      "(event: MouseEvent<HTMLDivElement>) =>",
    ],
  ])("%s", (prop, element, annotation) => {
    const { output } = roundTrip(using(prop, element));
    expect(output.replace(/\(\n\s*/g, "(")).toContain(annotation);
  });

  test("also in a union of props", () => {
    const { output } =
      roundTrip(`type Props = { mode: "one"; onPick(at: Date): void } | { mode: "many"; onPick(at: Date[]): void };
const Days = (_: Props) => null;
export const A = () => <Days mode="many" onPick={(at) => console.log(at.length)} />;
`);
    expect(output).toContain('NonNullable<Extract<ComponentProps<typeof Days>, { mode: "many" }>["onPick"]>');
  });
});

test("a call stays where its hook could stand only inside JSX", () => {
  const source = `import useInlineMemo from "use-inline-memo";
export function A({ id }) {
  const memo = useInlineMemo();
  let at = id;
  return <p title={at++}><Box style={memo.look({ at }, [at])} /></p>;
}`;
  const { output, skipped } = run("from-inline", source, { fileName: "case.jsx" });
  expect(output).toBe(source);
  expect(skipped.map(({ reason }) => reason)).toEqual(["cannot-hoist"]);
});

test("a function that lists a field of the theme comes back from behind a guard", () => {
  const { output, skipped } = roundTrip(
    `import { useCallback } from "react";
declare function useTheme(): Record<"iconColor", string>;
declare const List: (props: { renderIcon(): string }) => null;
export function A({ open }: { open: boolean }) {
  const theme = useTheme();
  const renderIcon = useCallback(() => String.prototype.concat(theme.iconColor), [theme.iconColor]);
  return open ? <List renderIcon={renderIcon} /> : null;
}
`,
    "to-inline",
  );
  expect(skipped).toEqual([]);
  expect(output).toContain(
    "useCallback(() => String.prototype.concat(theme.iconColor), [theme?.iconColor]);",
  );
});

test.each([
  'import React, { useCallback } from "react";',
  'import * as React from "react";\nimport { useCallback } from "react";',
])("where %j leaves no trace, the package's habit tells", (imports) => {
  const other = imports.includes("*") ? "React.version" : "React.useId()";
  const source = `${imports}\nexport function A() {\n  const id = ${other};\n  const press = useCallback(() => alert(id), [id]);\n  return <Box onClick={press} />;\n}\n`;
  const project = {
    modulesMatching: (_, pattern) => (pattern.test('import { useRef } from "react";') ? ["other.jsx"] : []),
  };
  const inline = run("to-inline", source).output;
  expect(run("from-inline", inline, { project }).output).toBe(source);
  expect(run("from-inline", inline).output).toContain("React.useCallback(");
});

test.each([
  [
    "in a file with both styles",
    'import React, { useCallback, useState } from "react";',
    "useState(React.useId())",
    "useCallback",
  ],
  [
    "where that hook is written so",
    'import React, { useState } from "react";',
    "useState(React.useCallback(make, make.deps))",
    "React.useCallback",
  ],
  [
    "with the blank line below its group",
    'import { useCallback } from "react";\n\nimport { make } from "./make";',
    "make()",
    "useCallback",
  ],
])("an import comes back as it was, %s", (_, imports, other, hook) => {
  const source = `${imports}

export function A({ id }) {
  const other = ${other};
  const press = ${hook}(() => console.log(id), [id]);
  return <Box onClick={press} title={other} />;
}
`;
  const options = { fileName: "case.jsx" };
  const inline = run("to-inline", source, options).output;
  expect(inline).toContain("memo.press(");
  expect(run("from-inline", inline, options).output).toBe(source);
});
