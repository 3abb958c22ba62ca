const fs = require("node:fs");
const { INLINE, WITH_HOOK, copies, scratch } = require("./scratch");

const found = (folder, args, options) => folder.json(`to-inline --dry ${args}`, options).changed;

test("a folder yields every kind of source file, and nothing that is not the project's own source", () => {
  const sources = [
    ".storybook/a.js",
    "src/OLD.JS",
    ...["cjs", "js", "jsx", "mjs", "tsx"].map((ending) => `src/a.${ending}`),
  ];
  const withoutJsx = WITH_HOOK.replace("Save", "useSave").replace("<Button onClick={press} />", "{ press }");
  const packed = "var a=useMemo(function(){return b(c,d)},[c,d]);";
  const folder = scratch({
    ...copies(sources),
    ...copies(["src/b.cts", "src/b.mts", "src/b.ts"], withoutJsx),
    ...copies(["node_modules/x/a.js", "src/node_modules/a.js", "vendor/use-inline-memo/a.js", ".yarn/a.cjs"]),
    ...copies(["src/a.d.ts", "src/a.d.mts", "src/a.min.js", "src/a.md"]),
    "src/bundle.js": `/*! licence */\n${packed.repeat(50)}`,
    "src/icon.js": `${WITH_HOOK}export const path = "${"M1,2L3,4".repeat(500)}";\n`,
  });
  const result = folder.json("to-inline . --dry");
  expect(result.changed).toEqual(expect.arrayContaining([...sources, "src/icon.js"]));
  expect(result.summary).toMatchObject({ files: sources.length + 4, errors: 0 });
  expect(result.stderr).toContain("src/bundle.js: it is minified");
});

test(".gitignore counts at every level, above the working directory too, as it does for git", () => {
  const names =
    "a b.gen keep.gen Dist/a dist/a build/a ui/build/a ui/build/b.gen ui/a ui/local ui/deep/local top secret";
  const folder = scratch({
    ...copies(names.split(" ").map((name) => `app/${name}.jsx`)),
    ".gitignore": "\uFEFF*.gen.jsx\r\ndist/\r\nbuild/\r\n/app/top.jsx\r\n",
    "app/.gitignore": "!keep.gen.jsx\n!dist/a.jsx\n",
    "app/ui/.gitignore": "/local.jsx\n!build/\n",
  });
  folder.git("init");
  folder.write({ ".git/info/exclude": "secret.jsx\n" });
  const byGit = folder
    .git("-C", "app", "ls-files", "--others", "--exclude-standard", "*.jsx")
    .trim()
    .split("\n");
  expect(byGit).toContain("ui/build/a.jsx");
  expect(found(folder, ".", { cwd: "app" })).toEqual(byGit);
});

test("an ignored folder is passed over when named, but not when it is the working directory", () => {
  const folder = scratch({ ".gitignore": "tmp/\n", "tmp/a.jsx": WITH_HOOK });
  const named = folder.run("to-inline tmp");
  expect(named).toMatchObject({ status: 2, stderr: expect.stringContaining("matched by .gitignore") });
  expect(found(folder, ".", { cwd: "tmp" })).toEqual(["a.jsx"]);
});

test.each([
  ["app/[id]/(main)/page.jsx", ["app/[id]/(main)/page.jsx"]],
  ["app/[id]/**/*.jsx", ["app/[id]/(main)/page.jsx"]],
  ["app/**/(main)/*.jsx", ["app/[id]/(main)/page.jsx"]],
  ["app/{i,x}/*", ["app/i/main/page.jsx"]],
  ["2024 ./2024/ 2024/a.jsx 2*/*.jsx", ["2024/a.jsx"]],
  [". --ignore app/[id] --ignore 2024", ["app/i/main/page.jsx"]],
  ["--ignore **/main/** --ignore a.* .", ["app/[id]/(main)/page.jsx"]],
])("%s selects %j", (args, expected) => {
  const folder = scratch(copies(["app/[id]/(main)/page.jsx", "app/i/main/page.jsx", "2024/a.jsx"]));
  expect(folder.json(`to-inline --dry ${args}`)).toMatchObject({
    changed: expected,
    summary: { files: expected.length },
  });
});

test.each([
  "missing",
  "src/*.tsx",
  "empty",
  "src/a.jsx/b",
  "src missing",
  "node_modules/a.jsx",
  "src --ignore src",
])("%s is an error that says so", (args) => {
  const folder = scratch({ ...copies(["src/a.jsx", "node_modules/a.jsx"]), "empty/a.txt": "" });
  const result = folder.run(`to-inline ${args}`);
  expect(result).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("No source file matches"),
  });
  expect(folder.read("src/a.jsx")).toBe(WITH_HOOK);
});

test("links are followed only when named, and stay links", () => {
  const folder = scratch(copies(["src/a.jsx", "common/b.jsx"]));
  const links = {
    loop: ".",
    up: "..",
    self: "self",
    "dead.jsx": "gone",
    "alias.jsx": "a.jsx",
    "b.jsx": "../common/b.jsx",
  };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, folder.at(`src/${name}`));

  const walked = folder.json("to-inline src --dry");
  expect(walked).toMatchObject({ status: 0, changed: ["src/a.jsx"] });
  expect(walked.stderr.match(/Passed over \S+/g)).toEqual(["Passed over src/b.jsx:"]);

  expect(folder.json("to-inline src/b.jsx src/alias.jsx src/loop").changed).toEqual([
    "common/b.jsx",
    "src/a.jsx",
  ]);
  expect(fs.readlinkSync(folder.at("src/b.jsx"))).toBe("../common/b.jsx");
  expect(folder.read("common/b.jsx")).toBe(INLINE);
});

test("modes are kept, and a read-only file is refused even with --force", () => {
  const modes = { "executable.jsx": 0o755, "open.jsx": 0o666, "private.jsx": 0o600, "read-only.jsx": 0o444 };
  const folder = scratch(copies(Object.keys(modes)));
  for (const [name, mode] of Object.entries(modes)) fs.chmodSync(folder.at(name), mode);
  const result = folder.json("to-inline . --force");
  expect(result).toMatchObject({ status: 2, summary: { changed: 3 } });
  expect(result.errors).toEqual({ "read-only.jsx": expect.stringContaining("read-only") });
  for (const [name, mode] of Object.entries(modes)) {
    expect(fs.statSync(folder.at(name)).mode & 0o777).toBe(mode);
  }
  expect(folder.read("read-only.jsx")).toBe(WITH_HOOK);
});
