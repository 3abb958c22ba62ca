const fs = require("node:fs");
const path = require("node:path");
const fc = require("fast-check");
const { file, print, report, rewrite } = require("./reports");
const { contentsOf, folderWith, git } = require("./scratch");

const patchFor = (before, after, options) =>
  print("diff", report([file("a.js", { rewrite: rewrite(before, after) })]), options);
const editedLines = (patch) => String(patch).match(/^[-+](?![-+]{2} )/gm).length;

function expectApplies(before, after) {
  const directory = folderWith({ "a.js": before });
  const patch = patchFor(before, after);
  git(directory, ["apply"], patch);
  expect(contentsOf(directory)["a.js"] === after).toBe(true);
  return patch;
}

test("prints a unified diff with three lines of context", () => {
  expect(String(patchFor("1\n2\n3\n4\n5\n6", "1\n2\n3\n4\nfive\n6"))).toBe(`diff --git a/a.js b/a.js
--- a/a.js
+++ b/a.js
@@ -2,5 +2,5 @@
 2
 3
 4
-5
+five
 6
\\ No newline at end of file
`);
});

test("is empty when nothing would be written", () => {
  expect(
    print("diff", report([file("a.js", { error: "Read-only.", rewrite: rewrite("a", "b") })])),
  ).toHaveLength(0);
});

test("git apply gives the exact bytes, for any name, encoding and line ends", () => {
  const encodings = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(text, "latin1"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  ];
  const lookalikes = [
    "-- a/x",
    "++ b/x",
    "@@ -1 +1 @@",
    "\\ No newline at end of file",
    "diff --git a/x b/x",
  ];
  const line = fc
    .tuple(
      fc.oneof(
        fc.constantFrom("", " ", "}", "é\u010a", "\x1b[2J", "\0", ...lookalikes),
        fc.nat(50).map(String),
      ),
      fc.constantFrom("\n", "\n", "\r\n", "\r", ""),
    )
    .map((parts) => parts.join(""));
  const editedLine = fc.oneof(
    { weight: 6, arbitrary: line.map((text) => [text, text]) },
    fc.tuple(line, line),
    line.map((text) => [text, ""]),
    line.map((text) => ["", text]),
  );
  const namePiece = fc.constantFrom(
    ..."aé日😀 \"'\\\n\r\t\x1b\u202e-*",
    "##[",
    " b",
    "x/y",
    " 2020-01-01 00:00:00",
  );
  const entry = fc.record({
    name: fc.array(namePiece, { maxLength: 5 }).map((pieces) => pieces.join("")),
    lines: fc.array(editedLine, { maxLength: 40, size: "max" }),
    encode: fc.constantFrom(...encodings),
    created: fc.nat(5).map((value) => value === 0),
  });
  fc.assert(
    fc.property(fc.array(entry, { minLength: 8, maxLength: 8 }), fc.boolean(), (entries, inRepository) => {
      const [before, after, files, setup] = [{}, {}, [], []];
      entries.forEach(({ name: ending, lines, encode, created }, index) => {
        const name = index + ending;
        const [old, fresh] = [0, 1].map((side) => encode(lines.map((pair) => pair[side]).join("")));
        after[name] = fresh.toString("latin1");
        if (created) setup.push({ path: name, action: "create", rewrite: rewrite(null, fresh) });
        else files.push(file(name, { rewrite: rewrite((before[name] = old), fresh) }));
      });
      const directory = folderWith(before);
      if (inRepository) git(directory, ["init"]);
      git(directory, ["apply"], print("diff", report(files, { setup })));
      expect(contentsOf(directory)).toEqual(after);
    }),
    { seed: 5, numRuns: 100 },
  );
});

test("an executable file stays so, with no warning", () => {
  const directory = folderWith({ "a.js": "a\n" });
  fs.chmodSync(path.join(directory, "a.js"), 0o755);
  git(directory, ["init"]);
  expect(git(directory, ["apply"], patchFor("a\n", "b\n"))).toBe("");
  expect(fs.statSync(path.join(directory, "a.js")).mode & 0o100).toBe(0o100);
});

describe("a run in a subdirectory", () => {
  const files = [file("a.js", { rewrite: rewrite("a\n", "b\n") })];
  const setup = [{ path: "../vendor/index.js", action: "create", rewrite: rewrite(null, "c\n") }];

  test.each(["", "app"])("applies in %j of the repository", (where) => {
    const root = folderWith({ "app/a.js": "a\n" });
    git(root, ["init"]);
    git(path.join(root, where), ["apply"], print("diff", report(files, { pathFromGitRoot: "app/" })));
    expect(contentsOf(root)).toEqual({ "app/a.js": "b\n" });
  });

  test("says to apply it at the root when it writes above itself", () => {
    const root = folderWith({ "app/a.js": "a\n" });
    const patch = print("diff", report(files, { setup, pathFromGitRoot: "app/" }));
    expect(String(patch)).toMatch(/^# Apply this at the repository root/);
    git(root, ["init"]);
    git(root, ["apply"], patch);
    expect(contentsOf(root)).toEqual({ "app/a.js": "b\n", "vendor/index.js": "c\n" });
  });

  test("names the flag that git needs for that outside a repository", () => {
    const root = folderWith({ "app/a.js": "a\n" });
    const patch = print("diff", report(files, { setup }));
    expect(String(patch)).toMatch(/^# .*--unsafe-paths/);
    git(path.join(root, "app"), ["apply", "--unsafe-paths"], patch);
    expect(contentsOf(root)).toEqual({ "app/a.js": "b\n", "vendor/index.js": "c\n" });
  });
});

describe("thousands of edits in one file", () => {
  const repeat = (make) => Array.from({ length: 2000 }, (_, index) => make(index)).join("");

  test.each([
    ["between unique lines", (index) => `<Row id={${index}}\n`],
    ["between identical lines", () => "<Row\n"],
  ])("touch only the edited lines, %s", (_, opening) => {
    const rows = (prop) => repeat((index) => `${opening(index)}  style={${prop}(${index})}\n/>\n`);
    expect(editedLines(expectApplies(rows("plain"), rows("memo")))).toBe(4000);
  });

  test("still apply when no line can anchor the search", () => {
    expectApplies(
      repeat(() => "a\n") + repeat(() => "b\n"),
      repeat(() => "b\na\n"),
    );
  });
});

test("a terminal sees the escapes that a pipe receives", () => {
  expect(String(patchFor("a\n", "\x1b[2J\n"))).toContain("+\x1b[2J\n");
  expect(String(patchFor("a\n", "\x1b[2J\n", { terminal: true }))).toContain("+\\u001b[2J\n");
});
