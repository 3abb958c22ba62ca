// What from-inline tells about a site, and what it asks the compiler.
const { run } = require("../support/codemod");
const { newTypeErrors, typeCheckerFor } = require("../support/type-errors");

const file = (props, ...lines) =>
  [
    'import useInlineMemo from "use-inline-memo"; import { Draft } from "drafts";',
    `export function A(${props}) {`,
    "  const memo = useInlineMemo();",
    ...lines.map((line) => `  ${line}`),
    "}",
  ].join("\n");

const messagesOf = (source) =>
  run("from-inline", source, { fileName: "a.jsx" }).skipped.map(({ message }) => message);

test.each([
  [
    "the item of a list",
    [
      "return <ul>{rows.map((row) => (",
      "  <li><Row style={memo[row.id]({ top: row.top }, [row.top])} /></li>",
      "))}</ul>;",
    ],
    "Move the `<li>` on line 5 into a component of its own.",
  ],
  [
    "all that follows an early return",
    [
      "if (!rows) return null;",
      "const [first] = rows;",
      "return <Notes draft={memo.draft(new Draft(first), [first])} />;",
    ],
    "Move lines 5 to 6 into a component of its own.",
  ],
  [
    "the element under a condition",
    ["return <div>{rows && <Panel><Notes draft={memo.draft(new Draft(), [])} /></Panel>}</div>;"],
    "Move the `<Panel>` on line 4 into a component of its own.",
  ],
])("a site that stays names %s as the part to split off", (_, lines, advice) => {
  expect(messagesOf(file("{ rows }", ...lines))).toEqual([expect.stringContaining(advice)]);
});

describe("a constant whose type only TypeScript knows", () => {
  const convert = (field) => {
    const source = `${file(
      "{ user, save }: { user?: User; save: (id: User['id']) => void }",
      "if (!user) return null;",
      "const { id } = user;",
      "return <button onClick={memo.press(() => save(id), [save, id])} />;",
    )}\ntype User = ReturnType<() => { ${field} }>;\n`;
    const { output } = run("from-inline", source, { fileName: "a.tsx", project: { typeCheckerFor } });
    expect(newTypeErrors(source, output, "a.tsx")).toEqual([]);
    return output;
  };

  test("gets a `!` if it cannot be undefined", () => {
    expect(convert("id: number")).toContain("useCallback(() => save(id!), [save, id])");
  });

  test("and nothing if it can", () => {
    expect(convert("id?: number")).toContain("useCallback(() => save(id), [save, id])");
  });
});

test("a parameter's name suggests a type where the props are a union that cannot be indexed", () => {
  const source = `${file(
    "{ on, save }: { on: boolean; save: (time?: number) => void }",
    'return on && <Calendar mode="single" onSelect={memo.pick((date) => save(date?.getTime()), [save])} />;',
  )}
declare function Calendar(props: { mode: "single"; onSelect: (date?: Date) => void } | { mode: "none" }): null;\n`;
  const { output } = run("from-inline", source, { fileName: "a.tsx", project: { typeCheckerFor } });
  expect(output).toContain("(date: Date | undefined) => save(");
  expect(newTypeErrors(source, output, "a.tsx")).toEqual([]);
});

test("a handler that only its optional prop can type gets the type of that prop", () => {
  const source = `${file(
    "{ save }: { save: (top: number) => void }",
    'return <Tool kind="toggle" onSelect={memo.pick(({ top }) => save(top), [save])} />;',
  )}
declare function Tool(props: { kind: "toggle"; onSelect?: <Extra>(at: { top: number; extra?: Extra }) => void } | { kind: "icon" }): null;\n`;
  const { output } = run("from-inline", source, { fileName: "a.tsx", project: { typeCheckerFor } });
  expect(output).toContain('<Tool kind="toggle" onSelect={pick} />');
  expect(newTypeErrors(source, output, "a.tsx")).toEqual([]);
});

test("the type argument of a tag suggests the type of a parameter", () => {
  const source = `${file(
    "{ save }: { save: (choice: object) => void }",
    'return <Radio<"left" | "right"> onChange={memo.pick((side) => save({ side }), [save])} />;',
  )}
declare function Radio<Value>(props: { onChange: (value: Value) => void }): null;\n`;
  const { output } = run("from-inline", source, { fileName: "a.tsx", project: { typeCheckerFor } });
  expect(output).toContain('(side: "left" | "right") => save({ side })');
});

describe("React Compiler", () => {
  const source = file(
    "{ id }",
    "const { low, high } = range(id);",
    "return <Row style={memo.look({ high }, [high])} title={label(low)} />;",
  );
  const convert = (text, options) => run("from-inline", text, { fileName: "a.jsx", ...options });

  test("is not asked where the project does not have it", () => {
    const reactCompilerErrorsIn = jest.fn();
    expect(convert(source, { project: { reactCompilerErrorsIn } }).skipped).toEqual([]);
    expect(reactCompilerErrorsIn).not.toHaveBeenCalled();
  });

  test.each([
    { flags: { "react-compiler": true } },
    { project: { reactCompilerUseFor: () => "lint-rules" } },
  ])("is quoted where it objects: %j", (options) => {
    expect(convert(source, options).skipped[0].message).toBe(
      'React Compiler objects to its hook: "Existing memoization could not be preserved"',
    );
  });

  test.each([
    ["look", []],
    ["low", ["cannot-hoist"]],
  ])("an error that moves to `%s` leaves %j", (subject, reasons) => {
    const reactCompilerErrorsIn = (_, text) => [
      { message: "Cannot access refs", subject: text.includes("useMemo(") ? subject : "high" },
    ];
    const { skipped } = convert(source, {
      flags: { "react-compiler": true },
      project: { reactCompilerErrorsIn },
    });
    expect(skipped.map(({ reason }) => reason)).toEqual(reasons);
  });

  test("is asked about changed components only", () => {
    const reactCompilerErrorsIn = jest.fn(() => []);
    convert(`${source}\nexport const Other = () => null;`, {
      flags: { "react-compiler": true },
      project: { reactCompilerErrorsIn },
    });
    expect(reactCompilerErrorsIn.mock.calls).toEqual([
      [expect.any(String), expect.not.stringContaining("Other")],
    ]);
  });

  test("gets no useState in a Server Component", () => {
    const filling = file(
      "{ id }",
      "const seen = memo.seen(new Set(), []);",
      "seen.add(id);",
      "return <b>{seen.size}</b>;",
    );
    const outputOf = (text) => convert(text, { flags: { "react-compiler": true } }).output;
    expect(outputOf(filling)).toContain("useState(");
    expect(outputOf(`import "server-only";\n${filling}`)).not.toContain("useState");
  });
});
