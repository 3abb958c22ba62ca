const fs = require("node:fs");
const path = require("node:path");
const { RULES } = require("../../dist/transforms/check/find-problems");
const { run } = require("../support/codemod");

const PAGE = fs.readFileSync(path.join(__dirname, "../../docs/check.md"), "utf8");
const EXAMPLES = new Map(
  [...PAGE.matchAll(/^\| `([a-z-]+)` \| `(.+?)`/gm)].map(([, name, code]) => [name, code]),
);

/** What an example takes for granted, if that is more than a component with the hook. */
const SETTINGS = {
  "unlisted-field": { imports: 'import "mobx";' },
  "undeclared-key": { hook: 'const memo = useInlineMemo("open");' },
  "missing-hook": { hook: "" },
  "stale-runtime": { project: { hasStaleRuntime: () => true } },
  "old-runtime": { project: { runtimeAgeFor: () => ({ kind: "old", why: "", remedy: "" }) } },
};

test("docs/check.md has a row for each finding", () => {
  expect([...EXAMPLES.keys()]).toEqual(RULES.map(({ name }) => name));
});

test.each([...EXAMPLES])("the example of %s gives that finding", (name, code) => {
  const { imports = "", hook = "const memo = useInlineMemo();", project } = SETTINGS[name] ?? {};
  const source = `import useInlineMemo from "use-inline-memo"; ${imports}
function Row({ id, ui, rows, on, width }) { ${hook} return ${code}; }`;
  expect(run("check", source, { project }).findings.map(({ reason }) => reason)).toEqual([name]);
});
