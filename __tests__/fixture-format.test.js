const { scratch } = require("./command/scratch");
const { fixtureAt, updateFixture } = require("./support/fixtures");
const { marked, reported } = require("./support/markers");

const MARKED = `export function Card({ id }) {
  // skip: dom-element
  // The title.
  const title = <h1 style={{ order: id }} />;
  return (
    <Frame style={{ order: id }}>
      {/* skip: dom-element */}
      {/* skip: dom-element */}
      <p style={{ order: id }} onClick={() => open(id)} />
    </Frame>
  );
}
`;

test("a marker expects its reason on the next line of code", () => {
  expect(marked(MARKED)).toEqual([4, 9, 9].map((line) => `line ${line}, skip: dom-element`));
});

test("an update replaces wrong markers, and writes the output", () => {
  const folder = scratch({ "a.input.jsx": `// skip: ignored\n${MARKED.replace(/.*skip:.*\n/g, "")}` });
  const fixture = fixtureAt("wrap-props", folder.at("a.input.jsx"));
  expect(reported(fixture.convert(fixture.input))).not.toEqual(marked(fixture.input));
  updateFixture(fixture);
  expect(fixture.input).toBe(MARKED);
  expect(reported(fixture.convert(MARKED))).toEqual(marked(MARKED));
  expect(fixture.output).toContain("<Frame style={memo.frameStyle({ order: id }, [id])}>");
});
