module.exports = {
  roots: ["<rootDir>/__tests__"],
  testMatch: ["**/*.test.js"],
  testTimeout: 120_000,
  // Libraries keep state on the global object, and read it in timers after their test file has ended.
  testEnvironmentOptions: { globalsCleanup: "off" },
  // Tests load the build in dist/, as users do.
  transform: {},
};
