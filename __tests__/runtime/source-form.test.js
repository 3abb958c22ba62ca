const path = require("node:path");
const { Runtimes } = require("../../dist/project/runtime/runtimes");
const { dependingOn, scratchProject } = require("./scratch-project");

const APP = { "package.json": { private: true, dependencies: { react: "19" } } };
const WORKSPACE = {
  "package.json": { private: true, workspaces: ["*"] },
  "web/package.json": APP["package.json"],
};
const onReact = (react) => ({ private: true, dependencies: { react } });
const compilerOptions = (options, more) => ({ compilerOptions: options, ...more });
const component = (...imports) =>
  `${imports.map((name, index) => `import m${index} from "${name}";\n`).join("")}export default () => <p />;\n`;

afterEach(() => jest.restoreAllMocks());

describe("with no flag, a package gets", () => {
  function choiceIn(files, form) {
    const root = scratchProject(files);
    jest.spyOn(process, "cwd").mockReturnValue(root);
    return new Runtimes(form).choiceIn(files["web/package.json"] ? path.join(root, "web") : root);
  }

  test.each([
    ["package.json can be published", { "package.json": { name: "ui", exports: "./index.js" } }],
    ["package.json can be published", { "package.json": { version: "1.0.0" }, "index.js": "" }],
    ["Dockerfile may leave vendor/ out", { ...APP, Dockerfile: "", ".dockerignore": "" }],
    [".dockerignore may leave vendor/ out", { ...APP, ".dockerignore": "" }],
    ["docker/web.Dockerfile may leave vendor/ out", { ...WORKSPACE, "docker/web.Dockerfile": "" }],
    [
      "api/Dockerfile.prod may leave vendor/ out",
      { ...WORKSPACE, "api/package.json": {}, "api/Dockerfile.prod": "" },
    ],
    [
      "Dockerfile may leave vendor/ out",
      { "web/package.json": onReact("19"), Dockerfile: "COPY web/package.json ." },
    ],
    ["several versions of React", { ...WORKSPACE, "old/package.json": onReact("^17.0.2") }],
    [
      "several versions of React",
      {
        ...WORKSPACE,
        "old/package.json": onReact("catalog:old"),
        "pnpm-workspace.yaml": "packages: ['*']\ncatalogs: { old: { react: ^18 } }",
      },
    ],
    ["belongs to Go", { ...APP, "go.mod": "" }],
    ["belongs to Composer", { ...WORKSPACE, "composer.json": {} }],
    [
      "web/package.json can be published",
      {
        ...WORKSPACE,
        "web/package.json": { name: "ui", main: "x.js" },
        "app/package.json": dependingOn("0.2.0"),
      },
    ],
  ])("the source form, because %s", (reason, files) => {
    expect(choiceIn(files)).toEqual({ source: expect.anything(), reason: expect.stringContaining(reason) });
    expect(choiceIn(files, "package")).toEqual({});
  });

  test.each([
    ["a private package with an entry point", { "package.json": { private: true, main: "index.js" } }],
    ["a package with no entry point", { "package.json": { name: "app", version: "1.0.0" } }],
    ["another program's Dockerfile", { "web/package.json": onReact("19"), Dockerfile: "COPY api ." }],
    [
      "a dependency on the library",
      { "package.json": dependingOn("0.2.0", { main: "x.js" }), Dockerfile: "" },
    ],
    ["a neighbour's dependency", { ...WORKSPACE, "app/package.json": dependingOn("0.2.0"), Dockerfile: "" }],
    ["imports that await the package", { ...APP, Dockerfile: "", "src/a.jsx": component("use-inline-memo") }],
  ])("the package form, with %s", (_name, files) => {
    expect(choiceIn(files)).toEqual({});
    expect(choiceIn(files, "source").source).toBeDefined();
  });
});

