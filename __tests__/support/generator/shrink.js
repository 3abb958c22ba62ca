const { compareBehaviour } = require("../behaviour");
const { checkCase } = require("./check-case");

/** What a fault's message says, without the places, names and values that deleting lines alters. */
function kindOf({ command, check, message }) {
  const thrown = /after: +throw (\w+)/.exec(message)?.[1];
  const gist = message
    .replace(/^generated\S+ with(out)? StrictMode: /, "")
    .split(/ at |\n|:| of Child|it changes/)[0];
  return [command, check, thrown ?? gist.replace(/\d+/g, "")].join(", ");
}

/** Deletes runs of lines from a fault's case for as long as the same kind of fault remains. */
function shrink(fault, options) {
  const { fileName } = fault.testCase;
  let smallest = fault;

  function tryWithout(lines, start, length) {
    const source = lines.toSpliced(start, length).join("\n");
    const found = checkCase({ ...fault.testCase, source }, options).fault;
    if (!found || kindOf(found) !== kindOf(fault) || !runsCleanly(source, fileName)) return false;
    smallest = found;
    return true;
  }

  for (const length of [12, 8, 6, 5, 4, 3, 2, 1, 3, 2, 1]) {
    for (let start = smallest.testCase.source.split("\n").length - length; start >= 0; start--) {
      if (tryWithout(smallest.testCase.source.split("\n"), start, length)) start -= length - 1;
    }
  }
  return smallest;
}

function runsCleanly(source, fileName) {
  try {
    compareBehaviour(source, source, { fileName });
    return true;
  } catch {
    return false;
  }
}

module.exports = { kindOf, shrink };
