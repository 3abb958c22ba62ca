// A marker is a comment such as `// skip: unsafe-move` or `{/* finding: duplicate-key */}`, on a line of its
// own. It expects that reason on the next line of code.
const { readSyntax } = require("./read-syntax");

const MARKER = /^\s*(?:\/\/|\{\/\*) (skip|finding): ([\w-]+)(?: \*\/\})?$/;
const SITE_MARKER = /^\s*(?:\/\/|\{\/\*) (converts|stays)(?:: ([\w-]+))?(?: \*\/\})?$/;
const COMMENT_LINE = /^\s*(?:\/\/.*|\{?\/\*.*\*\/\}?)$/;

const describe = ({ line, kind, reason }) => `line ${line}, ${kind}: ${reason}`;
const inOrder = (reports) => reports.toSorted((a, b) => a.line - b.line || a.reason.localeCompare(b.reason));

function reportsOf({ skipped, findings }) {
  return inOrder([
    ...skipped.map(({ line, reason }) => ({ line, kind: "skip", reason })),
    ...findings.map(({ line, reason }) => ({ line, kind: "finding", reason })),
  ]);
}

function markersIn(source, pattern) {
  const lines = source.split("\n");
  return lines.flatMap((text, index) => {
    const [, kind, reason] = pattern.exec(text) ?? [];
    if (!kind) return [];
    const line = lines.findIndex((other, at) => at > index && !COMMENT_LINE.test(other)) + 1;
    return [{ line, kind, reason }];
  });
}

/** What the markers of a source expect, in the form of `reported`. */
function marked(source) {
  return inOrder(markersIn(source, MARKER)).map(describe);
}

/** The library projects mark each site that `converts`, and each that `stays`, perhaps with its reason. */
function markedSites(source) {
  return markersIn(source, SITE_MARKER);
}

/** The skips and findings of a result, a line of text for each. */
function reported(result) {
  return reportsOf(result).map(describe);
}

function withoutMarkers(source) {
  return source
    .split("\n")
    .filter((text) => !MARKER.test(text))
    .join("\n");
}

/** Adds a marker for each skip and finding of `result` to a source that has none. */
function withMarkers(source, result, fileName) {
  const lines = source.split("\n");
  const { jsxTexts } = readSyntax(source, fileName);
  const markersAbove = lines.map(() => []);
  for (const { line, kind, reason } of reportsOf(result)) {
    // Above the site's own comments, since a directive must stay next to its line.
    let index = line - 1;
    while (index > 0 && COMMENT_LINE.test(lines[index - 1])) index--;
    const isAmongChildren = jsxTexts.some(({ loc }) => loc.start.line <= index && index < loc.end.line);
    const comment = isAmongChildren ? `{/* ${kind}: ${reason} */}` : `// ${kind}: ${reason}`;
    markersAbove[index].push(/^\s*/.exec(lines[index])[0] + comment);
  }
  return lines.flatMap((text, index) => [...markersAbove[index], text]).join("\n");
}

module.exports = { marked, markedSites, reported, withMarkers, withoutMarkers };
