// Compares the deps that wrap-props wrote with those that exhaustive-deps asks for in the same place.
const { missingDeps } = require("./lint");
const { readSyntax } = require("./read-syntax");

const DIFFERENCES = {
  same: "same deps",
  wider: "ours is a shorter path",
  propsMethod: "ours is `props.method` for `props`",
  narrower: "ours is a longer path",
  omitted: "only exhaustive-deps lists it",
  extra: "only ours lists it",
};

function inlineCalls(text, filePath, parser) {
  const { calls } = readSyntax(text, filePath, parser);
  const names = calls
    .filter(({ call }) => call.callee.name === "useInlineMemo")
    .map(({ parent }) => parent.id.name);
  return calls
    .map(({ call }) => call)
    .filter(
      ({ callee, arguments: [, deps] }) =>
        names.includes(callee.object?.name) && deps?.type === "ArrayExpression",
    );
}

/** Turns each call into a hook with empty deps, so that the rule names all that it wants. */
function asHooks(text, calls) {
  const edits = calls.flatMap((call) => {
    const [value] = call.arguments;
    return [
      { range: [call.range[0], value.range[0]], insert: "useMemo(() => (" },
      { range: [value.range[1], call.range[1]], insert: "), [])", call },
    ];
  });
  let source = "";
  let copiedUpTo = 0;
  const callAt = new Map();
  for (const { range, insert, call } of edits.sort((a, b) => a.range[0] - b.range[0])) {
    source += text.slice(copiedUpTo, range[0]) + insert;
    copiedUpTo = range[1];
    const lines = source.split("\n");
    if (call) callAt.set(`${lines.length}:${lines.at(-1).lastIndexOf("[") + 1}`, call);
  }
  return { source: source + text.slice(copiedUpTo), callAt };
}

function classify(ours, theirs) {
  const isBelow = (path, other) => path.startsWith(`${other}.`) || path.startsWith(`${other}[`);
  const kinds = new Set();
  for (const wanted of theirs.filter((path) => !ours.includes(path))) {
    if (ours.some((path) => isBelow(wanted, path))) kinds.add("wider");
    else if (!ours.some((path) => isBelow(path, wanted))) kinds.add("omitted");
    else kinds.add(wanted === "props" ? "propsMethod" : "narrower");
  }
  const isRelated = (path) =>
    theirs.some((wanted) => path === wanted || isBelow(path, wanted) || isBelow(wanted, path));
  if (!ours.every(isRelated)) kinds.add("extra");
  return kinds.size > 0 ? [...kinds] : ["same"];
}

/** The wrapped sites of a stage by kind of difference. A site may differ in several ways. */
function crossCheckDeps({ rewrites }, parser) {
  const sites = Object.fromEntries(Object.keys(DIFFERENCES).map((kind) => [kind, []]));
  const plain = (path) => path.replaceAll("?.", ".").replaceAll("!", "");
  for (const { path, after } of rewrites) {
    const { source, callAt } = asHooks(after, inlineCalls(after, path, parser));
    const wanted = new Map(
      missingDeps(source, path, parser).map(({ line, column, missing }) => [`${line}:${column}`, missing]),
    );
    for (const [place, call] of callAt) {
      const ours = call.arguments[1].elements.map(({ range }) => after.slice(...range));
      const theirs = wanted.get(place) ?? [];
      for (const kind of classify(ours.map(plain), theirs.map(plain))) {
        sites[kind].push(
          `${path}:${call.loc.start.line}: ours [${ours.join(", ")}], exhaustive-deps [${theirs.join(", ")}]`,
        );
      }
    }
  }
  return sites;
}

module.exports = { DIFFERENCES, crossCheckDeps };
