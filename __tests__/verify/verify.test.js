const { appWith, project } = require("./project");

const TITLE = "function Title({ text }) {\n  return <h1>{text}</h1>;\n}";

/** After each render, it copies the button's text with `write`. */
const echo = (tag, write) => `import { createElement, useEffect, useRef } from "react";
export function Echo() {
  const own = useRef(null);
  useEffect(() => {
    const [node, text] = [own.current, document.querySelector("button").textContent];
    ${write};
  });
  return createElement("${tag}", { ref: own });
}`;
const WITH_ECHO = `import { Echo } from "echo";\n${TITLE}\nfunction Footer() {\n  return <Echo />;\n}`;
const ECHO_BODY = '<Title text="a" />{count}<Footer />';

test("with nothing wrong, four runs give measured figures, in spite of random values and another order", () => {
  const top = `${TITLE}\nexport const tests = [{ start: 0 }, { start: 10, clicks: 3 }];`;
  const folder = project({
    "src/App.jsx": appWith(top, '<Title text="a" /><p id={Math.random()}>{RUN}</p>'),
  });
  const report = folder.verify("optimize src");
  expect(report.statuses).toEqual(["verified"]);
  expect(report.verification).toMatchObject({
    runs: 4,
    renders: { before: 10, after: 5 },
    time: { isNoise: true },
  });
  const { steps, comparedSteps, values, comparedValues } = report.verification.reach;
  expect([steps, comparedSteps, values - comparedValues]).toEqual([7, 7, 14]);
  expect(report.files[0].changes[0].renders).toBeUndefined();
  expect(report.stderr).toContain("Run 4: the untouched code, to see what differs by itself.");
  expect(report.stdout).not.toContain("output of the tests");
  expect(folder.status()).toBe(" M src/App.jsx\n");
  expect(folder.has(".inline-memo-verify") || folder.has(".inline-memo-profile")).toBe(false);
});

test.each([
  ["text", "p", "node.textContent = text"],
  ["value", "input", "node.value = text"],
])(
  "an installed component that writes a %s in an effect is caught, and a good change stays",
  (aspect, tag, write) => {
    const folder = project({ "src/App.jsx": appWith(WITH_ECHO, ECHO_BODY) }, { echo: echo(tag, write) });
    const report = folder.verify("optimize src");
    expect(report.statuses).toEqual(["page-differs", "verified"]);
    expect(report.verdicts[0]).toMatchObject({
      component: "Echo",
      step: "before click 2, on <button> in App",
      message: expect.stringContaining(`the ${aspect} of <${tag}> in Echo in Footer in App`),
    });
    expect(report.verification.runs).toBe(12);
    // No runner-up for the footer has come in.
    expect(report.files.flatMap(({ changes }) => changes).map(({ component }) => component)).toEqual([
      "Title",
    ]);
  },
);

test("a change after which the command fails is found by halving", () => {
  const top = `${WITH_ECHO}\nexport function check() {\n  if (window.last !== "2") throw new Error("not told");\n}`;
  const folder = project(
    { "src/App.jsx": appWith(top, ECHO_BODY) },
    { echo: echo("p", "window.last = text") },
  );
  const report = folder.verify("optimize src");
  expect(report.statuses).toEqual(["command-fails", "verified"]);
  expect(report.changed).toEqual(["src/App.jsx"]);
  expect(folder.spawn(process.execPath, ["visit.cjs"]).status).toBe(0);
});

test("a failure or a difference that does not repeat takes nothing back", () => {
  const top = `${TITLE}\nexport function check() {\n  if (RUN === 2) throw new Error("flaky");\n}`;
  const folder = project({ "src/App.jsx": appWith(top, '<Title text="a" />{RUN === 3 && "late"}') });
  expect(folder.verify("optimize src").statuses).toEqual(["verified"]);
});

test("what one test leaves on the page for the next takes nothing back, whatever their order", () => {
  const top = `${TITLE}
export const tests = [{ clicks: 2 }, { clicks: 3 }];
export function check(container) {
  document.body.style.top = container.querySelector("button").textContent + "px";
}`;
  const folder = project({ "src/App.jsx": appWith(top, '<Title text="a" />') });
  const report = folder.verify("optimize src");
  expect([report.statuses, report.verification.runs]).toEqual([["verified"], 4]);
});

test("a value that happens to go with the changes for eight runs takes nothing back", () => {
  const body = '<Title text="a" />{count}<p>{[2, 3, 6, 7].includes(RUN) ? "heads" : "tails"}</p>';
  const report = project({ "src/App.jsx": appWith(TITLE, body) }).verify("optimize src");
  expect([report.statuses, report.verification.runs]).toEqual([["verified"], 10]);
});

