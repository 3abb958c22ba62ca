const fc = require("fast-check");
const markdown = require("markdown-it")({ html: true, linkify: true });
const { FORMATS } = require("../../dist/bin/report/model");
const {
  awkwardText,
  blockersHolding,
  change,
  file,
  print,
  report,
  reportHolding,
  rewrite,
  skip,
} = require("./reports");

const OBEYED = /(?![\n\t])[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/u;
// The runner trims a line, and its comparison may pass over zero-width characters.
const isLogCommand = (line) => /^\s*::|##\[/.test(line.replace(/\u200b/g, ""));

const forAwkwardText = (check) =>
  fc.assert(fc.property(awkwardText, awkwardText, check), { seed: 5, numRuns: 400 });

describe.each([
  ["sites", reportHolding],
  ["blockers", blockersHolding],
])("in %s", (_, holding) => {
  test.each(FORMATS)("%s sends a terminal nothing that it would obey", (format) => {
    forAwkwardText((a, b) => {
      expect(String(print(format, holding(a, b), { terminal: true, verbose: true }))).not.toMatch(OBEYED);
    });
  });

  test.each(["text", "json", "markdown"])("%s gives a CI log no command", (format) => {
    forAwkwardText((a, b) => {
      expect(print(format, holding(a, b), { verbose: true }).split("\n").filter(isLogCommand)).toEqual([]);
    });
  });

  test("text gains no lines from a name or message", () => {
    const lineCount = (a, b) => print("text", holding(a, b), { verbose: true }).split("\n").length;
    forAwkwardText((a, b) => {
      expect(lineCount(`${a}a`, `${b}b`)).toBe(lineCount("a", "b"));
    });
  });

  test("rendered markdown gains no element, and nothing outside code that GitHub would link", () => {
    const outsideCode = (a, b) =>
      markdown
        .render(print("markdown", holding(a, b), { verbose: true }))
        .replace(/<code[^<>]*>[^<]*<\/code>/g, "");
    const tags = (html) => html.match(/<[^>]*>/g);
    const expected = tags(outsideCode("a", "b"));
    forAwkwardText((a, b) => {
      const html = outsideCode(a, b);
      expect(tags(html)).toEqual(expected);
      expect(html).not.toMatch(/@|#\d|GH-\d|:\w+:|\$|example\.com/);
    });
  });
});

test("json gives back every character", () => {
  forAwkwardText((a, b) => {
    const data = reportHolding(a, b);
    expect(JSON.parse(print("json", data)).files[0].changes).toEqual(data.files[0].changes);
  });
});

test("github gives one command a site, with only its own properties", () => {
  forAwkwardText((a, b) => {
    const commands = print("github", reportHolding(a, b), { verbose: true }).split("\n").filter(isLogCommand);
    const shapes = commands.map((line) => line.split("::")[1].replace(/(file|title)=[^,]+/g, "$1"));
    expect(shapes).toEqual([
      "warning file,title",
      "warning file,line=4,col=3,title",
      "notice file,line=5,col=3,title",
      "error file,line=6,col=3,title",
      expect.stringMatching(/^error file,title$/),
    ]);
  });
});

test("github gives one command a blocker", () => {
  forAwkwardText((a, b) => {
    const commands = print("github", blockersHolding(a, b), { verbose: true })
      .split("\n")
      .filter(isLogCommand);
    expect(commands.map((line) => line.split(" ")[0])).toEqual(["::warning", "::notice"]);
  });
});

test("scripts and emoji that need joiners stay readable", () => {
  const after = 'label("می\u200cروم ❤\ufe0f 👩\u200d💻")';
  expect(print("text", report([file("a.js", { changes: [change({ after })] })]))).toContain(after);
});

test.each(FORMATS)("%s does not depend on the order in which results arrived", (format) => {
  const printed = (arrange) => {
    const sites = () => ({
      changes: arrange([change({ line: 2 }), change({ line: 10 })]),
      skipped: arrange([skip("list-item", { line: 3 }), skip("dom-element", { line: 5 })]),
      rewrite: rewrite("a\n", "b\n"),
    });
    return String(print(format, report(arrange([file("a.js", sites()), file("B.js", sites())]))));
  };
  expect(printed((list) => list.reverse())).toBe(printed((list) => list));
});
