const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

module.exports = typescript.config(
  { ignores: ["dist", "coverage", "__testfixtures__"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ["error", "multi-line"] } },
  {
    files: ["**/*.{ts,tsx,mts}"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Heavy libraries are loaded with require() at first use, to keep start-up short.
      "@typescript-eslint/no-require-imports": "off",
    },
  },
  { files: ["__tests__/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
);
