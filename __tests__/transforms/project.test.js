// What the transforms learn from other files, through the built command.
const fs = require("node:fs");
const { PACKAGE, scratch } = require("../command/scratch");
const { installed, linkAllPackages } = require("../support/packages");

const reasonsOf = (report) => report.files.flatMap(({ skipped }) => skipped.map(({ reason }) => reason));
const keysOf = (report) => report.files.flatMap(({ changes }) => changes.map(({ key }) => key));
const tsconfig = (options) => JSON.stringify({ compilerOptions: { jsx: "react-jsx", ...options } });
const STRICT = tsconfig({
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  lib: ["es2022"],
  module: "preserve",
});

test("--targets memoized follows imports, re-exports and tsconfig paths", () => {
  const project = scratch({
    ...PACKAGE,
    "tsconfig.json": tsconfig({ baseUrl: ".", paths: { "@ui/*": ["ui/*"] } }),
    "ui/index.ts":
      'export * from "./cycle";\nexport { default as Fast } from "./Fast.js";\nexport * from "./others";\n',
    "ui/cycle.ts": 'export * from "./index";\n',
    "ui/Fast.tsx":
      'import { memo as remember } from "react";\nconst Fast = () => null;\nexport default remember(Fast);\n',
    "ui/others.tsx": `import * as React from "react";
      const memo = (component) => component;
      class Base extends React.PureComponent {}
      export class Pure extends Base {}
      export const Slow = () => null;
      export const Fake = memo(Slow);
      export const Theme = React.createContext({});`,
    "src/Page.tsx": `import { Fake, Fast, Missing, Slow, Theme } from "@ui/index";
      import * as ui from "../ui";
      export const Page = () => (
        <Theme.Provider value={{}}>
          <Fast style={{}} /><ui.Pure style={{}} /><Slow style={{}} /><Fake style={{}} /><Missing style={{}} />
        </Theme.Provider>
      );`,
  });
  const report = project.json("wrap-props src --dry --targets memoized --props style,value");
  expect(keysOf(report)).toEqual(["themeValue", "fastStyle", "uiPureStyle"]);
  expect(reasonsOf(report)).toEqual(["not-memoized", "unknown-child", "unknown-child"]);
});

test("a style that reads what another module changes is not wrapped", () => {
  const project = scratch({
    ...PACKAGE,
    "src/theme.js": `export let accent = "red";
      export const sizes = { gap: 1 };
      export const fixed = { gap: 1 };
      export function darken() { accent = "black"; sizes.gap++; }`,
    "src/Page.jsx": `import { accent, fixed, sizes } from "./theme";
      export const Page = () => <><A style={{ accent }} /><B style={{ gap: sizes.gap }} /><C style={{ gap: fixed.gap }} /></>;`,
  });
  const report = project.json("wrap-props src --dry");
  expect(reasonsOf(report)).toEqual(["untracked-value", "untracked-value"]);
  expect(keysOf(report)).toEqual(["cStyle"]);
});

describe("tsconfig", () => {
  const source = `import React from "react";
export function Row({ id }: { id: number }) {
  const style = React.useMemo(() => ({ order: id }), [id]);
  return <p style={style} />;
}
`;

  test.each(["noUncheckedIndexedAccess", "noPropertyAccessFromIndexSignature"])(
    "%s brings explicit keys",
    (flag) => {
      const project = scratch({
        ...PACKAGE,
        "tsconfig.json": '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
        "tsconfig.app.json": '{ /* the app */ "extends": "./base.json", "include": ["src"] }',
        "base.json": tsconfig({ [flag]: true }),
        "src/Row.tsx": source,
      });
      project.run("to-inline src");
      expect(project.read("src/Row.tsx")).toContain('useInlineMemo("style")');
      expect(reasonsOf(project.json("explicit-keys src --remove"))).toEqual(["unspellable-type"]);
    },
  );

  test.each([
    ["react", true],
    ["react-jsx", false],
  ])("with jsx: %s, React stays imported: %s", (jsx, stays) => {
    const project = scratch({ ...PACKAGE, "tsconfig.json": tsconfig({ jsx }), "src/Row.tsx": source });
    project.run("to-inline src");
    expect(project.read("src/Row.tsx").includes("import React")).toBe(stays);
  });
});

test("the project's own TypeScript decides what syntax cannot, in both directions", () => {
  const project = scratch({
    ...PACKAGE,
    "tsconfig.json": STRICT,
    "node_modules/kit/index.d.ts": `export function Select<T>(props: { items: T[]; first: object; onPick(item: T): void; onOpen?(at: number): void }): null;`,
    "src/Page.tsx": `import { useMemo } from "react";
import { Select } from "kit";

export function Page({ id, rows }: { id: number; rows: { id: number }[] }) {
  const first = useMemo<{ id: number }>(() => ({ id, extra: true }), [id]);
  return <Select items={rows} first={first} onPick={(item) => item.id} onOpen={(at) => at.toFixed()} />;
}
`,
  });
  fs.mkdirSync(project.at("node_modules/@types"));
  for (const name of ["typescript", "@types/react"]) {
    fs.symlinkSync(installed(name), project.at(`node_modules/${name}`));
  }
  const typeErrors = () => project.spawn(process.execPath, ["node_modules/typescript/bin/tsc"]).stdout;

  const forward = project.json("migrate src");
  expect(keysOf(forward)).toEqual(["first", "selectOpen"]);
  expect(reasonsOf(forward)).toEqual(["unspellable-type"]);
  fs.symlinkSync(project.at("vendor/use-inline-memo"), project.at("node_modules/use-inline-memo"));
  expect(typeErrors()).toBe("");

  expect(project.json("from-inline src").summary).toMatchObject({ changes: 2, stillImporting: 0 });
  expect(typeErrors()).toBe("");
});

