const { change, file, finding, print, report, skip } = require("./reports");

const annotations = (data, options) => print("github", data, options).match(/^::.*/gm);

test("annotates each site on its line, with the path from the git root, and skips only with --verbose", () => {
  const sites = {
    changes: [change({ before: "a % b", after: "c" })],
    skipped: [skip("list-item", { line: 2, message: "Why.", remedy: "How." })],
    findings: [finding("duplicate-key", { line: 9, column: 11, message: "Why.", remedy: "How." })],
  };
  const data = report([file("../ui/a.js", sites)], { pathFromGitRoot: "packages/app/" });
  expect(annotations(data).join()).not.toContain("::notice");
  expect(annotations(data, { verbose: true })).toEqual([
    "::notice file=packages/ui/a.js,line=2,col=3,title=list-item (skipped)%3A Save::Why.%0ARemedy: How.",
    "::warning file=packages/ui/a.js,line=4,col=3,title=to-inline%3A Save press::- a %25 b%0A+ c",
    "::error file=packages/ui/a.js,line=9,col=11,title=duplicate-key%3A Save press::Why.%0ARemedy: How.",
  ]);
});

test("escapes a file name so that the runner reads the same name back", () => {
  expect(annotations(report([file("a,b::c%0A\r\né.js", { error: "Read-only." })]))).toEqual([
    "::error file=a%2Cb%3A%3Ac%250A%0D%0Aé.js,title=Not processed::Read-only.",
  ]);
});

test("puts a parse error on its line", () => {
  const [annotation] = annotations(
    report([
      file("a.js", {
        error: "Cannot parse line 3, column 7: Unexpected token.",
        errorPosition: { line: 3, column: 7 },
      }),
    ]),
  );
  expect(annotation).toContain("::error file=a.js,line=3,col=7,");
});

test.each([
  [true, "error"],
  [false, "warning"],
])("a fixed finding is an error until the fix is written (dry: %s)", (dry, level) => {
  const findings = [finding("missing-dependency", { fixable: true, fixed: true })];
  expect(annotations(report([file("a.js", { findings })], { dry }))[0]).toMatch(`::${level} `);
});
