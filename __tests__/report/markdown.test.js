const fc = require("fast-check");
const markdown = require("markdown-it")({ html: true });
const { SKIP_REASONS } = require("../../dist/transforms/plan/reasons");
const {
  awkwardText,
  change,
  file,
  finding,
  print,
  report,
  reportHolding,
  rewrite,
  skip,
} = require("./reports");

const LIMIT = 65_536;
const times = (amount, make) => Array.from({ length: amount }, (_, index) => make(index));
const occurrences = (text, part) => text.split(part).length - 1;
const changedFile = (path, lines) =>
  file(path, { changes: [change()], rewrite: rewrite("old();\n".repeat(lines), "fresh();\n".repeat(lines)) });

test("opens with the verdict and the totals, then gives a collapsible diff a file and skips by reason", () => {
  const files = [
    changedFile("a<b>.js", 1),
    file("c.js", { skipped: [skip("dom-element"), skip("dom-element")] }),
  ];
  const text = print("markdown", report(files));
  expect(text).toMatch(
    /^## inline-memo-codemod to-inline\n\n\*\*No change skips a render: .*\*\*\n\n- 1 change to make in 1 of 2 files, 2 sites skipped\.\n/,
  );
  expect(text).not.toContain("Left out");
  const html = markdown.render(text);
  expect(html).toContain("<details><summary><code>a&#60;b&#62;.js</code> +1 −1</summary>");
  expect(html).toContain('<code class="language-diff">@@ -1,1 +1,1 @@\n-old();\n+fresh();\n</code>');
  expect(html).toMatch(/<b>dom-element<\/b>: 2 sites<\/summary>\n<p>.*<code>--targets all<\/code>/);
});

test.each([
  [["skips-renders", "skips-renders", "blocked"], "2 of 3 changes skip renders."],
  [["blocked", "unknown"], "No change is seen to skip a render."],
  [[], "Nothing to change in 1 file."],
])("the verdict on %j is: %s", (payoffs, verdict) => {
  const changes = payoffs.map((payoff) => change({ payoff }));
  const files = [file("a.js", changes.length > 0 ? { changes, rewrite: rewrite("a", "b") } : {})];
  expect(print("markdown", report(files)).split("\n")[2]).toBe(`**${verdict}**`);
});

test("names the runtime's files without printing them", () => {
  const setup = [{ path: "vendor/index.js", action: "create", rewrite: rewrite(null, "theRuntime();") }];
  const text = print("markdown", report([], { setup }));
  expect(text).toContain("- create `vendor/index.js`\n");
  expect(text).not.toContain("theRuntime");
});

test("a finding has its place, cause and remedy", () => {
  const findings = [
    finding("missing-dependency", { message: "It reads `user.id`.", remedy: "Add it.", fixable: true }),
  ];
  expect(print("markdown", report([file("a.js", { findings })], { command: "check" }))).toContain(
    "- `a.js:4:3` `Save` `press` — **missing-dependency** (fixable with --fix) — It reads `user.id`. Remedy: Add it.\n",
  );
});

test.each([
  ["UTF-8 with a BOM", (text) => Buffer.from(`\ufeff${text}`)],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("shows a CRLF file in %s as text", (_, encode) => {
  const files = [file("a.js", { rewrite: rewrite(encode("café\r\na\r\n"), encode("café\r\nb\r\n")) })];
  expect(print("markdown", report(files))).toContain("@@\n café\n-a\n+b\n```");
});

test("counts exactly what it left out, and a flood of one kind leaves room for the others", () => {
  const files = [
    ...times(900, (index) => changedFile(`src/${index}.js`, 3)),
    file("findings.js", { findings: times(2000, (line) => finding("duplicate-key", { line })) }),
    file("skips.js", { skipped: times(3000, (line) => skip("list-item", { line })) }),
  ];
  const text = print("markdown", report(files, { nextSteps: ["Install."] }));
  const shown = ["`findings.js:", "```diff", "`skips.js:"].map((mark) => occurrences(text, mark));
  expect(Math.min(...shown)).toBeGreaterThan(40);
  expect(text).toContain(
    `: ${2000 - shown[0]} findings, ${900 - shown[1]} file diffs, ${3000 - shown[2]} skipped sites.`,
  );
  expect(text).toContain("- Install.");
  expect(text.length).toBeGreaterThan(LIMIT - 1000);
  expect(text.length).toBeLessThanOrEqual(LIMIT);
});

test("cuts a long diff only when the whole does not fit", () => {
  expect(print("markdown", report([changedFile("a.js", 2000)]))).not.toContain("Left out");
  const text = print("markdown", report([changedFile("a.js", 9000)]));
  expect(text).toContain("the end of 1 long diff.");
  expect(text).toContain(`Left out: the last ${18000 - occurrences(text, "();\n")} lines of this diff.`);
});

test("stays within the limit, with every block closed, whatever the report holds", () => {
  const anyLength = fc
    .tuple(awkwardText, fc.constantFrom(1, 30, 3000))
    .map(([text, n]) => text.repeat(n).slice(0, 70_000));
  let shortened = 0;
  fc.assert(
    fc.property(anyLength, anyLength, fc.integer({ min: 0, max: 12 }), (a, b, copies) => {
      const data = reportHolding(a, b);
      const skipped = Object.keys(SKIP_REASONS).map((reason) => skip(reason, { message: a, remedy: b }));
      data.files = [file("skips.js", { skipped }), ...times(copies, () => data.files).flat()];
      const text = print("markdown", data);
      expect(text.length).toBeLessThanOrEqual(LIMIT);
      const html = markdown.render(text);
      expect(occurrences(html, "</details>")).toBe(occurrences(html, "<details>"));
      shortened += occurrences(text, "**Left out**");
    }),
    { seed: 5, numRuns: 30 },
  );
  expect(shortened).toBeGreaterThan(10);
});
