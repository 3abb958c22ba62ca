const { INLINE, PACKAGE, WITH_HOOK, copies, scratch } = require("./scratch");

const ESCAPE = "\x1b[";
const MISSING_DEPENDENCY = INLINE.replace("[save, id]", "[save]");

test("a dry run reports what the real run then does, and a second run finds nothing", () => {
  const folder = scratch({ "src/Save.jsx": WITH_HOOK, "src/plain.js": "export const a = 1;\n" });
  const dry = folder.json("to-inline src --dry --fail-on-change");
  expect(dry.status).toBe(1);
  expect(dry.summary).toMatchObject({ files: 2, changed: 1, changes: 1, skipped: 0, errors: 0 });
  expect(dry.files).toMatchObject([
    { path: "src/Save.jsx", changes: [{ line: 4, component: "Save", key: "press" }] },
  ]);
  expect(dry.nextSteps[0]).toContain("without --dry");
  expect(folder.read("src/Save.jsx")).toBe(WITH_HOOK);

  const real = folder.json("to-inline src");
  expect(real).toMatchObject({
    status: 0,
    files: dry.files,
    nextSteps: [expect.stringMatching(/`exhaustive-deps`.* check`/)],
  });
  expect(folder.read("src/Save.jsx")).toBe(INLINE);
  expect(folder.json("to-inline src --dry --fail-on-change")).toMatchObject({ status: 0, files: [] });
});

test("a file that does not parse is named with its line, and the others go on", () => {
  const broken = `${WITH_HOOK}const = ;\n`;
  const folder = scratch({ "a.jsx": broken, "b.jsx": WITH_HOOK });
  const patch = folder.run("to-inline . --dry --format diff --fail-on-change");
  expect(patch.status).toBe(2);
  expect(patch.stderr).toMatch(/a\.jsx:7:7: Cannot parse/);
  expect(folder.json("to-inline .")).toMatchObject({
    status: 2,
    changed: ["b.jsx"],
    errors: { "a.jsx": expect.stringContaining("7") },
  });
  expect(folder.read("a.jsx")).toBe(broken);
});

test("check exits with 1 while a finding is left unfixed", () => {
  const folder = scratch({ "a.jsx": MISSING_DEPENDENCY });
  expect(folder.json("check .")).toMatchObject({ status: 1, summary: { findings: 1, changed: 0 } });
  expect(folder.json("check . --fix")).toMatchObject({ status: 0, changed: ["a.jsx"] });
  expect(folder.json("check .")).toMatchObject({ status: 0, summary: { findings: 0 } });
});

test("a repair that could not be written does not count as fixed", () => {
  const folder = scratch({ "a.jsx": INLINE }).commit();
  folder.write({ "a.jsx": MISSING_DEPENDENCY });
  expect(folder.json("check . --fix")).toMatchObject({
    status: 2,
    files: [{ changes: [], findings: [{ fixed: false }] }],
  });
});

test("colour and progress are for terminals only", () => {
  const folder = scratch({ ...PACKAGE, ...copies(["a.jsx", "b.jsx"]) });
  const piped = folder.run("to-inline . --dry", { env: { FORCE_COLOR: "1", CI: "1" } });
  expect(piped.stdout).toContain("a.jsx:4:");
  expect(piped.stdout).not.toContain(ESCAPE);
  expect(piped.stderr).toBe("");

  const fault = ["pretendTerminal"];
  const terminal = folder.run("to-inline . --dry", { fault, env: { TERM: "xterm" } });
  expect(terminal.stdout).toContain(ESCAPE);
  expect(terminal.stderr).toContain("Analysing 0/2 files");
  expect(folder.run("to-inline . --dry", { fault, env: { TERM: "xterm", NO_COLOR: "1" } }).stdout).toBe(
    piped.stdout,
  );
});

test("a file's name cannot steer the terminal from a notice", () => {
  const { stderr } = scratch().run(["check", `${ESCAPE}2J\n::error::x`]);
  expect(stderr).toContain("No source file matches");
  expect(stderr).not.toContain(ESCAPE);
  expect(stderr.trimEnd()).not.toContain("\n");
});

test("a run with nothing to parse loads none of the libraries that are loaded on demand", () => {
  const folder = scratch({ "a.js": "export const a = 1;\n" });
  expect(folder.run("migrate .", { fault: ["listModules", "modules"] }).status).toBe(0);
  expect(folder.read("modules")).toContain("yargs");
  expect(folder.read("modules")).not.toMatch(
    /node_modules.(?:recast|jscodeshift|hermes-parser|yaml|typescript)/,
  );
});

test("the report and the files are the same for any --jobs", () => {
  const names = Array.from({ length: 60 }, (_, index) => `src/${index}.jsx`);
  const files = { ...PACKAGE, ...copies(names), "src/broken.jsx": `${WITH_HOOK}}` };
  const runWith = (jobs, fault) => {
    const folder = scratch(files);
    const { stdout, stderr, status } = folder.run(`to-inline src --format markdown --jobs ${jobs}`, {
      fault,
    });
    expect(folder.has("worker-ran")).toBe(jobs > 1);
    return { stdout, stderr, status, sources: names.map(folder.read) };
  };
  const alone = runWith(1);
  expect(alone.sources).toEqual(names.map(() => INLINE));
  expect(runWith(3, ["letWorkerGoFirst", "worker-ran"])).toEqual(alone);
});

test("workers start by themselves only for much work", () => {
  const { threadCountFor } = require("../../dist/bin/threads/process-files");
  const candidates = (count) => Array.from({ length: count }, () => ({ file: "a.jsx", size: 5000 }));
  expect(threadCountFor(candidates(50), undefined, false)).toBe(1);
  expect(threadCountFor(candidates(20_000), undefined, false)).toBe(
    Math.min(4, require("node:os").availableParallelism()),
  );
  expect(threadCountFor(candidates(2), 8, false)).toBe(2);
});
