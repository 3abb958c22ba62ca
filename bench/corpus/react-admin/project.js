const fs = require("node:fs");
const path = require("node:path");
const { freshProject, install, writeJson } = require("../../support/scratch");
const dependencies = require("./dependencies.json");

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: "react",
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    esModuleInterop: true,
    types: ["jest", "node"],
    paths: { "ra-ui-materialui": ["./src/index.ts"] },
  },
  include: ["src"],
};

const JEST_CONFIG = {
  roots: ["<rootDir>/src"],
  testEnvironment: "jsdom",
  testTimeout: 60_000,
  setupFiles: ["<rootDir>/jest-globals.js"],
  setupFilesAfterEnv: ["@testing-library/jest-dom", "<rootDir>/count-renders.js"],
  // The stories import react-admin, which must hand them the source under test.
  moduleNameMapper: { "^ra-ui-materialui$": "<rootDir>/src/index.ts" },
  transform: {
    "\\.[jt]sx?$": ["@swc/jest", { jsc: { target: "es2022", parser: { syntax: "typescript", tsx: true } } }],
  },
  transformIgnorePatterns: ["/node_modules/(?!react-hotkeys-hook/)"],
};

/** Makes a copy of ra-ui-materialui's source in which tsc and jest run. All copies share one install. */
function createProject(scratch, name, sourceFolder) {
  const home = path.join(scratch, "ra-project");
  install(home, dependencies);
  const directory = freshProject(path.join(home, name), sourceFolder);
  writeJson(path.join(directory, "tsconfig.json"), TSCONFIG);
  writeJson(path.join(directory, "jest.config.json"), JEST_CONFIG);
  for (const name of ["jest-globals.js", "count-renders.js"]) {
    fs.copyFileSync(path.join(__dirname, name), path.join(directory, name));
  }
  return directory;
}

/** Does what an install does for the `file:` dependency on the runtime that the command puts in `owner`. */
function linkRuntime(directory, owner) {
  fs.mkdirSync(path.join(directory, "node_modules"));
  const link = path.join(directory, "node_modules/use-inline-memo");
  fs.symlinkSync(fs.realpathSync(path.join(owner, "vendor/use-inline-memo")), link, "junction");
}

function toolPath(directory, file) {
  return path.join(directory, "../node_modules", file);
}

module.exports = { createProject, linkRuntime, toolPath };
