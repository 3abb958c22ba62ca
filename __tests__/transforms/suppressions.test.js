const { PACKAGE, scratch } = require("../command/scratch");
const { run } = require("../support/codemod");
const { installed } = require("../support/packages");

const component = (body) => `import { useCallback } from "react";
import { Button } from "./Button";

export function Row({ id }) {
${body.replace(/^/gm, "  ")}
}
`;
const HOOK = "const press = useCallback(() => id == 1, [id]);";
const STALE_HOOK = "const press = useCallback(() => id, []);";
const USE = "return <Button onClick={press} />;";

const LINTERS = [
  {
    name: "Biome",
    command: ["@biomejs/biome/bin/biome", "lint", "--error-on-warnings", "src"],
    settings: { "biome.json": '{ "linter": { "domains": { "react": "recommended" } } }' },
    nextLine: "// biome-ignore lint/suspicious/noDoubleEquals: ids may be strings",
    start: "// biome-ignore-start lint/suspicious/noDoubleEquals: ids may be strings",
    end: "// biome-ignore-end lint/suspicious/noDoubleEquals: ids may be strings",
    deps: "// biome-ignore lint/correctness/useExhaustiveDependencies: the first id",
  },
  {
    name: "oxlint",
    command: ["oxlint/bin/oxlint", "--deny-warnings", "src"],
    settings: {
      ".oxlintrc.json": JSON.stringify({
        plugins: ["react"],
        rules: { eqeqeq: "error", "react/exhaustive-deps": "error" },
        options: { reportUnusedDisableDirectives: "error" },
      }),
    },
    nextLine: "// oxlint-disable-next-line eqeqeq",
    start: "/* oxlint-disable eqeqeq */",
    end: "/* oxlint-enable eqeqeq */",
    deps: "// oxlint-disable-next-line react-hooks/exhaustive-deps",
  },
  {
    name: "ESLint",
    command: ["eslint/bin/eslint.js", "--max-warnings=0", "src"],
    settings: {
      "eslint.config.js": `module.exports = [{
        files: ["**/*.jsx"],
        languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
        plugins: { "react-hooks": { rules: { "exhaustive-deps": require(${JSON.stringify(require.resolve("eslint-plugin-react-hooks"))}).rules["exhaustive-deps"] } } },
        rules: { eqeqeq: "error", "react-hooks/exhaustive-deps": "error" },
      }];`,
    },
    nextLine: "// eslint-disable-next-line eqeqeq",
    start: "/* eslint-disable eqeqeq */",
    end: "/* eslint-enable eqeqeq */",
    deps: "// eslint-disable-next-line react-hooks/exhaustive-deps",
  },
];

test.each(LINTERS)("$name has nothing new to say about its suppressions", (linter) => {
  const { command, settings, nextLine, start, end, deps } = linter;
  const sources = {
    "src/goes-along.jsx": [nextLine, HOOK, USE],
    "src/stays-in-region.jsx": [start, HOOK, USE, end],
    "src/would-go-unused.jsx": [deps, STALE_HOOK, USE],
    "src/would-leave-region.jsx": [start, HOOK, end, USE],
  };
  const files = Object.entries(sources).map(([name, lines]) => [name, component(lines.join("\n"))]);
  const folder = scratch({ ...PACKAGE, ...settings, ...Object.fromEntries(files) });
  const [program, ...args] = command;

  const report = folder.json("to-inline src --no-setup");
  expect(report.changed).toEqual(["src/goes-along.jsx", "src/stays-in-region.jsx"]);
  expect(report.files.flatMap(({ skipped }) => skipped.map(({ reason }) => reason))).toEqual([
    "directive-comment",
    "directive-comment",
  ]);
  const { status, stdout, stderr } = folder.spawn(process.execPath, [installed(program), ...args]);
  expect(status === 0 ? "passes" : stdout + stderr).toBe("passes");
});

test("where unused suppressions are not reported, the comment for the deps rule goes along", () => {
  const { deps } = LINTERS[0];
  const { output } = run("to-inline", component([deps, STALE_HOOK, USE].join("\n")));
  expect(output).toContain(`memo.press(\n    ${deps}\n    () => id, []`);
});

test.each([
  ['"use no memo" in the function', component(`"use no memo";\n${HOOK}\n${USE}`)],
  ['"use no forget" in the file', `'use client';\n'use no forget';\n${component(`${HOOK}\n${USE}`)}`],
])("%s opts out", (_, source) => {
  const withProp = source.replace("<Button", "<Button style={{ id }}");
  const { output, skipped } = run("migrate", withProp);
  expect([output, skipped.map(({ reason }) => reason)]).toEqual([withProp, ["ignored", "ignored"]]);
});

test("a line under a directive stays as it is where the project's formatter would split it", async () => {
  const prettier = require("prettier/standalone");
  const options = {
    parser: "babel",
    plugins: [require("prettier/plugins/babel"), require("prettier/plugins/estree")],
  };
  const source = component(`return (
  <Button
    // eslint-disable-next-line no-console
    onClick={() => console.log("The button for this row was pressed", id)}
  />
);`);
  const lineBelowDirective = async (project) => {
    const formatted = await prettier.format(run("wrap-props", source, { project }).output, options);
    return /no-console\n(.*)/.exec(formatted)[1];
  };
  expect(await lineBelowDirective({})).not.toContain("console.log");
  expect(await lineBelowDirective({ hasFormatter: () => true })).toContain("console.log");
});
