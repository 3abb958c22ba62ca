// The copies under __testfixtures__/runtime are what the releases wrote.
const fs = require("node:fs");
const path = require("node:path");
const { INLINE, PACKAGE, PUBLISHED_PACKAGE, ROOT, WITH_HOOK, scratch } = require("./scratch");

const VENDORED = "vendor/use-inline-memo";
const DEPENDENT = { "package.json": `{ "dependencies": { "use-inline-memo": "file:${VENDORED}" } }\n` };

function releasedAt(folder, release, only = "") {
  const from = path.join(ROOT, "__testfixtures__/runtime", release);
  const names = fs.readdirSync(from).filter((name) => name.endsWith(only));
  return Object.fromEntries(
    names.map((name) => [`${folder}/${name}`, fs.readFileSync(path.join(from, name), "utf8")]),
  );
}

const SORTS = `import { useMemo } from "react";

export function List({ rows }) {
  const sorted = useMemo(() => rows.toSorted(), [rows]);
  return <Table rows={sorted} />;
}
`;
const lazyCallOn = (specifier) =>
  INLINE.replace("use-inline-memo", specifier).replace("press(", "press.lazy(() => ");

const vendored = (release) => ({
  name: `the vendored ${release}`,
  files: { ...DEPENDENT, ...releasedAt(VENDORED, release) },
  runtime: `${VENDORED}/index.js`,
  specifier: "use-inline-memo",
});
const source = (extension) => ({
  name: `the source file of 0.2.2 in ${extension}`,
  files: { ...PACKAGE, ...releasedAt("src", "0.2.2-source", extension) },
  runtime: `src/useInlineMemo.${extension}`,
  specifier: "./useInlineMemo",
});
const skipsOf = ({ files }) => files.flatMap(({ skipped }) => skipped);

describe.each([vendored("0.2.1"), vendored("0.2.2"), source("js"), source("ts")])(
  "$name",
  ({ files, runtime, specifier }) => {
    test("is updated by a run that writes a lazy call", () => {
      const folder = scratch({ ...files, "src/a.jsx": SORTS });
      const report = folder.json("migrate src --lazy");
      expect(report.setup).toContainEqual({ path: runtime, action: "update" });
      expect(folder.read("src/a.jsx")).toContain("memo.sorted.lazy(");
      expect(folder.read(runtime)).toContain("function lazy(");
      expect(folder.json("check src")).toMatchObject({ status: 0, nextSteps: [] });
    });

    test("stays once it is edited, and the site is skipped with the reason", () => {
      const edited = `${files[runtime]}\nconsole.log("mine");\n`;
      const folder = scratch({ ...files, [runtime]: edited, "src/a.jsx": SORTS });
      expect(skipsOf(folder.json("migrate src --lazy"))).toMatchObject([
        { reason: "old-runtime", message: expect.stringContaining("edited") },
      ]);
      expect([folder.read(runtime), folder.read("src/a.jsx")]).toEqual([edited, SORTS]);
    });

    test("is reported by check where a file has a new call", () => {
      const folder = scratch({ ...files, "src/a.jsx": lazyCallOn(specifier) });
      expect(folder.json("check src")).toMatchObject({
        status: 1,
        files: [{ findings: [{ reason: "old-runtime" }] }],
      });
    });
  },
);

test.each([vendored("0.2.2"), source("js")])("$name is left in peace without a new call", ({ files }) => {
  const folder = scratch({ ...files, "src/a.jsx": WITH_HOOK });
  expect(folder.json("migrate src --lazy")).toMatchObject({
    changed: ["src/a.jsx"],
    setup: [],
    nextSteps: [expect.stringContaining("exhaustive-deps")],
  });
  expect(folder.json("check src")).toMatchObject({ status: 0, nextSteps: [], stderr: "" });
});

test.each([
  ["--no-setup", vendored("0.2.2").files, "--no-setup", "holds runtime 0.2.2"],
  ["the published 0.2.0", PUBLISHED_PACKAGE, "--allow stale-runtime", "published"],
  ["a module of the project's own", PACKAGE, "--import-source @/memo", "`@/memo` is not known"],
])("a lazy call is skipped with %s", (_name, files, flags, cause) => {
  const report = scratch({ ...files, "src/a.jsx": SORTS }).json(`migrate src --lazy ${flags}`);
  expect(report).toMatchObject({ changed: [], setup: [] });
  expect(skipsOf(report)).toMatchObject([{ reason: "old-runtime", message: expect.stringContaining(cause) }]);
});

test("check reports an installed copy that lags behind the vendored one", () => {
  const installed = releasedAt("node_modules/use-inline-memo", "0.2.2");
  const folder = scratch({ ...vendored("0.2.2").files, ...installed, "src/a.jsx": SORTS });
  expect(folder.json("migrate src --lazy").nextSteps[0]).toContain("`npm install`");
  expect(folder.json("check src").files[0].findings).toMatchObject([
    { reason: "old-runtime", message: expect.stringContaining("node_modules") },
  ]);
});

test("the runtime that counts is the one that the hook comes from", () => {
  const call = lazyCallOn("../ui/useInlineMemo");
  const folder = scratch({
    "ui/package.json": PACKAGE["package.json"],
    ...releasedAt("ui", "0.2.2-source", "js"),
    "app/package.json": PACKAGE["package.json"],
    "app/a.jsx": call,
    "app/b.jsx": SORTS.replace("\n\n", '\nimport useInlineMemo from "../ui/useInlineMemo";\n\n'),
  });
  expect(folder.json("check app").files[0].findings).toMatchObject([{ reason: "old-runtime" }]);
  expect(skipsOf(folder.json("migrate app/b.jsx --lazy"))).toMatchObject([{ reason: "old-runtime" }]);
});
