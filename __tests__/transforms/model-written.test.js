// Components as a team on the library might have typed them, taken off it again. A model wrote them.
const fs = require("node:fs");
const path = require("node:path");
const { compareBehaviour } = require("../support/behaviour");
const { expectFixture, fixturesOf } = require("../support/fixtures");
const { run } = require("../support/codemod");
const { lostComments, newlyUncompiled, newPresetMessages } = require("../support/gates");
const { compileWithReactCompiler } = require("../support/react-compiler");
const { newTypeErrors, typeErrors } = require("../support/type-errors");

/** The components' own modules can be read, as in a project. */
const project = {
  resolveImport: (importer, specifier) =>
    [".ts", ".tsx"]
      .map((extension) => path.resolve(path.dirname(importer), specifier + extension))
      .find(fs.existsSync),
  readModule: (file) => ({ path: file, text: fs.readFileSync(file, "utf8") }),
};

const files = fixturesOf("model-written").map((fixture) =>
  Object.assign(fixture, {
    convert: (text) =>
      run("from-inline", text, { fileName: fixture.inputPath, project, flags: { "react-compiler": true } }),
  }),
);

test("there are at least 50 components, and React Compiler compiles nearly all of them", () => {
  const total = files.flatMap(({ input }) => input.match(/= useInlineMemo\(\)/g)).length;
  const compiled = files.flatMap(
    ({ output, inputPath }) => compileWithReactCompiler(output, inputPath).compiled,
  );
  expect(total).toBeGreaterThanOrEqual(50);
  expect(compiled.length).toBeGreaterThanOrEqual(total - 2);
});

describe.each(files)("$name", (file) => {
  const fileName = file.inputPath;

  test("gives the expected output and skips", () => expectFixture(file));

  test("renders the same", () => {
    const { before } = compareBehaviour(file.input, file.output, { fileName });
    expect(before.renders).toBeGreaterThan(0);
  });

  test("passes strict TypeScript, the lint preset and React Compiler as before", () => {
    const { input, output } = file;
    expect(typeErrors(input, fileName)).toEqual([]);
    expect(newTypeErrors(input, output, fileName)).toEqual([]);
    expect(newPresetMessages(input, output, fileName)).toEqual([]);
    expect(newlyUncompiled(input, output, fileName)).toEqual([]);
    expect(lostComments(input, output, fileName)).toEqual([]);
  });
});
