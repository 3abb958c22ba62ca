const { createDiskProject } = require("../../dist/project/disk-project");
const { readOptions } = require("../../dist/transforms/plan/options");
const { WITH_HOOK, copies, scratch } = require("../command/scratch");
const { run } = require("../support/codemod");
const { reactToolFaults } = require("../support/gates");

const WITH_COMPILER = { reactCompilerUseFor: () => "compiler" };
const HEADER = `import { useCallback, useRef, useState } from "react";
import { Button, send, useBox } from "./parts";
let count = 0;
const stamp = () => Date.now();
`;

/** One component for each handler, so that a single run of the compiler judges them all. */
function sourceWith(handlers, command) {
  const components = handlers.map(([handler, deps, above = ""], index) => {
    const [hook, prop] =
      command === "to-inline"
        ? [`const press = useCallback(${handler}, [${deps}]);`, "press"]
        : ["", handler];
    return `export function Row${index}({ id, inputRef }) {\n  ${above}\n  ${hook}\n  return <Button onClick={${prop}} />;\n}\n`;
  });
  return HEADER + components.join("");
}

const REJECTED = [
  ["() => box.current.focus()", "", "const box = useRef();"],
  ["() => send(box)", "", "const box = useRef();"],
  ["() => inputRef.current.focus()", "inputRef"],
  ["() => send(box)", "box", "const box = useBox(); send(<a ref={box} />);"],
  [
    "() => focus()",
    "focus",
    "const box = useRef(); const focus = useCallback(() => box.current.focus(), []);",
  ],
  ["() => { count = id; }", "id"],
  ["() => { document.title = id; }", "id"],
  ["() => { const page = document.body; page.title = id; }", "id"],
  ["() => send(Date.now())", ""],
  ["async () => send(await id, Math.random())", "id"],
];

const ACCEPTED = [
  ["() => send(id)", "id"],
  ["() => setOpen(id)", "id", "const [, setOpen] = useState();"],
  ["() => send(inputRef)", "inputRef"],
  ["() => send(id.current)", "id"],
  ["(event) => { event.target.value = id; }", "id"],
  ["() => { let sum = count; sum += id; send(sum); }", "id"],
  ["() => send(stamp(), new Date())", ""],
];

describe.each(["to-inline", "wrap-props"])("%s", (command) => {
  const convert = (source, project) => run(command, source, { fileName: "Rows.jsx", project });
  const namesIn = (entries) => [...new Set(entries.map(({ component }) => component))];
  const rows = (handlers) => handlers.map((_, index) => `Row${index}`);

  test("leaves the handlers that the compiler or its lint rules would reject", () => {
    const source = sourceWith(REJECTED, command);
    const { output, skipped } = convert(source, WITH_COMPILER);
    expect(namesIn(skipped.filter(({ reason }) => reason === "react-compiler"))).toEqual(rows(REJECTED));
    expect(output).toBe(source);

    const unguarded = convert(source).output;
    const rowAt = (line) =>
      unguarded
        .split("\n", line)
        .join()
        .match(/Row\d+/g)
        .at(-1);
    const faults = reactToolFaults(source, unguarded, "Rows.jsx");
    expect([...new Set(faults.map((fault) => rowAt(parseInt(fault))))].sort()).toEqual(rows(REJECTED));
  });

  test("converts the others, which both accept", () => {
    const source = sourceWith(ACCEPTED, command);
    const { output, changes } = convert(source, WITH_COMPILER);
    expect(namesIn(changes)).toEqual(rows(ACCEPTED));
    expect(reactToolFaults(source, output, "Rows.jsx")).toEqual([]);
  });
});

test("a call that would keep the compiler from preserving an earlier hook is not made", () => {
  const above =
    "const row = send(id); const { key } = row; const pick = useCallback(() => send(key), [key]); send(pick, pick);";
  const source = sourceWith([["() => row.open()", "row", above]], "to-inline");
  const convert = (project) => run("to-inline", source, { fileName: "Rows.jsx", project }).output;
  expect(reactToolFaults(source, convert(), "Rows.jsx").join()).toContain("could not be preserved");
  expect(convert(WITH_COMPILER)).toBe(source);
});

const manifest = (devDependencies, more) => JSON.stringify({ private: true, devDependencies, ...more });

test.each([
  ["compiler", { "app/package.json": manifest({ "babel-plugin-react-compiler": "^1.0.0" }) }],
  ["compiler", { "app/app.json": '{ "expo": { "experiments": { "reactCompiler": true } } }' }],
  [
    "lint-rules",
    { "package.json": manifest({ "eslint-plugin-react-hooks": "^7.0.1" }, { workspaces: ["app"] }) },
  ],
  [
    "lint-rules",
    {
      "app/package.json": manifest({ "eslint-config-next": "16" }),
      "node_modules/eslint-config-next/package.json":
        '{ "dependencies": { "eslint-plugin-react-hooks": "^7.0.0" } }',
    },
  ],
  [
    "lint-rules",
    {
      "app/package.json": manifest({ "eslint-plugin-react-hooks": "catalog:" }),
      "node_modules/eslint-plugin-react-hooks/package.json": '{ "version": "7.1.1" }',
    },
  ],
  [undefined, { "app/package.json": manifest({ "eslint-plugin-react-hooks": "^5.2.0" }) }],
  [undefined, { "package.json": manifest({ "babel-plugin-react-compiler": "^1.0.0" }) }],
])("a project's use of the compiler is %s with %j", (use, files) => {
  const folder = scratch({ "app/package.json": manifest({}), ...files });
  expect(createDiskProject(readOptions({})).reactCompilerUseFor(folder.at("app/a.jsx"))).toBe(use);
});

test("the command says once that the compiler does this job", () => {
  const folder = scratch({
    "package.json": manifest({ "babel-plugin-react-compiler": "^1.0.0" }),
    ...copies(["a.jsx", "b.jsx"], WITH_HOOK.replace("save(id)", "save(id, Date.now())")),
  });
  const { stderr, files } = folder.json("migrate . --dry");
  expect(stderr.match(/already does this job/g)).toHaveLength(1);
  expect(files.map(({ skipped }) => skipped[0].reason)).toEqual(["react-compiler", "react-compiler"]);
});

test("the compiler is asked about a file with a Flow component that takes a ref", () => {
  const source = `// @flow
import * as React from "react";
import useInlineMemo from "use-inline-memo";

component Field(ref?: React.RefSetter<mixed>) {
  return <input ref={ref} />;
}

export function useSizes(size: number): mixed {
  const memo = useInlineMemo();
  return memo.sizes([size], [size]);
}
`;
  const { output } = run("from-inline", source, { fileName: "Field.js", flags: { reactCompiler: true } });
  expect(output).toContain("useMemo(() => [size], [size])");
});
