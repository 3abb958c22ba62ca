module.exports = {
  roots: ["<rootDir>/__tests__"],
  testMatch: ["**/*.test.js"],
  testTimeout: 120_000,
  moduleFileExtensions: ["js", "ts", "json"],
  transform: {
    "\\.[jt]s$": ["@swc/jest", { jsc: { target: "es2022" }, module: { type: "commonjs" } }],
  },
};
