// Each version of TypeScript, through the built command.
const { JSX_TYPES, KIT, SELECT, pageUsing, sitesOf, tsconfig, typedProject } = require("./typed-project");

const CHECKED = ["unspellable-type", "selectOpen"];
const APP = { ...KIT, "src/jsx.d.ts": JSX_TYPES, "src/Page.tsx": pageUsing("kit") };

test.each([4, 5, 6, 7])("under TypeScript %i, only the wrap that compiles is made", (version) => {
  const project = typedProject(version, { ...APP, "tsconfig.json": tsconfig() });
  expect(sitesOf(project.json("wrap-props src --runtime package"))).toEqual(CHECKED);
  project.link(project.at("vendor/use-inline-memo"), "use-inline-memo");
  const tsc = project.spawn(process.execPath, ["node_modules/typescript/bin/tsc", "--noEmit"]);
  expect(tsc).toMatchObject({ stdout: "", status: 0 });
});

test.each([4, 7])("under TypeScript %i, a source runtime resolves before it is written", (version) => {
  const project = typedProject(version, { ...APP, "tsconfig.json": tsconfig() });
  expect(sitesOf(project.json("wrap-props src --dry --runtime source"))).toEqual(CHECKED);
});

test.each([4, 7])("under TypeScript %i, a parameter may not silently become any or never", (version) => {
  const project = typedProject(version, {
    "tsconfig.json": tsconfig(),
    "src/jsx.d.ts": JSX_TYPES,
    "node_modules/kit/index.d.ts": `
      export declare function Loose<T = any>(props: { of: T[]; onPick(item: T): void; onOpen?(at: number): void }): JSX.Element;
      export declare function Tight<T = never>(props: { of: T[]; onPick(item: T): void }): JSX.Element;`,
    "src/Page.tsx": `import { Loose, Tight } from "kit";
      declare const ids: number[], log: (value: unknown) => void;
      export const A = () => <Loose of={ids} onPick={(id) => (log(id), [() => id])} onOpen={(at) => log(at)} />;
      export const B = () => <Tight of={ids} onPick={function (id) { log(id); }} />;`,
  });
  const sites = sitesOf(project.json("wrap-props src --dry"));
  expect(sites).toEqual(["unspellable-type", "looseOpen", "unspellable-type"]);
});

test("a TypeScript 7 whose API does not load leaves the questions to the bundled one", () => {
  const manifest = { "node_modules/typescript/package.json": '{ "version": "7.0.0" }' };
  const project = typedProject(undefined, { ...APP, ...manifest, "tsconfig.json": tsconfig() });
  expect(sitesOf(project.json("wrap-props src --dry"))).toEqual(CHECKED);
});

test.each([
  [5, CHECKED],
  [7, ["selectChange compiler-failed", "selectOpen compiler-failed"]],
])("under Bun, a run with TypeScript %i ends", (version, sites) => {
  const project = typedProject(version, { ...APP, "tsconfig.json": tsconfig() });
  expect(sitesOf(project.json("wrap-props src --dry", { fault: ["pretendBun"] }))).toEqual(sites);
});

describe("project references", () => {
  const solution = (...paths) => JSON.stringify({ files: [], references: paths.map((path) => ({ path })) });
  const LIBRARY = { composite: true, outDir: "dist", rootDir: "src" };

  // With a `baseUrl` in a reference, the project's own compiler answers.
  test.each([
    [4, {}],
    [6, {}],
    [6, { baseUrl: ".", ignoreDeprecations: "6.0" }],
    [7, {}],
  ])("under TypeScript %i with %j, unbuilt ones are read from source", (version, options) => {
    const project = typedProject(version, {
      "tsconfig.json": solution("app"),
      "app/tsconfig.json": solution("./tsconfig.app.json", ".."),
      "app/tsconfig.app.json": tsconfig({}, { include: ["src"], references: [{ path: "../ui" }] }),
      "app/src/jsx.d.ts": JSX_TYPES,
      "app/src/Page.tsx": pageUsing("ui"),
      "ui/package.json": '{ "name": "ui", "types": "dist/index.d.ts" }',
      "ui/tsconfig.json": tsconfig(LIBRARY, { include: ["src"], references: [{ path: "../base" }] }),
      "ui/src/index.ts": 'export * from "base";\n',
      "base/package.json": '{ "name": "base", "types": "dist/index.d.ts" }',
      "base/tsconfig.json": tsconfig({ ...LIBRARY, ...options }),
      "base/src/index.ts": `export declare function Select${SELECT};\n`,
    });
    for (const name of ["ui", "base"]) project.link(project.at(name), name);
    expect(sitesOf(project.json("wrap-props app/src --dry"))).toEqual(CHECKED);
  });

  test("a base config that is not installed, or a malformed list, hides nothing else", () => {
    const project = typedProject(undefined, {
      "tsconfig.json": '{ "include": 1, "references": [null, { "path": "gone" }, { "path": "app.json" }] }',
      "app.json": tsconfig({ noUncheckedIndexedAccess: true }, { extends: "missing", include: ["src"] }),
      "src/Page.tsx": "export const Page = () => <Box style={{ top: 0 }} />;\n",
    });
    expect(project.json("wrap-props src").errors).toEqual({});
    expect(project.read("src/Page.tsx")).toContain('useInlineMemo("boxStyle")');
  });

  test("options are found at any depth", () => {
    const project = typedProject(undefined, {
      "tsconfig.json": solution("configs"),
      "configs/tsconfig.json": solution("./web.json"),
      "configs/web.json": solution("./app.json", ".."),
      "configs/app.json": tsconfig({ noUncheckedIndexedAccess: true }, { include: ["../src"] }),
      "src/Page.tsx": "export const Page = () => <Box style={{ top: 0 }} />;\n",
    });
    project.run("wrap-props src");
    expect(project.read("src/Page.tsx")).toContain('useInlineMemo("boxStyle")');
  });
});

