import Module, { createRequire } from "node:module";

const PRINTING_PACKAGES = ["@babel/generator", "@babel/template", "@babel/code-frame"];

/**
 * Loads `@babel/traverse` without the packages that it needs only to rewrite trees, which no transform does.
 * They would be a tenth of a one-file run.
 */
export function preloadTraverse(): void {
  const load = createRequire(require.resolve("@babel/traverse"));
  const { dependencies } = require("@babel/traverse/package.json") as { dependencies: object };
  const deferred = PRINTING_PACKAGES.filter((name) => name in dependencies)
    .map((name) => load.resolve(name))
    .filter((file) => !load.cache[file]);
  for (const file of deferred) load.cache[file] = standInFor(file);
  require("@babel/traverse");
  // A Prettier plugin may use the same packages, and must get the real ones.
  for (const file of deferred) delete load.cache[file];
}

/** Loads the real module when something is first read from it. */
function standInFor(file: string): Module {
  const exports = new Proxy(
    {},
    { get: (_target, key): unknown => Reflect.get(require(file) as object, key) },
  );
  return Object.assign(new Module(file), { loaded: true, exports });
}
