const { PACKAGE, scratch } = require("../command/scratch");

const FILES = {
  ...PACKAGE,
  "src/Fast.jsx": 'import { memo } from "react";\nexport default memo(() => null);\n',
  "src/Slow.jsx": "export function Slow() { return null; }\n",
  "src/Page.jsx": `import { lazy } from "react";
import Elsewhere from "a-package";
import { Slow } from "./Slow";
const Fast = lazy(() => import("./Fast"));
export const Page = () => (
  <>
    <Slow style={{ top: 1 }} />
    <Slow style={{ top: 2 }} />
    <Elsewhere style={{ top: 3 }} />
    <Fast style={{ top: 4 }} tags={[]}><b /></Fast>
    <Fast style={{ top: 5 }} />
  </>
);
`,
};

test("each wrap has a verdict, and the next steps follow from them", () => {
  const report = scratch(FILES).json("wrap-props src --dry");
  expect(report.files[0].changes.map(({ payoff, blockedBy }) => [payoff, blockedBy])).toEqual([
    ["child-not-memoized", undefined],
    ["child-not-memoized", undefined],
    ["unknown", undefined],
    ["blocked", ["tags", "children"]],
    ["skips-renders", undefined],
  ]);
  expect(report.nextSteps.slice(-2)).toEqual([
    expect.stringContaining("`--targets memoized`"),
    expect.stringContaining("`--complete`"),
  ]);
});

test("where no wrap pays, the next steps point to optimize", () => {
  const files = { "src/App.jsx": "export const App = () => <Row style={{ top: 1 }} />;\n" };
  expect(scratch(files).json("migrate src --dry").nextSteps.at(-1)).toContain(
    "`optimize <paths> --profile <path>`",
  );
});

test("a flag that was given is not suggested", () => {
  const { nextSteps } = scratch(FILES).json("wrap-props src --dry --targets memoized --complete");
  expect(nextSteps.join("\n")).not.toMatch(/--targets|--complete/);
});

test("a pull request comment counts the verdicts, and lists what skips renders first", () => {
  const { stdout } = scratch(FILES).run("wrap-props src --dry --format markdown");
  expect(stdout).toContain(
    "Of 5 wraps: 1 skips renders, 1 blocked by other props, 2 on a child that is not memoized, 1 on an unknown child.",
  );
  expect(/^### .*\n\n.*/m.exec(stdout)[0]).toMatch(/^### Wraps that skip renders\n\n- `src\/Page.jsx:11:18`/);
});
