const fs = require("node:fs");
const path = require("node:path");
const { change, file, finding, print, report, reportHolding, rewrite, skip } = require("./reports");

test("holds the documented fields, and neither file contents nor internal fields", () => {
  const source = {
    changes: [change({ offset: 12 })],
    skipped: [skip("eager-evaluation")],
    findings: [finding("duplicate-key")],
    rewrite: rewrite("old", "new"),
  };
  const data = report([file("b.js", source), file("a.js", { error: "Unreadable." })], {
    setup: [{ path: "package.json", action: "update", rewrite: rewrite("{}", "{ }") }],
    nextSteps: ["Install."],
  });
  expect(JSON.parse(print("json", data))).toEqual({
    version: 1,
    command: "to-inline",
    dry: true,
    files: [
      { path: "a.js", status: "error", error: "Unreadable.", changes: [], skipped: [], findings: [] },
      {
        path: "b.js",
        status: "changed",
        changes: [change()],
        skipped: [skip("eager-evaluation")],
        findings: [finding("duplicate-key")],
      },
    ],
    setup: [{ path: "package.json", action: "update" }],
    summary: {
      files: 2,
      changed: 1,
      changes: 1,
      skipped: 1,
      errors: 1,
      findings: 1,
      unchecked: 0,
      wouldRefuse: 0,
    },
    unchecked: [],
    nextSteps: ["Install."],
  });
});

test("holds the totals that only some commands have", () => {
  const summary = { stillImporting: 2, recordedRenders: 90 };
  expect(JSON.parse(print("json", report([], { summary }))).summary).toMatchObject(summary);
});

test("docs/reports.md explains every field", () => {
  const data = reportHolding("a", "b");
  data.summary.stillImporting = 0;
  data.files[0].changes[0].unwrapped = true;
  const fields = new Set(print("json", data).match(/(?<=^ *")\w+(?=":)/gm));
  const docs = fs.readFileSync(path.join(__dirname, "../../docs/reports.md"), "utf8");
  expect(fields).toContain("unwrapped");
  expect([...fields].filter((field) => !docs.includes(`\`${field}\``))).toEqual([]);
});
