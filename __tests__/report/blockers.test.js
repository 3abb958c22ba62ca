// The report of `optimize`: savings, blockers and trusted comments, in every format.
const { blocker, change, file, print, report, skip } = require("./reports");

const step = (path, line, text) => ({ path, line, column: 1, text });
const language = (...route) => blocker("assigned-variable", { remedy: "Keep it in state.", route });
const clock = blocker("clock-or-chance", {
  path: "src/Clock.jsx",
  message: "`Date.now()` can change without a new prop.",
  remedy: "Take the time once.",
});
const blocked = (component, fields) =>
  skip("child-may-freeze", { transform: "optimize", component, ...fields });
const trusted = [{ path: "src/theme.js", line: 2, text: "inline-memo-trust: set at start-up" }];

const REPORT = report(
  [
    file("src/Icons.jsx", {
      skipped: [
        blocked("Icons", { renders: 900, time: 2, blockers: [clock] }),
        skip("list-item", {
          component: "List",
          line: 8,
          message: "In a list.",
          remedy: "Lift it.",
          renders: 5,
          time: 0.25,
        }),
      ],
    }),
    file("src/Menu.jsx", {
      changes: [
        change({ component: "Bar", payoff: "skips-renders", line: 2, renders: 100, time: 50.004, trusted }),
      ],
      skipped: [
        blocked("Menu", { renders: 10, time: 30, blockers: [language(step("src/Menu.jsx", 4, "<Item />"))] }),
      ],
    }),
    file("src/Page.jsx", {
      changes: [change({ component: "Top", line: 2, trusted })],
      skipped: [blocked("Page", { renders: 20, time: 40, blockers: [clock, language(), language()] })],
    }),
  ],
  { command: "optimize", summary: { recordedRenders: 2000, recordedTime: 200 } },
);

const paragraph = (text, heading) => text.split("\n\n").find((part) => part.startsWith(heading));

test("text gives each blocker once, the one that costs most time first", () => {
  expect(paragraph(print("text", REPORT), "Blockers")).toBe(`Blockers (--verbose gives the route to each)
  70 ms in 30 renders at 2 places, behind 1 blocker
    assigned-variable
      src/i18n.js:9:5  \`language\` can change without a new prop.
      Remedy: Keep it in state.
    Blocks src/Page.jsx:4:3  Page  40 ms in 20 renders; has 1 more blocker
    Blocks src/Menu.jsx:4:3  Menu  30 ms in 10 renders
  42 ms in 920 renders at 2 places, behind 1 blocker
    clock-or-chance
      src/Clock.jsx:9:5  \`Date.now()\` can change without a new prop.
      Remedy: Take the time once.
    Blocks src/Page.jsx:4:3  Page  40 ms in 20 renders; has 1 more blocker
    Blocks src/Icons.jsx:4:3  Icons  2 ms in 900 renders
  0.25 ms in 5 renders at 1 place, behind 1 blocker
    list-item
      src/Icons.jsx:8:3  List  In a list.
      Remedy: Lift it.`);
});

test("blockers of the same places share a heading, and those of a kind their remedy", () => {
  const blockers = [language(), clock, { ...language(), line: 12 }];
  const one = report([file("src/Form.jsx", { skipped: [blocked("Form", { blockers })] })], {
    command: "optimize",
  });
  expect(paragraph(print("text", one), "Blockers").split("\n").slice(1)).toEqual([
    "  1 place, behind 3 blockers",
    "    clock-or-chance",
    "      src/Clock.jsx:9:5  `Date.now()` can change without a new prop.",
    "      Remedy: Take the time once.",
    "    assigned-variable",
    "      src/i18n.js:9:5  `language` can change without a new prop.",
    "      src/i18n.js:12:5  `language` can change without a new prop.",
    "      Remedy: Keep it in state.",
    "    Blocks src/Form.jsx:4:3  Form",
  ]);
});

test("without times, renders decide", () => {
  const files = REPORT.files.map((one) => ({
    ...one,
    skipped: one.skipped.map((site) => ({ ...site, time: undefined })),
  }));
  const { blockers } = JSON.parse(print("json", { ...REPORT, files }));
  expect(blockers.map(({ code, renders }) => [code, renders])).toEqual([
    ["clock-or-chance", 920],
    ["assigned-variable", 30],
    ["list-item", 5],
  ]);
});

describe.each(["text", "markdown", "github"])("%s", (format) => {
  const printed = print(format, REPORT);

  test("leads with time", () => {
    expect(printed).toContain("should save 50 ms in 100 renders");
    expect(printed).toContain(
      "should save 50 ms of the recorded 200 ms (25%), and 100 of the 2000 recorded re-renders (5%).",
    );
  });

  test("has the blockers in order, and each remedy once", () => {
    expect(printed.match(/assigned-variable|clock-or-chance|list-item|Keep it in state/g)).toEqual([
      "assigned-variable",
      "Keep it in state",
      "clock-or-chance",
      "list-item",
    ]);
  });

  test("gives routes with --verbose", () => {
    expect(printed).not.toContain("<Item />");
    expect(print(format, REPORT, { verbose: true })).toMatch(/src\/Menu.jsx:4:1.*<Item \/>/);
  });

  test("names the trusted comment", () => {
    expect(printed).toMatch(/src\/theme.js:2.*inline-memo-trust: set at start-up/);
  });
});

test("a trusted comment is listed once, with the changes that needed it", () => {
  expect(paragraph(print("text", REPORT), "Taken on trust")).toBe(`Taken on trust
  src/theme.js:2  inline-memo-trust: set at start-up
    Allows src/Menu.jsx:2:3  Bar  press
    Allows src/Page.jsx:2:3  Top  press`);
});

test("json keeps each skip's reason, and adds its blockers with their routes", () => {
  const { files, blockers, summary } = JSON.parse(print("json", REPORT));
  expect(summary).toMatchObject({ skipped: 4, recordedTime: 200 });
  expect(files[1]).toMatchObject({
    changes: [{ renders: 100, time: 50, trusted }],
    skipped: [
      { reason: "child-may-freeze", time: 30, blockers: [language(step("src/Menu.jsx", 4, "<Item />"))] },
    ],
  });
  expect(blockers[0]).toMatchObject({
    code: "assigned-variable",
    path: "src/i18n.js",
    time: 70,
    places: [{ path: "src/Page.jsx", line: 4, component: "Page" }, { path: "src/Menu.jsx" }],
  });
});

test("other commands count their skips by reason, and give routes with --verbose", () => {
  const migrate = { ...REPORT, command: "migrate" };
  expect(print("text", migrate)).toMatch(/^ {2}3 child-may-freeze: /m);
  expect(print("text", migrate, { verbose: true })).toContain(
    "src/i18n.js:9:5  assigned-variable\n      via src/Menu.jsx:4:1  <Item />",
  );
});
