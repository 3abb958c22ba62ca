const { testCases } = require("../support/cases");

const withHandler = (lines, use) => `export function Row({ id }) {
  const press = useCallback(() => {
${"    log(id);\n".repeat(lines - 2)}  }, [id]);
  return ${use};
}`;
const PROP = "<Child onClick={press} />";
const MOVED = "memo.press(() => {";

testCases("to-inline", [
  { name: "20 lines move", code: withHandler(20, PROP), has: `onClick={${MOVED}` },
  { name: "21 lines stay", code: withHandler(21, PROP), skips: ["too-long"] },
  {
    name: "--max-lines sets the limit",
    code: withHandler(4, PROP),
    flags: { maxLines: 3 },
    skips: ["too-long"],
  },
  {
    name: "--shared converts a long value where it stands",
    code: withHandler(21, PROP),
    flags: { shared: true },
    has: `const press = ${MOVED}`,
  },
  {
    name: "several lines stay out of an argument list",
    code: withHandler(3, "log(press, 300)"),
    skips: ["too-long"],
  },
  { name: "and out of an options object", code: withHandler(3, "log({ id, press })"), skips: ["too-long"] },
  { name: "they may be a call's only argument", code: withHandler(3, "log(press)"), has: `log(${MOVED}` },
  {
    name: "or a prop of JSX that is an argument",
    code: withHandler(3, `log(${PROP}, id)`),
    has: `onClick={${MOVED}`,
  },
  {
    name: "one line may stand among other arguments",
    code: "export function useRow(id) {\n  const press = useCallback(() => id, [id]);\n  return log(press, 300);\n}",
    has: "log(memo.press(() => id, [id]), 300)",
  },
]);

testCases("wrap-props", [
  {
    name: "two elements with one label both take it",
    code: `export function Row({ id }) {
  return id ? <Child label="Remove" className="absolute top-2" onClick={() => log(1)} /> : <Child label="Remove" onClick={() => log(2)} />;
}`,
    has: ["memo.removeChildClick(", "memo.removeChildClick2("],
  },
]);
