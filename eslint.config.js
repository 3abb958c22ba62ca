const js = require("@eslint/js");
const imports = require("eslint-plugin-import");
const globals = require("globals");
const typescript = require("typescript-eslint");

const TRANSFORMS = ["add-hook", "check", "explicit-keys", "from-inline", "to-inline", "wrap-props"];

/** From the top down. A folder may import from the layers below it, and not from its neighbours. */
const LAYERS = [
  ["bin", "eslint-plugin"],
  ["transforms/jscodeshift"],
  ["project"],
  ["transforms/registry"],
  ["transforms/migrate", "transforms/optimize"],
  TRANSFORMS.map((name) => `transforms/${name}`),
  ["transforms/runner"],
  ["transforms/edit"],
  ["transforms/analysis"],
  ["transforms/plan"],
  ["transforms/syntax"],
  ["record"],
];

const zones = LAYERS.flatMap((layer, depth) =>
  layer.map((target) => ({
    target,
    from: LAYERS.slice(0, depth + 1)
      .flat()
      .filter((folder) => folder !== target),
    message: "Imports point down only; see docs/architecture.md.",
  })),
).filter(({ from }) => from.length > 0);

module.exports = typescript.config(
  { ignores: ["dist", "coverage", "__testfixtures__"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ["error", "multi-line"] } },
  {
    files: ["**/*.{ts,tsx,mts}"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // The project's own tools, and heavy libraries that few runs need, are loaded at first use.
      "@typescript-eslint/no-require-imports": "off",
    },
  },
  {
    files: ["{bin,eslint-plugin,project,record,transforms}/**/*.ts"],
    plugins: { import: imports },
    settings: {
      "import/resolver": { node: { extensions: [".ts"] } },
      "import/parsers": { "@typescript-eslint/parser": [".ts"] },
    },
    rules: {
      "import/no-cycle": ["error", { ignoreExternal: true }],
      "import/no-restricted-paths": ["error", { basePath: __dirname, zones }],
    },
  },
  { files: ["__tests__/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  {
    files: ["__tests__/**"],
    plugins: { import: imports },
    rules: {
      "import/no-restricted-paths": [
        "error",
        {
          basePath: __dirname,
          zones: [
            { target: "__tests__", from: "bench", message: "Shared helpers belong in __tests__/support." },
            {
              target: "__tests__",
              from: ["bin", "eslint-plugin", "project", "record", "transforms"],
              message: "Tests load the build in dist/.",
            },
          ],
        },
      ],
    },
    settings: { "import/resolver": { node: { extensions: [".js", ".ts"] } } },
  },
);
