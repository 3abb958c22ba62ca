const { INLINE, WITH_HOOK, copies, scratch } = require("./scratch");

const EDITED = `${WITH_HOOK}// Edited.\n`;

describe("uncommitted changes", () => {
  test("staged or not, they keep a file from being overwritten without --force", () => {
    const dirty = ["app/[id] é.jsx", "app/staged.jsx"];
    const folder = scratch(copies([...dirty, "app/clean.jsx"])).commit();
    folder.write({ ...copies(dirty, EDITED), "app/untracked.jsx": WITH_HOOK });
    folder.git("add", "app/staged.jsx");

    const dry = folder.json("to-inline . --dry", { cwd: "app" });
    expect(dry).toMatchObject({ status: 0, summary: { changed: 4 } });
    expect(dry.stderr).toMatch(/staged\.jsx: .*uncommitted/);

    const real = folder.json("to-inline app");
    expect(real).toMatchObject({ status: 2, changed: ["app/clean.jsx", "app/untracked.jsx"] });
    expect(real.errors).toEqual(copies(dirty, expect.stringContaining("--force")));
    expect(dirty.map(folder.read)).toEqual([EDITED, EDITED]);

    expect(folder.json("to-inline app --force")).toMatchObject({ status: 0, changed: dirty });
    expect(folder.read("app/staged.jsx")).toBe(`${INLINE}// Edited.\n`);
  });

  test("are found among many files, and from outside the repository", () => {
    const folder = scratch(copies(Array.from({ length: 60 }, (_, index) => `${index}.jsx`))).commit();
    folder.write({ "7.jsx": EDITED });
    const { errors, summary } = scratch().json(["to-inline", folder.at(".")]);
    expect(Object.keys(errors)).toEqual([expect.stringMatching(/\/7\.jsx$/)]);
    expect(summary.changed).toBe(59);
  });

  test("are assumed when git cannot be asked", () => {
    const folder = scratch({ "a.jsx": WITH_HOOK }).commit();
    const result = folder.json("to-inline .", { env: { PATH: folder.at("nowhere") } });
    expect(result.errors["a.jsx"]).toMatch(/git could not be started.*--force/);
    expect(folder.read("a.jsx")).toBe(WITH_HOOK);
  });
});

describe("--since", () => {
  function branched() {
    const names = ["same", "on-main", "committed", "staged", "unstaged", "old-name", "deleted"];
    const folder = scratch(copies(names.map((name) => `src/${name}.jsx`))).commit();
    folder.git("branch", "feature");
    folder.write({ "src/on-main.jsx": EDITED });
    folder.commit().git("checkout", "feature");
    folder.write({ "src/committed.jsx": EDITED });
    folder.git("mv", "src/old-name.jsx", "src/new name é.jsx");
    folder.git("rm", "src/deleted.jsx");
    return folder.commit();
  }

  test("takes every kind of change since the merge base, and none from the other side", () => {
    const folder = branched();
    folder.write(copies(["src/staged.jsx", "src/unstaged.jsx", "src/untracked.jsx", "outside.jsx"], EDITED));
    folder.git("add", "src/staged.jsx");
    const result = folder.json("to-inline . --dry --since main", { cwd: "src" });
    expect(result.changed).toEqual([
      "committed.jsx",
      "new name é.jsx",
      "staged.jsx",
      "unstaged.jsx",
      "untracked.jsx",
    ]);
    expect(result.summary.files).toBe(5);
  });

  test("passes when nothing has changed", () => {
    const result = branched().json("to-inline src --dry --fail-on-change --since HEAD");
    expect(result).toMatchObject({ status: 0, summary: { files: 0 } });
  });

  test.each([
    ["--since=nowhere", 'does not know the ref "nowhere"'],
    ["--since=--output=leak", "takes a git ref"],
  ])("%s is an error", (flag, message) => {
    const folder = branched();
    expect(folder.run(["to-inline", "src", flag])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(folder.git("status", "--porcelain")).toBe("");
  });

  test("says how to deepen a shallow clone", () => {
    const clone = scratch();
    clone.git("clone", "--depth=1", "--no-single-branch", `file://${branched().at(".")}`, ".");
    const result = clone.run("to-inline src --since origin/main");
    expect(result).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no merge base.*shallow.*fetch-depth/),
    });
  });

  test("needs a repository", () => {
    const result = scratch({ "a.jsx": WITH_HOOK }).run("to-inline . --since main");
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("not in a git repository") });
  });
});

test("info/exclude counts in a linked worktree", () => {
  const main = scratch({ "a.jsx": WITH_HOOK }).commit();
  const linked = scratch();
  main.git("worktree", "add", linked.at("tree"));
  main.write({ ".git/info/exclude": "draft.jsx\n" });
  linked.write({ "tree/draft.jsx": WITH_HOOK });
  expect(linked.json("to-inline . --dry", { cwd: "tree" }).changed).toEqual(["a.jsx"]);
});
