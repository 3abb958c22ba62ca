module.exports = {
  roots: ["<rootDir>/__tests__"],
  testMatch: ["**/*.test.js"],
  testTimeout: 120_000,
  // Tests load the build in dist/, as users do.
  transform: {},
};
