// A site in doubt that no compiler answers for is counted, explained and marked.
const { JSX_TYPES, KIT, pageUsing, sitesOf, tsconfig, typedProject } = require("./typed-project");

const APP = {
  ...KIT,
  "src/jsx.d.ts": JSX_TYPES,
  "src/Page.tsx": pageUsing("kit"),
  "src/Sure.tsx": "export const Sure = () => <Box style={{ top: 0 }} />;\n",
};
const CONFIG = { "tsconfig.json": tsconfig() };

test.each([
  ["types-off", 7, CONFIG, " --types off"],
  ["no-typescript", undefined, CONFIG, ""],
  ["no-tsconfig", 7, {}, ""],
  ["compiler-failed", 7, { "tsconfig.json": '{ "extends": "./missing.json" }' }, ""],
  ["unresolved-import", 7, { ...CONFIG, "src/Page.tsx": pageUsing("missing") }, ""],
])("%s", (cause, version, files, flags) => {
  const report = typedProject(version, { ...APP, ...files }).json(`wrap-props src --dry${flags}`);
  expect(sitesOf(report)).toEqual(["boxStyle", `selectChange ${cause}`, `selectOpen ${cause}`]);
  expect(report).toMatchObject({ status: 0, summary: { unchecked: 2 }, unchecked: [{ cause, sites: 2 }] });
  expect(/could not check tsconfig\.json: .*missing\.json/.test(report.stderr)).toBe(
    cause === "compiler-failed",
  );
});

test.each([
  ["text", /src\/Page\.tsx:4:44 {2}Page {2}selectChange .* unchecked: types-off/],
  ["markdown", "- `src/Page.tsx:4:44` `Page` `selectChange` — **types-off**"],
  ["github", "line=4,col=44,title=wrap-props (unchecked%3A types-off)"],
  ["diff", "#   src/Page.tsx:4:44\n"],
])("the %s report", (format, mark) => {
  const project = typedProject(undefined, APP).commit();
  const { stdout } = project.run(`wrap-props src --dry --types off --format ${format}`);
  expect(stdout).toContain("2 sites in doubt were not type-checked. `--types off` asks no compiler.");
  expect(stdout).toMatch(mark);
  if (format !== "diff") return;
  project.write({ "change.patch": stdout });
  project.git("apply", "change.patch");
  expect(project.read("src/Page.tsx")).toContain("memo.selectChange(");
});

test("a site that is skipped on a guess is listed without --verbose", () => {
  const project = typedProject(undefined, {
    ...APP,
    "src/Page.tsx": pageUsing("./select"),
    "src/select.ts": "export function Select<T>(props: { options: T[] }) { return null; }\n",
  });
  expect(project.run("wrap-props src --dry").stdout).toContain(
    "src/Page.tsx:4:44  Page  skipped: unspellable-type  unchecked: no-tsconfig",
  );
});

test("a terminal shows progress while the compiler works", () => {
  const project = typedProject(7, { ...APP, ...CONFIG, "src/Other.tsx": pageUsing("kit") });
  const { stderr } = project.run("wrap-props src --dry", {
    fault: ["pretendTerminal"],
    env: { TERM: "xterm" },
  });
  expect(stderr).toMatch(/Asking TypeScript \d\/2 files/);
});
