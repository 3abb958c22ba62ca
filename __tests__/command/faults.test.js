const { INLINE, PACKAGE, WITH_HOOK, copies, scratch } = require("./scratch");

const NAMES = ["a.jsx", "b.jsx", "c.jsx"];
const SOURCES = NAMES.map((name) => `src/${name}`);
const LONG_COMMENT = `// ${"words ".repeat(2000)}\n`;

test.each([
  ["vendor/use-inline-memo/index.js", [WITH_HOOK, WITH_HOOK, WITH_HOOK]],
  ["app/package.json", [WITH_HOOK, WITH_HOOK, WITH_HOOK]],
  ["src/b.jsx", [INLINE, WITH_HOOK, WITH_HOOK]],
])("killed while writing %s, each file is whole and a second run finishes", (target, halfway) => {
  const sources = SOURCES.map((name) => `app/${name}`);
  const folder = scratch({ "app/package.json": PACKAGE["package.json"], ...copies(sources) }).commit();
  const untracked = () => folder.git("ls-files", "--others");
  expect(folder.run("to-inline app", { fault: ["signalBeforeRename", "SIGKILL", target] }).signal).toBe(
    "SIGKILL",
  );
  expect(sources.map(folder.read)).toEqual(halfway);
  expect(untracked()).toContain(".tmp");

  expect(folder.run("to-inline app").status).toBe(0);
  expect(sources.map(folder.read)).toEqual([INLINE, INLINE, INLINE]);
  expect(untracked()).not.toContain(".tmp");
  expect(folder.run("setup --dry --fail-on-change", { cwd: "app" }).status).toBe(0);
});

test("Ctrl-C stops between two files", () => {
  const folder = scratch(copies(SOURCES));
  expect(folder.run("to-inline src", { fault: ["signalBeforeRename", "SIGINT", "a.jsx"] }).signal).toBe(
    "SIGINT",
  );
  expect(folder.list("src")).toEqual(NAMES);
  expect([folder.read("src/a.jsx"), folder.read("src/c.jsx")]).toEqual([INLINE, WITH_HOOK]);
});

test("the temporary file of a run that is still going is left alone", () => {
  const other = `.inline-memo-codemod-${process.pid}.tmp`;
  const folder = scratch({ "a.jsx": WITH_HOOK, [other]: "" });
  expect(folder.run("to-inline .").status).toBe(0);
  expect(folder.list(".")).toEqual([other, "a.jsx"]);
});

// A limit on file size cuts a write short just as a full disk does, and needs no privileges.
describe("with no room", () => {
  test("a file stays wholly old, and the others go on", () => {
    const folder = scratch({ "a.jsx": WITH_HOOK + LONG_COMMENT, "b.jsx": WITH_HOOK });
    const result = folder.shell("ulimit -f 1; codemod to-inline .");
    expect(result).toMatchObject({ status: 2, stdout: expect.stringMatching(/a\.jsx\n.*Cannot write/) });
    expect(folder.list(".").map(folder.read)).toEqual([WITH_HOOK + LONG_COMMENT, INLINE]);
  });

  test("for the runtime, no source is converted", () => {
    const folder = scratch({ ...PACKAGE, "a.jsx": WITH_HOOK });
    const result = folder.shell("ulimit -f 1; codemod to-inline .");
    expect(result).toMatchObject({ status: 2, stdout: expect.stringContaining("could not be set up") });
    expect([folder.read("a.jsx"), folder.read("package.json")]).toEqual([WITH_HOOK, PACKAGE["package.json"]]);
    expect(folder.json("to-inline .")).toMatchObject({ status: 0, changed: ["a.jsx"] });
  });

  test("for the report, the run fails", () => {
    const result = scratch(PACKAGE).shell("ulimit -f 1; codemod setup --dry --format diff > patch");
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("Cannot write the report") });
  });
});

test("a file edited during the run is not overwritten", () => {
  const folder = scratch(copies(NAMES));
  const result = folder.json("to-inline . --force", { fault: ["editWhileWriting", "a.jsx", "// New.\n"] });
  expect(result).toMatchObject({
    status: 2,
    errors: { "a.jsx": expect.stringContaining("edited during the run") },
  });
  expect(folder.list(".").map(folder.read)).toEqual([`${WITH_HOOK}// New.\n`, INLINE, INLINE]);
});

test("an unexpected exception is one file's error", () => {
  const result = scratch(copies(NAMES)).json("to-inline .", { fault: ["throwInTransform", "b.jsx"] });
  expect(result).toMatchObject({
    status: 2,
    changed: ["a.jsx", "c.jsx"],
    errors: { "b.jsx": expect.stringContaining("a bug") },
  });
});

test("a crashed worker costs the one file it held, and a second run finishes", () => {
  const folder = scratch(copies(SOURCES));
  const result = folder.json("to-inline src --jobs 2", { fault: ["crashWorker", "worker-ran"] });
  expect(result).toMatchObject({ status: 2, summary: { changed: 2, errors: 1 } });
  const [[lost, message]] = Object.entries(result.errors);
  expect(message).toContain("worker thread crashed");
  expect(folder.json("to-inline src")).toMatchObject({ status: 0, changed: [lost] });
});

test("a worker that cannot start costs nothing", () => {
  const result = scratch(copies(NAMES)).json("to-inline . --jobs 3", { fault: ["crashWorkerAtStart"] });
  expect(result).toMatchObject({ status: 0, changed: NAMES });
});

test("a closed pipe is quiet, and keeps the exit code", () => {
  const folder = scratch({ ...PACKAGE, "a.jsx": WITH_HOOK });
  expect(folder.shell("set -o pipefail; codemod to-inline . --dry | true")).toMatchObject({
    status: 0,
    stderr: "",
  });
  const gate = "set -o pipefail; codemod to-inline . --no-setup --fail-on-change 2>&1 | true";
  expect(folder.shell(gate)).toMatchObject({ status: 1, stderr: "" });
  expect(folder.read("a.jsx")).toBe(INLINE);
});

test("a file over the size limit is refused, naming the limit, if it has anything to convert", () => {
  const padding = LONG_COMMENT.repeat(450);
  const result = scratch({ "big.jsx": WITH_HOOK + padding, "data.js": padding }).json("to-inline .");
  expect(result.errors).toEqual({ "big.jsx": expect.stringContaining("limit of 5 MB") });
});

test("nesting that would overflow the stack is that file's error, also in a worker", () => {
  const nest = (opener, core, closer = "") => opener.repeat(20_000) + core + closer.repeat(20_000);
  const deep = {
    "src/brackets.jsx": nest('[")", ', "", "]"),
    "src/templates.jsx": nest("`${", "a", "}`"),
    "src/tags.jsx": nest("<a>b, c", "", "</a>"),
    "src/arrows.jsx": nest("a => ", "a"),
    "src/choices.jsx": nest('a ? "b, c" : ', "d"),
    "src/else-ifs.jsx": nest("if (a) b(); // c\nelse ", "c()"),
  };
  const files = Object.entries(deep).map(([name, code]) => [name, `${WITH_HOOK}${code};\n`]);
  const folder = scratch({ ...copies(SOURCES), ...Object.fromEntries(files) });
  const { status, stdout } = folder.run("to-inline src --jobs 2");
  expect([status, stdout.match(/nested deeper than the limit/g)?.length]).toEqual([2, files.length]);
  expect(SOURCES.map(folder.read)).toEqual([INLINE, INLINE, INLINE]);
});
