// Jest loads every module anew for each test file, which takes seconds for TypeScript, ESLint and jsdom. A module
// that goes through this transformer is loaded once for each worker instead, so no test may change it.
module.exports = {
  process: (_source, file) => ({ code: `module.exports = requireOutsideSandbox(${JSON.stringify(file)});` }),
};
