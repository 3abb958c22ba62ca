const fc = require("fast-check");
const { setDependency } = require("../../dist/bin/setup/set-dependency");

const edit = (text) => setDependency(Buffer.from(text), "file:v").toString();
const ENTRY = `"use-inline-memo": "file:v"`;

test.each([
  [
    "in alphabetical order",
    `{\n  "dependencies": {\n    "react": "19",\n    "zod": "4"\n  }\n}\n`,
    `{\n  "dependencies": {\n    "react": "19",\n    ${ENTRY},\n    "zod": "4"\n  }\n}\n`,
  ],
  [
    "on one line",
    `{\n  "files": ["a",  "b"],\n  "dependencies": { "react": "19" }\n}`,
    `{\n  "files": ["a",  "b"],\n  "dependencies": { "react": "19", ${ENTRY} }\n}`,
  ],
  [
    "in a new section, with a BOM, tabs, CRLF and no final newline",
    `\uFEFF{\r\n\t"name": "é",\r\n\r\n\t"devDependencies": {}\r\n}`,
    `\uFEFF{\r\n\t"name": "é",\r\n\r\n\t"dependencies": {\r\n\t\t${ENTRY}\r\n\t},\r\n\t"devDependencies": {}\r\n}`,
  ],
  ["in an empty file", `{}\n`, `{\n  "dependencies": {\n    ${ENTRY}\n  }\n}\n`],
  [
    "over an entry for development, beside a peer range",
    `{ "peerDependencies": { "use-inline-memo": "*" }, "devDependencies": { "use-inline-memo": "0.2.0" } }`,
    `{ "peerDependencies": { "use-inline-memo": "*" }, "devDependencies": { ${ENTRY} } }`,
  ],
  [
    "in the last of two sections, which is the one that counts",
    `{ "dependencies": { "a": "1" }, "dependencies": { "b": "1" } }`,
    `{ "dependencies": { "a": "1" }, "dependencies": { "b": "1", ${ENTRY} } }`,
  ],
])("writes the entry %s", (_name, before, after) => expect(edit(before)).toBe(after));

test("keeps bytes that are not UTF-8", () => {
  const after = setDependency(Buffer.from(`{ "author": "Zo\xEB" }`, "latin1"), "file:v");
  expect(after.toString("latin1")).toContain(`"Zo\xEB"`);
});

test("a file in any regular layout stays in that layout", () => {
  const section = fc.dictionary(fc.constantFrom("a", "react", "use-inline-memo", "zod"), fc.constant("1"));
  const manifests = fc.record(
    { name: fc.string({ unit: "grapheme" }), dependencies: section, devDependencies: section },
    { requiredKeys: ["name"] },
  );
  const layouts = fc.tuple(fc.constantFrom(0, 2, 4, "\t"), fc.constantFrom("\n", "\r\n"), fc.boolean());
  fc.assert(
    fc.property(manifests, layouts, (manifest, [indent, lineEnd, endsLine]) => {
      const print = (value) =>
        JSON.stringify(value, null, indent).replaceAll("\n", lineEnd) + (endsLine ? lineEnd : "");
      const expected = JSON.parse(JSON.stringify(manifest));
      const holders = ["dependencies", "devDependencies"].filter(
        (name) => expected[name]?.["use-inline-memo"],
      );
      for (const name of holders.length > 0 ? holders : ["dependencies"]) {
        expected[name] = { ...expected[name], "use-inline-memo": "file:v" };
      }
      const after = edit(print(manifest));
      expect(JSON.parse(after)).toEqual(expected);
      expect(after).toBe(print(JSON.parse(after)));
      expect(edit(after)).toBe(after);
    }),
    { seed: 7, numRuns: 500 },
  );
});
