const fs = require("node:fs");
const path = require("node:path");
const { applyTransform, defineTest, runInlineTest } = require("jscodeshift/dist/testUtils");
const { DESCRIPTORS } = require("../../dist/transforms/registry/registry");
const { INLINE, PACKAGE, ROOT, WITH_HOOK, scratch } = require("../command/scratch");
const { fixturesOf } = require("../support/fixtures");
const { installed } = require("../support/packages");

const JSCODESHIFT = installed("jscodeshift/bin/jscodeshift.js");
const TYPED = "export const size: number = 1;\r\n";

const moduleOf = (name) => require(`inline-memo-codemod/transforms/${name}`);

function shift(project, name, flags) {
  const transform = require.resolve(`inline-memo-codemod/transforms/${name}`);
  // Outside node_modules, jscodeshift would first compile the built transform again.
  return project.spawn(process.execPath, [
    JSCODESHIFT,
    "-t",
    transform,
    "src",
    "--no-babel",
    "--run-in-band",
    ...flags,
  ]);
}

test.each([
  ["to-inline", WITH_HOOK, ["--explicit-keys=true"]],
  ["wrap-props", "export const Row = ({ id }) => <p style={{ id }} />;\n", ["--targets=all"]],
  ["migrate", WITH_HOOK.replace("<Button", "<Button style={{ id }}"), []],
  ["from-inline", INLINE, []],
  ["check", INLINE.replace(/.*useInlineMemo.*\n/g, ""), ["--fix=true", "--import-source=./memo"]],
])("jscodeshift -t %s writes the bytes of the command", (name, source, flags) => {
  const files = { ...PACKAGE, "src/Row.tsx": `\uFEFF${source.replaceAll("\n", "\r\n")}${TYPED}` };
  const [ours, theirs] = [scratch(files), scratch(files)];
  ours.run([name, "src", ...flags]);
  shift(theirs, name, flags);
  expect(ours.read("src/Row.tsx")).not.toBe(files["src/Row.tsx"]);
  expect(theirs.read("src/Row.tsx")).toBe(ours.read("src/Row.tsx"));
});

test("it names an option that it does not know, once, and none of jscodeshift's", () => {
  const project = scratch({ ...PACKAGE, "src/A.jsx": WITH_HOOK, "src/B.jsx": WITH_HOOK });
  const own = ["--dry", "--parser=tsx", "--ignore-pattern=old", "--fail-on-error", "--cpus=1"];
  const { stdout } = shift(project, "to-inline", [...own, "--max-lnes=5", "--maxLines=9", "--unwrap=true"]);
  expect(stdout.match(/The to-inline module has no .*/g)).toEqual([
    "The to-inline module has no option --max-lnes, and ignores it. Did you mean --max-lines?",
    "The to-inline module has no option --unwrap, and ignores it.",
  ]);
});

test("it says that it sets no runtime up, and refuses a file that it would garble", () => {
  const latin1 = Buffer.from(`// café\n${WITH_HOOK}`, "latin1");
  const project = scratch({ ...PACKAGE, "src/A.jsx": WITH_HOOK, "src/B.jsx": latin1 });
  const { stdout } = shift(project, "to-inline", []);
  expect(stdout).toContain("sets no runtime up");
  expect(stdout).toContain("not UTF-8");
  expect(project.has("vendor")).toBe(false);
  expect(project.bytes("src/B.jsx")).toEqual(latin1);
});

// `optimize` needs all files at once.
const MODULES = DESCRIPTORS.filter(({ name }) => name !== "optimize");

test.each(MODULES)("require() of $name gives the function", ({ name }) => {
  const codemod = moduleOf(name);
  expect([typeof codemod, codemod.default, codemod.transform.name]).toEqual(["function", codemod, name]);
});