describe("TypeScript 7 sees an older project as its own compiler does", () => {
  const AMBIENT_KIT = `declare module "ambient" { export function Select${SELECT}; }\n`;

  test("baseUrl, node10 resolution, every @types package, and declarations that nothing imports", () => {
    const project = typedProject(5, {
      "tsconfig.json": tsconfig({ module: "commonjs", baseUrl: "src", types: undefined }),
      "node_modules/@types/ambient/index.d.ts": AMBIENT_KIT + JSX_TYPES,
      "node_modules/closed/package.json": '{ "exports": {} }',
      "node_modules/closed/inner.d.ts": `export declare function Select${SELECT};\n`,
      "src/ui/select.ts": 'export { Select } from "closed/inner";\n',
      "src/script.ts": AMBIENT_KIT.replace("ambient", "scripted"),
      "src/A.tsx": pageUsing("ui/select"),
      "src/B.tsx": pageUsing("ambient"),
      "src/C.tsx": pageUsing("scripted"),
    });
    const { files } = project.json("wrap-props src --dry");
    expect(files.map((file) => sitesOf({ files: [file] }))).toEqual([CHECKED, CHECKED, CHECKED]);
  });

  test("an option that it does not know leaves the project to its own compiler", () => {
    const config = tsconfig({ keyofStringsOnly: false });
    const project = typedProject(5, { ...APP, "tsconfig.json": config });
    expect(sitesOf(project.json("wrap-props src --dry"))).toEqual(CHECKED);
  });
});

test("the jscodeshift module asks TypeScript 7 too, and its process ends", () => {
  const project = typedProject(7, { ...APP, "tsconfig.json": tsconfig() });
  const script = `const [, module, path] = process.argv;
    console.log(require(module)({ path, source: fs.readFileSync(path, "utf8") }, {}, {}));`;
  const module = require.resolve("../../dist/transforms/wrap-props");
  const { stdout } = project.spawn(process.execPath, ["-e", script, module, "src/Page.tsx"]);
  expect(stdout).toContain("onChange={(user) => pick(user.id)} onOpen={memo.selectOpen(");
});

test("what a custom hook returns keeps its type for callers in other files", () => {
  const project = typedProject(7, {
    "tsconfig.json": tsconfig(),
    "node_modules/react/index.d.ts": "export declare function useMemo<T>(make: () => T, deps: unknown[]): T;",
    "node_modules/use-inline-memo/index.d.ts":
      "export default function useInlineMemo(): Record<string, <T>(value: T, deps: unknown[]) => T>;",
    "src/usePage.ts": `import useInlineMemo from "use-inline-memo";
      export function usePage(order?: { lines: string[] }) {
        const memo = useInlineMemo();
        if (!order) return null;
        return { page: memo.page(order.lines.slice(0, 10), [order.lines]) };
      }`,
    "src/useCount.ts": `import { usePage } from "./usePage";
      export const useCount = () => usePage()?.page.length;`,
  });
  expect(sitesOf(project.json("from-inline src"))).toEqual(["page"]);
  const tsc = project.spawn(process.execPath, ["node_modules/typescript/bin/tsc", "--noEmit"]);
  expect(tsc).toMatchObject({ stdout: "", status: 0 });
});