test("a change that saves no render is taken back, and one that no step reaches is marked", () => {
  const top = `${TITLE}\nfunction Hint() {\n  return <i />;\n}`;
  // In the profile the title's text stays the same and the hint shows. In the steps, neither is so.
  const body = '<Title text={start ? "a" : count} />{count}{start > 0 && <Hint />}';
  const tests = "export const tests = [{ start: Number(process.env.START ?? 0) }];";
  const folder = project({ "src/App.jsx": appWith(`${top}\n${tests}`, body) });
  folder.spawn(process.execPath, ["visit.cjs"], {
    env: { START: "1", INLINE_MEMO_PROFILE: "node_modules/.profile" },
  });
  const report = folder.verify("optimize src --profile node_modules/.profile");
  expect(report.statuses).toEqual(["not-exercised", "saves-no-render"]);
  expect(report.files.flatMap(({ changes }) => changes)).toHaveLength(1);
});

test.each([
  [50, "verified", "Time in the re-renders that it shortens: 301 ms before, 1 ms after."],
  [2, "taken-back", "It saves no render (2 before, 2 after), and no time beyond the noise."],
])("a slow local that takes %d ms for an item is judged by its time: %s", (time, status, message) => {
  const top = `function isShown() {
  // inline-memo-trust: it only moves the test's clock
  spend(${time});
  return true;
}`;
  const source = appWith(top, "{shown.join()}").replace(
    "  return (",
    "  const [items] = useState([1, 2, 3]);\n  const shown = items.filter(isShown);\n  return (",
  );
  const folder = project({ "src/App.jsx": source });
  expect(folder.verify("optimize src").verdicts).toMatchObject([{ status, message }]);
  expect(folder.read("src/App.jsx").includes("memo.shown.lazy(")).toBe(status === "verified");
});

test("a migration takes a file back, resolves the runtime without an install, and marks what was not reached", () => {
  const panel = (name, tag, from) => `import { ${tag} } from "${from}";

export function ${name}({ count }) {
  return <div>{count}<${tag} style={{ top: 1 }} />{count > 99 && <Rare style={{ top: 2 }} />}</div>;
}

function Rare({ style }) {
  return <b style={style} />;
}
`;
  const folder = project(
    {
      "src/App.jsx": appWith(
        'import { Good } from "./Good";\nimport { Bad } from "./Bad";',
        "<Good count={count} /><Bad count={count} />",
      ),
      "src/Good.jsx": panel("Good", "Plain", "plain"),
      "src/Bad.jsx": panel("Bad", "Memoized", "echo"),
    },
    {
      plain: "export const Plain = () => null;",
      echo: `import { memo } from "react";\n${echo("p", "node.title = text")}\nexport const Memoized = memo(Echo);`,
    },
  );
  const report = folder.verify("wrap-props src --runtime package");
  expect(report.changed).toEqual(["src/Good.jsx"]);
  expect(report.verdicts.map(({ status, sites }) => [status, sites[0].path, sites.length])).toEqual([
    ["taken-back", "src/Bad.jsx", 2],
    ["verified", "src/Good.jsx", 1],
    ["not-exercised", "src/Good.jsx", 1],
  ]);
  expect(folder.status()).toBe(" M package.json\n M src/Good.jsx\n?? vendor/\n");
  expect(folder.has("node_modules/use-inline-memo")).toBe(false);
});

test("a command that runs an old build verifies nothing", () => {
  const source = appWith(
    "function Box({ style }) {\n  return <p style={style} />;\n}",
    "<Box style={{ top: 1 }} />",
  );
  const folder = project({ "src/App.jsx": source, "old/src/App.jsx": source });
  const report = folder.verify("wrap-props src", { command: "cd old && node ../visit.cjs" });
  expect(report.verdicts).toMatchObject([
    { status: "not-exercised", message: expect.stringContaining("The command ran the old code.") },
  ]);
});

test("there and back: a hook's site is verified if a component that calls the hook renders again", () => {
  const hook = (name) => `import { useMemo } from "react";

export function ${name}(count) {
  const style = useMemo(() => ({ top: count }), [count]);
  return <p style={style} />;
}
`;
  const folder = project({
    "src/App.jsx": appWith('import { useBox } from "./used";', "{useBox(count)}"),
    "src/used.jsx": hook("useBox"),
    "src/unused.jsx": hook("useOtherBox"),
  });
  for (const command of ["to-inline src --runtime source", "from-inline src --force"]) {
    const { verdicts } = folder.verify(command);
    expect(Object.fromEntries(verdicts.map(({ sites, status }) => [sites[0].path, status]))).toEqual({
      "src/used.jsx": "verified",
      "src/unused.jsx": "not-exercised",
    });
  }
});
