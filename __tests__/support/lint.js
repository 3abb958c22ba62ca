const path = require("node:path");
const { Linter } = require("eslint");
const reactHooks = require("eslint-plugin-react-hooks");

const linter = new Linter();

/** The messages of react-hooks rules. Disabling comments are not obeyed, so that none can hide a fault. */
function lint(rules, source, fileName, parser = defaultParser(fileName)) {
  const config = {
    files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"],
    plugins: { "react-hooks": reactHooks },
    languageOptions: { ...(parser && { parser }), parserOptions: { ecmaFeatures: { jsx: true } } },
    rules,
  };
  const messages = linter.verify(source, config, {
    filename: path.basename(fileName),
    allowInlineConfig: false,
  });
  const failure = messages.find(({ ruleId }) => ruleId === null);
  if (failure) throw new Error(`ESLint cannot read ${fileName}:${failure.line}: ${failure.message}`);
  return messages;
}

function defaultParser(fileName) {
  return /\.[cm]?tsx?$/.test(fileName) ? typescriptParser() : undefined;
}

/** Loaded on demand. Unlike ESLint 9's own parser, it counts `<Icon />` as a use of `Icon`. */
function typescriptParser() {
  return require("typescript-eslint").parser;
}

/** What rules-of-hooks reports, as `{ line, message }`. Flow needs a `parser`. */
function hookViolations(source, fileName = "fixture.tsx", parser = undefined) {
  return lint({ "react-hooks/rules-of-hooks": "error" }, source, fileName, parser).map(
    ({ line, message }) => ({ line, message }),
  );
}

/** The hooks that exhaustive-deps finds wanting, as `{ line, column, hook, missing }`, placed at their deps. */
function missingDeps(source, fileName = "fixture.tsx", parser = undefined) {
  return lint({ "react-hooks/exhaustive-deps": "error" }, source, fileName, parser).flatMap(
    ({ line, column, message }) => {
      const match = /^React Hook (\S+) has (?:a )?missing dependenc(?:y|ies): (.*?)\. Either/.exec(message);
      if (!match) return [];
      const missing = [...match[2].matchAll(/'([^']+)'/g)].map(([, name]) => name);
      return [{ line, column, hook: match[1], missing }];
    },
  );
}

/** The errors and warnings of the `recommended` preset, as `{ line, rule, message }`. */
function presetMessages(source, fileName = "fixture.tsx", parser = typescriptParser()) {
  return lint(reactHooks.configs.flat.recommended.rules, source, fileName, parser).map(
    // The compiler's rules go on with an essay and a code frame.
    ({ line, ruleId, message }) => ({ line, rule: ruleId, message: message.split("\n")[0] }),
  );
}

module.exports = { hookViolations, missingDeps, presetMessages };