test.each([
  ['import { Row } from "../src/Row"; export const columns = [{ renderCell: Row }];', ["called-directly"]],
  [
    'import * as rows from "../src"; export const B = () => <Timer renderer={rows.Row} />;',
    ["called-directly"],
  ],
  ['const { Row } = require("../src/Row"); module.exports = (items) => items.map(Row);', ["called-directly"]],
  ['import { Row } from "../src"; export const B = () => <Route component={Row}><Row /></Route>;', []],
])("a first hook waits for the uses outside the run's paths: %s", (user, reasons) => {
  const project = scratch({
    ...PACKAGE,
    "src/Row.jsx": "export const Row = () => <Cell style={{ top: 0 }} />;",
    "src/index.js": 'export * from "./Row";',
    "other/user.jsx": user,
  });
  expect(reasonsOf(project.json("wrap-props src/Row.jsx --dry"))).toEqual(reasons);
});

test.each([
  ["^5.9.0", "const userName = wide ? user.name : "],
  ["^6.0.0", "useMemo(() => [user.name], [user.name])"],
])("with TypeScript %s, a silent tsconfig has that version's strictness", (typescript, code) => {
  const project = scratch({
    "package.json": JSON.stringify({ devDependencies: { typescript } }),
    "tsconfig.json": tsconfig({}),
    "a.tsx": `import useInlineMemo from "use-inline-memo";
export function A({ user, wide }: { user: { name: string }; wide: boolean }) {
  const memo = useInlineMemo();
  return wide && <Row names={memo.names([user.name], [user.name])} />;
}`,
  });
  project.run("from-inline a.tsx");
  expect(project.read("a.tsx")).toContain(code);
});

const CLOCK = `const Tag = (props) => <b {...props} />;
  export const Clock = ({ seconds }) => <Tag style={{ top: 0 }}>{seconds}</Tag>;`;
const usingClock = (source, prop) =>
  `import Countdown from "react-countdown"; import { Clock } from "${source}";
  export const Page = () => <Countdown ${prop}={Clock} />;`;

test.each([
  ["is neither linked nor built", { main: "dist/index.js" }, "apps/web/Page.jsx", "@acme/ui"],
  [
    "names its source in exports",
    { exports: { "./clock": "./src/index.jsx" } },
    "apps/web/Page.jsx",
    "@acme/ui/clock",
  ],
  ["has the user in a folder named build", {}, "apps/ui/src/build/Page.jsx", ".."],
  ["has an alias that only its bundler knows", {}, "apps/ui/src/pages/Page.jsx", "@/index"],
])(
  "a function gets no first hook if it is handed on as a callback, and its package %s",
  (_, fields, user, source) => {
    const reasons = (prop) =>
      reasonsOf(
        scratch({
          "package.json": JSON.stringify({ private: true, workspaces: ["apps/*"] }),
          "apps/ui/package.json": JSON.stringify({ name: "@acme/ui", private: true, ...fields }),
          "apps/ui/src/index.jsx": CLOCK,
          "apps/web/package.json": JSON.stringify({ name: "web", private: true }),
          [user]: usingClock(source, prop),
        }).json("migrate apps/ui/src/index.jsx --dry"),
      );
    expect(reasons("renderer")).toEqual(["called-directly"]);
    expect(reasons("component")).toEqual([]);
  },
);

test("a function gets no first hook if its whole module is handed on", () => {
  const page = `import Countdown from "react-countdown"; import * as faces from "./faces";
    export const Page = () => Object.values(faces).map((face) => <Countdown renderer={face} />);`;
  const project = scratch({ ...PACKAGE, "faces.jsx": CLOCK, "Page.jsx": page });
  expect(reasonsOf(project.json("migrate faces.jsx --dry"))).toEqual(["called-directly"]);
});

test("from-inline keeps the condition of a dependency that compiles only under it", () => {
  const project = scratch({
    ...PACKAGE,
    "tsconfig.json": STRICT,
    "src/List.tsx": `import useInlineMemo from "use-inline-memo";
      export function List({ reply }: { reply: { kind: "ok"; name: string } | { kind: "failed" } }) {
        const memo = useInlineMemo();
        return memo.name(<b>{reply.kind === "ok" ? reply.name : "?"}</b>, [reply.kind === "ok", reply.kind === "ok" ? reply.name : null]);
      }`,
  });
  linkAllPackages(project.at("."));
  expect(keysOf(project.json("from-inline src"))).toEqual(["name"]);
  expect(project.read("src/List.tsx")).toContain('= reply.kind === "ok" ? reply.name : "";');
});
