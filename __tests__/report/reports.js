// Builders for the reports that the format tests print.
const fc = require("fast-check");
const { formatReport } = require("../../dist/bin/report/format-report");
const { RULES } = require("../../dist/transforms/check/find-problems");
const { BLOCKERS } = require("../../dist/transforms/plan/blockers");
const { SKIP_REASONS } = require("../../dist/transforms/plan/reasons");

const site = { line: 4, column: 3, component: "Save" };

const change = (fields) => ({
  ...site,
  transform: "to-inline",
  key: "press",
  before: "const press = useCallback(() => save(id), [id]);",
  after: "memo.press(() => save(id), [id])",
  ...fields,
});

const skip = (reason, fields) => ({
  ...site,
  transform: "to-inline",
  reason,
  ...SKIP_REASONS[reason],
  ...fields,
});

const finding = (reason, fields) => ({
  ...site,
  transform: "check",
  key: "press",
  reason,
  message: RULES.find(({ name }) => name === reason).meaning,
  remedy: RULES.find(({ name }) => name === reason).remedy,
  fixable: false,
  fixed: false,
  ...fields,
});

const rewrite = (before, after) => ({
  before: before === null ? null : Buffer.from(before),
  after: Buffer.from(after),
});

function file(path, fields = {}) {
  const status =
    fields.error !== undefined ? "error" : fields.rewrite || fields.changes ? "changed" : "unchanged";
  return { path, status, changes: [], skipped: [], findings: [], ...fields };
}

function report(files, { summary, ...fields } = {}) {
  const withStatus = (status) => files.filter((entry) => entry.status === status).length;
  const total = (list) => files.flatMap((entry) => entry[list]).length;
  return {
    command: "to-inline",
    dry: true,
    files,
    setup: [],
    nextSteps: [],
    pathFromGitRoot: "",
    summary: {
      files: files.length,
      changed: withStatus("changed"),
      changes: total("changes"),
      skipped: total("skipped"),
      errors: withStatus("error"),
      findings: total("findings"),
      ...summary,
    },
    ...fields,
  };
}

const print = (format, data, options) =>
  formatReport(data, format, { verbose: false, color: false, terminal: false, ...options });

// prettier-ignore
const AWKWARD_PIECES = [
  "`", "``", "```", "`".repeat(300), "~~~", "|", "\\", "*", "_", "[a](b)", "![a](b)", "# ", "- ", "> ", "1. ", "$x$",
  "<img src=x>", "</details>", "</summary>", "</code>", "<!--", "&lt;", "@someone", "#12", "GH-12", ":tada:",
  "https://example.com", "www.example.com", "::", "::error::x", "##[", "##[error]x", "#", "%", "%0A", ",", ":",
  "\n", "\n\n", "\r", "\r\n", "\t", " ", "    ", "\u00a0", "\0", "\x07", "\x1b[2J", "\x7f", "\x85", "\x9b",
  "\u200b", "\u2028", "\u202e", "\u2066", "\ud800", "é", "😀", "word", '"', "(", ")", ".",
];

const awkwardText = fc
  .array(fc.constantFrom(...AWKWARD_PIECES), { minLength: 1, maxLength: 8 })
  .map((pieces) => pieces.join(""));

const blocker = (code, fields) => ({
  code,
  path: "src/i18n.js",
  line: 9,
  column: 5,
  message: "`language` can change without a new prop.",
  remedy: BLOCKERS[code].remedy,
  route: [],
  ...fields,
});

/** A report of `optimize` with `a` and `b` in every field of a blocker and of a trusted comment. */
function blockersHolding(a, b) {
  const route = [{ path: `${b}5`, line: 1, column: 1, text: a }];
  const blockers = [blocker("global-read", { path: `${a}4`, message: a, remedy: b, route })];
  const changes = [change({ component: a, trusted: [{ path: `${a}6`, line: 2, text: b }] })];
  return report(
    [file(`${a}1`, { changes, skipped: [skip("child-may-freeze", { component: b, blockers })] })],
    {
      command: "optimize",
    },
  );
}

/** A report with `a` and `b` in every field that can hold a user's text. */
function reportHolding(a, b) {
  const words = { component: a, message: a, remedy: b };
  return report(
    [
      file(`${a}1`, {
        changes: [change({ component: b, key: a, before: a, after: b, note: a, unchecked: "types-off" })],
        skipped: [skip("list-item", { ...words, line: 5 })],
        findings: [finding("duplicate-key", { ...words, key: b, line: 6 })],
        wouldRefuse: b,
        rewrite: rewrite(`${a}\nold\n${b}`, `${a}\nnew${b}\n${b}`),
      }),
      file(`${a}2`, { error: b }),
    ],
    { setup: [{ path: `${b}3`, action: "create", rewrite: rewrite(null, a) }], nextSteps: [`Run ${a}`] },
  );
}

module.exports = {
  awkwardText,
  blocker,
  blockersHolding,
  change,
  file,
  finding,
  print,
  report,
  reportHolding,
  rewrite,
  skip,
};