describe("the source file", () => {
  const ALIASED = compilerOptions({ paths: { "@/*": ["./src/*"] } });
  const ESM = { "package.json": { private: true, type: "module" } };

  /** Each case is its files, where the runtime goes, and what some of the files import it as. */
  test.each([
    [
      "has the package's language",
      { "src/a/A.jsx": component() },
      "src/useInlineMemo.js",
      { "src/a/A.jsx": "../useInlineMemo" },
    ],
    [
      "is JavaScript where only the type tests are not",
      { "src/A.jsx": "", "src/B.jsx": "", "types/check.tsx": "" },
      "src/useInlineMemo.js",
      {},
    ],
    [
      "stays out of a feature's folder",
      {
        "App.tsx": component("./chat/Chat", "./menu/Menu"),
        "chat/Chat.tsx": "",
        "menu/Menu.tsx": component("../chat/Chat"),
      },
      "useInlineMemo.ts",
      {},
    ],
    [
      "joins the other hooks, and is named like them",
      { "src/A.tsx": component(), "src/hooks/use-size.ts": "" },
      "src/hooks/use-inline-memo.ts",
      { "src/A.tsx": "./hooks/use-inline-memo" },
    ],
    [
      "leaves a file of that name alone",
      { "src/A.tsx": component(), "src/useInlineMemo.tsx": "" },
      "src/useInlineMemoRuntime.ts",
      {},
    ],
    [
      "is not a route",
      { "package.json": { dependencies: { next: "*" } }, "pages/a.tsx": component() },
      "useInlineMemo.ts",
      { "pages/a.tsx": "../useInlineMemo" },
    ],
    [
      "goes where the bundler looks",
      { "app/javascript/A.jsx": component(), "app/javascript/b/B.jsx": component() },
      "app/javascript/useInlineMemo.js",
      {},
    ],
    [
      "goes where the tsconfig looks",
      {
        "tsconfig.json": { include: ["src/renderer"] },
        "src/main.ts": "",
        "src/renderer/A.tsx": component(),
      },
      "src/renderer/useInlineMemo.ts",
      {},
    ],
    [
      "goes into the folder that the others import",
      {
        "tsconfig.json": compilerOptions({ paths: { "@shared/*": ["./shared/*"] } }),
        "app/A.tsx": component("@shared/ui/C"),
        "app/B.tsx": component(),
        "shared/ui/C.tsx": component("../D"),
        "shared/D.tsx": component(),
      },
      "shared/useInlineMemo.ts",
      { "app/B.tsx": "@shared/useInlineMemo", "shared/ui/C.tsx": "../useInlineMemo" },
    ],
    [
      "is imported by an alias in use",
      { "tsconfig.json": ALIASED, "src/A.tsx": component("@/B"), "src/B.tsx": component() },
      "src/useInlineMemo.ts",
      { "src/B.tsx": "@/useInlineMemo" },
    ],
    [
      "is not imported by an unused alias",
      { "tsconfig.json": ALIASED, "src/A.tsx": component() },
      "src/useInlineMemo.ts",
      { "src/A.tsx": "./useInlineMemo" },
    ],
    [
      "is imported by the bundler's alias",
      { "src/A.jsx": component("~/B"), "src/B.jsx": component() },
      "src/useInlineMemo.js",
      { "src/A.jsx": "~/useInlineMemo" },
    ],
    [
      "is imported from the baseUrl",
      {
        "jsconfig.json": compilerOptions({ baseUrl: "src" }),
        "src/a/A.jsx": component("hooks/useB"),
        "src/hooks/useB.js": "",
      },
      "src/hooks/useInlineMemo.js",
      { "src/a/A.jsx": "hooks/useInlineMemo" },
    ],
    [
      "is never mistaken for the package",
      {
        "jsconfig.json": compilerOptions({ baseUrl: "src" }),
        "src/a.jsx": component("use-b"),
        "src/use-b.js": "",
      },
      "src/use-inline-memo.js",
      { "src/a.jsx": "./use-inline-memo" },
    ],
    [
      "is imported by a subpath import",
      {
        "package.json": { type: "module", imports: { "#app/*": "./src/*" } },
        "src/A.tsx": component("#app/B.tsx"),
        "src/B.tsx": component(),
      },
      "src/useInlineMemo.ts",
      { "src/A.tsx": "#app/useInlineMemo.ts" },
    ],
    [
      "has the extension that NodeNext needs",
      { ...ESM, "tsconfig.json": compilerOptions({ module: "NodeNext" }), "src/A.tsx": component() },
      "src/useInlineMemo.ts",
      { "src/A.tsx": "./useInlineMemo.js" },
    ],
    [
      "has the extension that Node needs",
      { ...ESM, "src/A.jsx": component() },
      "src/useInlineMemo.js",
      { "src/A.jsx": "./useInlineMemo.js" },
    ],
    [
      "has no extension where others have none",
      { ...ESM, "src/A.jsx": component("./B"), "src/B.jsx": component() },
      "src/useInlineMemo.js",
      { "src/B.jsx": "./useInlineMemo" },
    ],
    [
      "is an ES module among .mjs files",
      { "src/A.mjs": component("react") },
      "src/useInlineMemo.mjs",
      { "src/A.mjs": "./useInlineMemo.mjs" },
    ],
  ])("%s", (_name, files, runtimePath, specifiers) => {
    const root = scratchProject({ ...APP, ...files });
    const { source } = new Runtimes("source").choiceIn(root);
    expect(source.path).toBe(path.join(root, runtimePath));
    for (const [importer, specifier] of Object.entries(specifiers)) {
      expect(source.importFrom(path.join(root, importer))).toEqual({
        source: specifier,
        imported: "default",
      });
    }
  });

  const textIn = (files) => new Runtimes("source").choiceIn(scratchProject({ ...APP, ...files })).source.text;

  test("takes the package's quotes, semicolons, indentation and line ends", () => {
    const text = textIn({
      "src/A.jsx": "import {useId} from 'react'\r\nfunction A() {\r\n\treturn <p />\r\n}\r\n",
    });
    expect(text).toContain("import React from 'react'\r\n");
    expect(text).toContain("\r\n\treturn {nextCount, beginRender, commit, memoFor}\r\n");
  });

  test("is CommonJS among CommonJS", () => {
    expect(textIn({ "src/a.js": 'const React = require("react");' })).toContain(
      "module.exports = useInlineMemo;",
    );
  });

  test.each([
    [
      "the other modules have none",
      Object.fromEntries([..."abcde"].map((name) => [`src/${name}.tsx`, "export const A = 1;"])),
    ],
    [
      "the linter forbids it",
      { "src/A.tsx": component(), ".eslintrc.json": { rules: { "import/no-default-export": "error" } } },
    ],
  ])("has no default export where %s", (_name, files) => {
    expect(textIn(files)).toMatch(/\nexport \{ useInlineMemo \};\n$/);
  });
});
