const { TestEnvironment } = require("jest-environment-node");

/** Node's environment, with the `require` that `load-once.js` needs. */
module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    this.global.requireOutsideSandbox = require;
  }
};
