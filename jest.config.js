const { availableParallelism } = require("node:os");

const LOADED_ONCE = [
  "support/(codemod|gaps|gates|lint|react-compiler|read-syntax|type-errors)\\.js$",
  "node_modules/(jsdom/lib/api|typescript/lib/typescript|typescript-eslint/dist/index)\\.js$",
];

module.exports = {
  roots: ["<rootDir>/__tests__"],
  testMatch: ["**/*.test.js"],
  // By default jest leaves one core idle, which on a small machine is half of them.
  maxWorkers: Math.min(availableParallelism(), 8),
  globalSetup: "<rootDir>/__tests__/support/jest/build-first.js",
  resolver: "<rootDir>/__tests__/support/jest/resolver.js",
  testSequencer: "<rootDir>/__tests__/support/jest/slowest-first.js",
  setupFilesAfterEnv: ["<rootDir>/__tests__/support/jest/short-stacks.js"],
  testTimeout: 120_000,
  // Libraries keep state on the global object, and read it in timers after their test file has ended.
  testEnvironmentOptions: { globalsCleanup: "off" },
  testEnvironment: "<rootDir>/__tests__/support/jest/environment.js",
  // Nothing is compiled: tests load the build in dist/, as users do.
  transform: { [LOADED_ONCE.join("|")]: "<rootDir>/__tests__/support/jest/load-once.js" },
  transformIgnorePatterns: [],
};
