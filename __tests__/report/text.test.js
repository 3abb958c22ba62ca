const { stripVTControlCharacters } = require("node:util");
const { change, file, finding, print, report, rewrite, skip } = require("./reports");

const migration = report(
  [
    file("src/Save.tsx", {
      changes: [change()],
      skipped: [
        skip("dom-element", { line: 9 }),
        skip("dom-element", { line: 2 }),
        skip("list-item", { line: 12 }),
      ],
    }),
    file("src/Broken.tsx", { error: "Cannot parse line 3, column 7: Unexpected token." }),
  ],
  {
    summary: { files: 120 },
    setup: [{ path: "package.json", action: "update", rewrite: rewrite("{}", "{ }") }],
    nextSteps: ["Run `npm install`."],
  },
);

test("lists files, counts skips by reason, and ends with the totals and next steps", () => {
  expect(print("text", migration)).toBe(`src/Broken.tsx
  error  Cannot parse line 3, column 7: Unexpected token.

src/Save.tsx
  src/Save.tsx:4:3  Save  press
    - const press = useCallback(() => save(id), [id]);
    + memo.press(() => save(id), [id])

Runtime set-up
  update package.json

Skipped (--verbose lists each site)
  2 dom-element: ${skip("dom-element").message}
    Remedy: ${skip("dom-element").remedy}
  1 list-item: ${skip("list-item").message}
    Remedy: ${skip("list-item").remedy}

1 change to make in 1 of 120 files, 3 sites skipped.
1 of 4 hooks to convert (25%).
1 file could not be processed.
The runtime set-up would write 1 file.
Dry run: nothing was written.

Next
  Run \`npm install\`.
`);
});

test("verbose lists each skip among the changes, in source order", () => {
  const places = print("text", migration, { verbose: true }).match(/(?<=Save\.tsx:)\d+/g);
  expect(places).toEqual(["2", "4", "9", "12"]);
});

test("a reason's count does not borrow the words of one of its sites", () => {
  const skipped = ["rows", "options"].map((name) =>
    skip("unstable-dependency", { message: `${name} is new.` }),
  );
  expect(print("text", report([file("a.js", { skipped })]))).toContain(skip("unstable-dependency").message);
});

test("from-inline always lists what stays, and each value that lost its memoization", () => {
  const files = [
    file("a.js", {
      changes: [change({ unwrapped: true }), change({ line: 6, unwrapped: true, note: "It is in a list." })],
      skipped: [skip("computed-key", { line: 9, remedy: "Split the row out." })],
    }),
  ];
  const text = print(
    "text",
    report(files, { command: "from-inline", dry: false, summary: { stillImporting: 1 } }),
  );
  expect(text).toMatch(/a\.js:9:3 {2}Save {2}skipped: computed-key\n.*\n {4}Remedy: Split the row out\./);
  expect(text.match(/Note: This value lost its memoization\./g)).toHaveLength(2);
  expect(text).toContain("2 values lost memoization.\n1 file still imports the library.");
});

test.each([
  [true, "would be fixed"],
  [false, "fixed"],
])("findings give place, cause, remedy and repair (dry: %s)", (dry, fixed) => {
  const findings = [
    finding("missing-dependency", { message: "It reads `id`.", fixable: true, fixed: true }),
    finding("undeclared-key", { line: 5, fixable: true }),
    finding("repeated-call", { line: 6 }),
  ];
  const text = print("text", report([file("a.js", { findings })], { command: "check", dry }));
  expect(text).toContain(
    `a.js:4:3  Save  press  missing-dependency (${fixed})\n    It reads \`id\`.\n    Remedy: `,
  );
  expect(text).toContain("undeclared-key (fixable with --fix)\n");
  expect(text).toContain("repeated-call\n");
  expect(text).toContain(`1 file checked: 3 findings, 1 ${fixed}, 1 fixable with --fix.`);
});

test.each([
  ["check", "7 files checked: no findings.\n"],
  ["migrate", "Nothing to change in 7 files.\n"],
  ["setup", "The runtime is already set up.\n"],
])("%s with nothing to report says so", (command, expected) => {
  expect(print("text", report([], { command, dry: false, summary: { files: 7 } }))).toBe(expected);
});

test("a long change takes one short line a side, which shows the difference", () => {
  const call = (middle) =>
    `memo.press(() => {\n${"  a();\n".repeat(50)}${middle}${"  b();\n".repeat(50)}}, [id])`;
  const changes = [change({ before: call("old();\n"), after: call("fresh();\n") })];
  const [, , before, after] = print("text", report([file("a.js", { changes })])).split("\n");
  expect(before).toMatch(/^ {4}- ….*old\(\).*….*\[id\]\)$/);
  expect(after).toContain("fresh()");
  expect(after.length).toBeLessThan(110);
});

test("colour is added only when asked for, and changes no text", () => {
  const coloured = print("text", migration, { color: true });
  expect(coloured).toContain("\x1b[32m+ memo.press");
  expect(stripVTControlCharacters(coloured)).toBe(print("text", migration));
});

test("a call on several lines is joined as a formatter would join it", () => {
  const changes = [change({ after: "memo.box(\r\n\t{\r\n\t\tsize,\r\n\t},\r\n\t[size],\r\n)" })];
  expect(print("text", report([file("a.js", { changes })]))).toContain("+ memo.box({ size }, [size])\n");
});
