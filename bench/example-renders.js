// Prints how often the example shop renders its memoized children, before and after `migrate`.
const { measureExample } = require("../__tests__/support/example");
const { formatTable } = require("./support/table");

const { before, after, report } = measureExample();
const rows = Object.entries(before.renders).map(([name, count]) => [name, count, after.renders[name]]);
console.log(formatTable([["renders of", "before", "after"], ...rows]));
console.log(`${report.summary.changes} changes, ${report.summary.skipped} skipped.`);
const isSame = before.screens.join("\n") === after.screens.join("\n");
console.log(
  `The DOM ${isSame ? "is the same" : "DIFFERS"} over ${before.screens.length} renders and clicks.`,
);
process.exitCode = isSame ? 0 : 1;
