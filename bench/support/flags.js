const yargs = require("yargs/yargs");

/** Reads a script's flags. Wrong usage ends with exit code 2, since 1 means that a check failed. */
function readFlags(usage, options) {
  return yargs(process.argv.slice(2))
    .usage(usage)
    .options(options)
    .strict()
    .version(false)
    .fail((message, error) => {
      console.error(`${message ?? error.message}\nSee --help.`);
      process.exit(2);
    })
    .parseSync();
}

/** An option that takes a whole number of 1 or more. */
function countOption(fallback, describe) {
  const coerce = (value) => {
    if (Number.isInteger(value) && value > 0) return value;
    throw new Error(`${describe}: expected a whole number of 1 or more.`);
  };
  return { type: "number", default: fallback, describe, coerce };
}

/** An option that takes some of `choices`, and means all of them when it is left out. */
function subsetOption(choices, describe) {
  return { type: "array", requiresArg: true, choices, default: choices, describe };
}

module.exports = { countOption, readFlags, subsetOption };
