const path = require("node:path");

const ROOT = path.join(__dirname, "../../..");

/** A package can import itself by name, but the tests are a package of their own. This lets them do so too. */
module.exports = (request, options) =>
  options.defaultResolver(
    request,
    /^inline-memo-codemod(?:\/|$)/.test(request) ? { ...options, basedir: ROOT } : options,
  );