test("the declarations fit jscodeshift's types, and import no package", () => {
  const ts = require("typescript");
  const project = scratch({
    "use.ts": `import type { Transform } from "jscodeshift";
      import toInline = require("inline-memo-codemod/transforms/to-inline");
      export const transforms: Transform[] = [toInline, toInline.default];
      export const wrong: number = toInline({ source: "" });`,
  });
  fs.mkdirSync(project.at("node_modules/@types"), { recursive: true });
  fs.symlinkSync(ROOT, project.at("node_modules/inline-memo-codemod"));
  fs.symlinkSync(installed("@types/jscodeshift"), project.at("node_modules/@types/jscodeshift"));
  const program = ts.createProgram([project.at("use.ts")], {
    module: ts.ModuleKind.Node16,
    strict: true,
    types: [],
  });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(project.at("use.ts")));
  expect(errors.map(({ messageText }) => messageText)).toEqual([
    "Type 'string' is not assignable to type 'number'.",
  ]);
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(path.join(ROOT, "dist")));
  expect(ours.map(({ fileName }) => path.basename(fileName))).toEqual(["codemod.d.ts", "to-inline.d.ts"]);
});

test("api.report lists changes, skips and findings", () => {
  const reportOf = (name, source) => {
    const lines = [];
    moduleOf(name)({ source }, { report: (line) => lines.push(line) }, { importSource: "./memo" });
    return lines;
  };
  expect(reportOf("to-inline", WITH_HOOK.replace("  return", "  useCallback(save);\n  return"))).toEqual([
    "4:3 changed to `memo.press(() => save(id), [save, id])`",
    expect.stringMatching(/^5:3 skipped, unsupported-deps: The hook has no deps\. Write/),
  ]);
  expect(reportOf("check", INLINE.replace("[save, id]", "[save]"))).toEqual([
    expect.stringMatching(/^5:\d+ found, missing-dependency: .*`id`/),
  ]);
});

describe("the parser that is asked for", () => {
  const hook = (declaration) => `import { useMemo } from "react";
export function useSize(id) {
  ${declaration} = useMemo(() => ({ id }), [id]);
  return size;
}`;
  const ANNOTATED = hook("const size: Size");

  test.each([
    ["tsx", undefined, ANNOTATED, "memo.size<Size>({ id }, [id])"],
    ["flow", undefined, ANNOTATED, "memo.size(({ id }: Size), [id])"],
    ["ts", undefined, `${ANNOTATED}\nconst cast = <Size>useSize;`, "memo.size<Size>({ id }, [id])"],
    [undefined, undefined, ANNOTATED, "memo.size<Size>({ id }, [id])"],
    ["tsx", "typed.js", ANNOTATED, "memo.size<Size>({ id }, [id])"],
    [undefined, "typed.js", ANNOTATED, "memo.size(({ id }: Size), [id])"],
    ["tsx", "with-jsx.ts", `${ANNOTATED}\nconst icon = <i />;`, "memo.size<Size>({ id }, [id])"],
  ])("%s reads %s in its dialect", (parser, file, source, expected) => {
    const input = { source, path: file && path.join(ROOT, "__testfixtures__", file) };
    expect(applyTransform(moduleOf("to-inline"), {}, input, { parser })).toContain(expected);
  });

  test("--parser=tsx writes no types into plain JavaScript", () => {
    const source = INLINE.replace("() => save(id)", "(event) => save(event, id)");
    const project = scratch({
      ...PACKAGE,
      "tsconfig.json": '{ "compilerOptions": { "strict": true } }',
      "src/Plain.js": source,
      "src/Typed.js": `${source}enum A { b }\nlet c = A!;\n`,
    });
    shift(project, "from-inline", ["--parser=tsx"]);
    expect(project.read("src/Plain.js")).toContain("const press = useCallback((event) =>");
    expect(project.read("src/Typed.js")).toMatch(/const press\b.*ComponentProps<typeof Button>/);
  });
});

// defineTest finds only the extensions that it has a parser for.
const PARSERS = { ".js": "babel", ".ts": "ts", ".tsx": "tsx" };
const COMMANDS = MODULES.map(({ name }) => name).filter((name) =>
  fs.existsSync(path.join(ROOT, "__testfixtures__", name)),
);

for (const fixture of COMMANDS.flatMap((command) => fixturesOf(command))) {
  const { command, flags, inputPath } = fixture;
  const { name, ext } = path.parse(fixture.name);
  if (ext in PARSERS) {
    const testOptions = { parser: PARSERS[ext] };
    defineTest(
      path.dirname(__dirname),
      `dist/transforms/${command}`,
      flags,
      `${command}/${name}`,
      testOptions,
    );
  } else {
    test(`${command} transforms ${fixture.name}`, () => {
      runInlineTest(moduleOf(command), flags, { path: inputPath, source: fixture.input }, fixture.output);
    });
  }
}
