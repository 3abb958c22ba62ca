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

describe("a function that is called at once", () => {
  const calling = (use) =>
    `export function Head({ id }) {\n  const title = useCallback(() => <h1>{id}</h1>, [id]);\n  return <div>{${use}}</div>;\n}`;
  testCases("to-inline", [
    ...["title()", "title?.()", "title.call(null)", "title`a`"].map((use) => ({
      name: `${use} keeps the hook`,
      code: calling(use),
      skips: ["too-long"],
    })),
    {
      name: "--shared keeps the variable",
      code: calling("title()"),
      flags: { shared: true },
      has: "{title()}",
    },
  ]);
});

describe("--max-lines bounds what one place gains", () => {
  const handler = (name) =>
    `  const ${name} = useCallback(() => {\n${"    log(id);\n".repeat(7)}  }, [id]);\n`;
  const using = (use) =>
    `export function Row({ id }) {\n${["a", "b", "c"].map(handler).join("")}  const d = useCallback(() => id, [id]);\n  return ${use};\n}`;
  const THREE = ["too-long", "too-long", "too-long"];
  testCases("to-inline", [
    { name: "an element", code: using("<Child a={a} b={b} c={c} d={d} />"), skips: THREE, has: "d={memo.d(" },
    {
      name: "a literal in a prop",
      code: using("<Child value={{ a, b, c, d }} />"),
      skips: THREE,
      has: "d: memo.d(",
    },
    { name: "a literal that is returned", code: using("{ a, b, c, d }"), skips: THREE, has: "d: memo.d(" },
    {
      name: "each element has its own limit",
      code: using("<Child a={a} b={b}><Child c={c} d={d} /></Child>"),
      has: ["a={memo.a(", "c={memo.c("],
    },
    {
      name: "--shared converts them where they stand",
      code: using("<Child a={a} b={b} c={c} d={d} />"),
      flags: { shared: true },
      has: ["const a = memo.a(", "d={memo.d("],
    },
  ]);
});

describe("keys of like elements", () => {
  const beside = (...elements) =>
    `export function Row({ a, b, save, drop }) {\n  return <>${elements.join("")}</>;\n}`;
  testCases("wrap-props", [
    {
      name: "take a label from further inside",
      code: beside(
        "<Child onClick={() => log(1)}><i /><span>Save</span></Child>",
        "<Child onClick={() => log(2)}><i /><span>Drop</span></Child>",
      ),
      has: ["memo.saveChildClick(", "memo.dropChildClick("],
    },
    {
      name: "or the value that is bound",
      code: beside(
        "<Child checked={a} onChange={() => log(1)} />",
        "<Child checked={b} onChange={() => log(2)} />",
      ),
      has: ["memo.aChildChange(", "memo.bChildChange("],
    },
    {
      name: "or the function that is called",
      code: beside(
        "<Child onClick={(e) => { e.preventDefault(); save(a); }} />",
        "<Child onClick={() => drop(a)} />",
      ),
      has: ["memo.saveChildClick(", "memo.dropChildClick("],
    },
    {
      name: "or the field that an updater sets",
      code: beside(
        "<Child onClick={() => save((old) => ({ ...old, scale: a }))} />",
        "<Child onClick={() => save((old) => ({ ...old, precision: a }))} />",
      ),
      has: ["memo.scaleChildClick(", "memo.precisionChildClick("],
    },
    {
      name: "or what that is given",
      code: beside(
        '<Child onClick={() => save("draft")} />',
        "<Child onClick={() => save({ final: true })} />",
      ),
      has: ["memo.draftChildClick(", "memo.finalChildClick("],
    },
  ]);
});

describe("a condition keeps the name of a factory's result", () => {
  const using = (use) =>
    `export function Row({ rows }) {\n  const odd = useMemo(() => rows.filter(Boolean), [rows]);\n  return ${use};\n}`;
  testCases("to-inline", [
    ...["odd ? <b /> : null", "odd.length > 0 && <b />", "rows && !odd.includes(1) && <b />"].map((use) => ({
      name: use,
      code: using(use),
      flags: { lazy: true },
      skips: ["too-long"],
    })),
    {
      name: "a list may start with the call",
      code: using("odd.map(String)"),
      flags: { lazy: true },
      has: "[rows]).map(",
    },
  ]);
});
