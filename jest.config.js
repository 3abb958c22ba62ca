const { availableParallelism } = require("node:os");

module.exports = {
  roots: ["<rootDir>/__tests__"],
  testMatch: ["**/*.test.js"],
  // By default jest leaves one core idle, which on a small machine is half of them.
  maxWorkers: Math.min(availableParallelism(), 8),
  testSequencer: "<rootDir>/__tests__/support/slowest-first.js",
  setupFilesAfterEnv: ["<rootDir>/__tests__/support/short-stacks.js"],
  testTimeout: 120_000,
  // Libraries keep state on the global object, and read it in timers after their test file has ended.
  testEnvironmentOptions: { globalsCleanup: "off" },
  // Tests load the build in dist/, as users do.
  transform: {},
};
