// docs/skip-reasons.md repeats the table of reasons, and each of its examples is skipped for that reason.
const fs = require("node:fs");
const path = require("node:path");
const { SKIP_REASONS } = require("../dist/transforms/plan/reasons");
const { scratch } = require("./command/scratch");
const { run } = require("./support/codemod");
const { writeWastefulProfile } = require("./support/wasteful-profile");

const page = fs.readFileSync(path.join(__dirname, "../docs/skip-reasons.md"), "utf8");
const entries = [...page.matchAll(/^\*\*`([\w-]+)`\*\* (.*)\n\n```tsx\n([^]*?)\n```/gm)].map(
  ([, reason, text, example]) => ({ reason, text, example }),
);

/** What the examples' `// With …` comments stand for. */
const SETTINGS = {
  "--targets memoized": { flags: { targets: "memoized" } },
  "--complete": { flags: { complete: true } },
  "--max-lines 1": { flags: { maxLines: 1 } },
  "use-inline-memo 0.2.0 installed": { project: { hasStaleRuntime: () => true } },
  "--lazy and an edited runtime 0.2.2": {
    flags: { lazy: true },
    project: { runtimeAgeFor: () => ({ kind: "old", why: "It is edited.", remedy: "Update it." }) },
  },
  "React Compiler": { project: { reactCompilerUseFor: () => "compiler" } },
};

function sourceAround(example) {
  const hook = /\bmemo[[.}]/.test(example) ? "const memo = useInlineMemo();" : "";
  const component = `export function Page({ color, id, open, rows, save, user }) {\n${hook}\n${example}\nreturn null; }`;
  return `import { memo, useCallback, useEffect, useMemo } from "react";
    import useInlineMemo from "use-inline-memo";
    const Row = () => null;
    const MemoRow = memo(Row);
    ${/^export /m.test(example) ? example : component}`;
}

function skipsOfOptimize(example) {
  const folder = scratch({ "App.jsx": `${example}\nexport const App = () => [1].map(() => <Rule />);` });
  writeWastefulProfile(folder.at("."), folder.at("profile.json"));
  return folder.json("optimize . --profile profile.json --dry").files.flatMap(({ skipped }) => skipped);
}

test("the page lists every reason as the code gives it", () => {
  const inCode = Object.entries(SKIP_REASONS).map(([reason, one]) => [
    reason,
    `${one.message} ${one.remedy}`,
  ]);
  expect(Object.fromEntries(entries.map(({ reason, text }) => [reason, text]))).toEqual(
    Object.fromEntries(inCode),
  );
});

test.each(entries)("the example for $reason", ({ reason, example }) => {
  const settings = SETTINGS[/^\/\/ With (.*)/.exec(example)?.[1]];
  const skips = example.startsWith("// With optimize")
    ? skipsOfOptimize(example)
    : ["migrate", "explicit-keys", "from-inline"].flatMap(
        (command) => run(command, sourceAround(example), settings).skipped,
      );
  expect(skips.map((skip) => skip.reason)).toContain(reason);
});
