const { readSyntax } = require("../read-syntax");

const attributeOf = (element, name) => element.attributes.find((attribute) => attribute.name?.name === name);

/** A prop that depends on a condition may be rebuilt only in renders that the steps never reach. */
function isAlwaysGiven(element, prop) {
  return attributeOf(element, prop)?.value?.expression?.type !== "ConditionalExpression";
}

/** A verdict speaks of what is seen to be rebuilt, and the source does not show what `expensive` returns. */
function hasOpaqueProp(element, source) {
  const opaqueNames = [...source.matchAll(/const (\w+) = expensive\(\{/g)].map(([, name]) => `${name}\\b`);
  return new RegExp(["expensive\\(\\{", ...opaqueNames].join("|")).test(source.slice(...element.range));
}

/**
 * Holds each wrap's `payoff` against what its child did when the parent rendered again with equal props. `counts`
 * are those of the rewritten module. Returns the verdicts that could be judged, as `{ payoff, isRight, message }`.
 */
function judgeVerdicts(source, fileName, changes, counts) {
  const wraps = changes.filter(({ payoff }) => payoff === "skips-renders" || payoff === "blocked");
  if (wraps.length === 0) return [];
  const { jsxElements } = readSyntax(source, fileName);
  return wraps.flatMap(({ line, payoff, blockedBy = [] }) => {
    const element = jsxElements.findLast(({ loc }) => loc.start.line <= line && line <= loc.end.line);
    const name = element && attributeOf(element, "name")?.value.value;
    if (!counts.rendersByName.has(name)) return [];
    if (payoff === "skips-renders" && hasOpaqueProp(element, source)) return [];
    if (payoff === "blocked" && !blockedBy.some((prop) => isAlwaysGiven(element, prop))) return [];
    const repeats = counts.repeatsByName.get(name) ?? 0;
    const message = `the verdict is ${payoff} at line ${line}, and "${name}" rendered again ${repeats} times`;
    return [{ payoff, isRight: repeats > 0 === (payoff === "blocked"), message }];
  });
}

module.exports = { judgeVerdicts };
