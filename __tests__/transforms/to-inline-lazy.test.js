const { testCases } = require("../support/cases");
const { run } = require("../support/codemod");

const LAZY = { lazy: true };
const BOTH = { lazy: true, shared: true };
const STEPS = `(() => { const rows = [3, 1, 2]; return [
  { rows, open: true }, { rows, open: false }, { rows, open: true }, { rows: [5], open: false }, { rows: [7, 6], open: true },
]; })()`;
const component = (body) => `export default function A({ rows, open }) {\n  ${body}\n}`;
const withFactory = (factory, use) => component(`const made = useMemo(${factory}, [rows]);\n  ${use}`);
const ALWAYS = "return <Child value={made} />;";
const IF_OPEN = "return open && <Child value={made} />;";

describe("a factory that does work", () => {
  testCases("to-inline", [
    {
      name: "stays without the flag",
      code: withFactory("() => expensive(rows)", ALWAYS),
      skips: ["eager-evaluation"],
    },
    {
      name: "moves to its use",
      code: withFactory("() => expensive(rows)", ALWAYS),
      flags: LAZY,
      steps: STEPS,
      has: "value={memo.made.lazy(() => expensive(rows), [rows])}",
    },
    {
      name: "is not made eager, even where that is allowed",
      code: withFactory("() => expensive(rows)", ALWAYS),
      flags: { ...LAZY, allow: "eager-evaluation" },
      steps: STEPS,
      has: "memo.made.lazy(",
    },
    {
      name: "a cheap one stays a plain value",
      code: withFactory("() => ({ rows })", ALWAYS),
      flags: LAZY,
      has: "memo.made({ rows }, [rows])",
    },
    {
      name: "is converted where it stands with --shared",
      code: withFactory(
        "() => {\n    // Slow\n    return expensive(rows);\n  }",
        "return <Child a={made} b={made} />;",
      ),
      flags: BOTH,
      steps: STEPS,
      has: "const made = memo.made.lazy(() => {\n    // Slow\n    return expensive(rows);\n  }, [rows]);",
    },
    {
      name: "keeps its type",
      type: "tsx",
      code: `export function useA(rows: string[]) {
        const a = useMemo<readonly string[]>(() => rows.slice(1), [rows]);
        const b: unknown[] = useMemo(() => rows.slice(2), [rows]);
        const c = useMemo((): string[] => rows.slice(3), [rows]);
        return [a, b, c];
      }`,
      flags: LAZY,
      has: ["memo.a.lazy<readonly string[]>(", "memo.b.lazy<unknown[]>(", "memo.c.lazy((): string[] =>"],
    },
    {
      name: "with --shared, a hook among the arguments of another is named after the result",
      code: "export function useA(id, useLater) { const save = useLater(useCallback(() => id, [id]), 9); return save; }",
      flags: BOTH,
      has: "useLater(memo.save(() => id, [id]), 9)",
    },
  ]);
});

describe("into a branch", () => {
  const PURE = [
    "() => rows.filter((row) => row > 1).sort((a, b) => a - b)",
    "() => { let sum = 0; const seen = []; rows.forEach((row) => { sum += row; seen.push(sum); }); return seen; }",
    "() => rows.slice().reverse()",
    "() => doubled(rows)",
  ];
  const IMPURE = [
    "() => expensive(rows)",
    "() => rows.map((row) => log(row))",
    "() => rows.map(log)",
    "() => rows.sort()",
    "() => { count += 1; return rows.slice(); }",
    "() => rows.map((row) => row + count)",
    "() => rows.map((row) => { row.seen = true; return row; })",
    "() => { if (rows.length > 9) throw new Error(); return rows.slice(); }",
    "() => rows.map((row) => row + Date.now())",
    "() => rows.map((row) => api.get(row))",
    "() => counted(rows)",
    "() => deep(rows)",
  ];
  const HELPERS = `import api from "api";
    let count = 0;
    const counted = (rows) => [rows, count++];
    const deep = (rows) => rows.map(deep);
    const doubled = (rows) => rows.map((row) => row * 2);\n`;
  testCases("to-inline", [
    ...PURE.map((factory) => ({
      name: `${factory} moves`,
      code: HELPERS.replace(/^import.*/, "") + withFactory(factory, IF_OPEN),
      flags: LAZY,
      steps: STEPS,
      has: "value={memo.made.lazy(",
    })),
    ...IMPURE.map((factory) => ({
      name: `${factory} does not`,
      code: HELPERS + withFactory(factory, IF_OPEN),
      flags: LAZY,
      skips: ["unsafe-move"],
    })),
    {
      name: "an early return is a branch, so --shared leaves the call above it",
      code: withFactory("() => expensive(rows)", `if (!open) return null;\n  ${ALWAYS}`),
      flags: BOTH,
      steps: STEPS,
      has: "const made = memo.made.lazy(",
    },
  ]);
});

describe("a factory with effects keeps its turn", () => {
  const two = (use) =>
    `let last;
${component(`const a = useMemo(() => (last = rows.length), [rows]);
      const b = useMemo(() => String(last), [rows]);
      ${use}`)}`;
  const passing = (statement) => withFactory("() => expensive(rows)", `${statement}\n  ${ALWAYS}`);
  testCases("to-inline", [
    {
      name: "two that are used in their order both move",
      code: two("return <Child a={a} b={b} />;"),
      flags: LAZY,
      steps: STEPS,
      has: ["a={memo.a.lazy(", "b={memo.b.lazy("],
    },
    {
      name: "of two that would swap, the first stays",
      code: two("return <Child b={b} a={a} />;"),
      flags: LAZY,
      steps: STEPS,
      skips: ["unsafe-move"],
    },
    {
      name: "it passes state and effects",
      code: passing("const [n] = useState(0);\n  useEffect(() => log(n), [n]);"),
      flags: LAZY,
      steps: STEPS,
    },
    ...["log(1);", "const [n] = useState(() => log(1));", "const first = rows[0];", "useOther();"].map(
      (code) => ({
        name: `it does not pass ${code}`,
        code: passing(code),
        flags: LAZY,
        skips: ["unsafe-move"],
      }),
    ),
  ]);
});

describe("nothing ends up inside a factory", () => {
  testCases("migrate", [
    {
      name: "no wrap, in this run or the next",
      code: withFactory(
        "() => <Child style={{ top: 0 }}>{rows.map((row) => <Child key={row} style={{ top: 1 }} />)}</Child>",
        "return <div>{made}</div>;",
      ),
      flags: { ...LAZY, targets: "all" },
      steps: STEPS,
      skips: ["nested-function"],
      has: "<Child style={{ top: 0 }}>{rows.map((row) => <Child key={row} style={{ top: 1 }} />)}</Child>",
    },
    {
      name: "no other hook's call",
      code: component(`const press = useCallback(() => log(1), []);
        const made = useMemo(() => rows.map(() => press), [rows, press]);
        ${ALWAYS}`),
      flags: BOTH,
      steps: STEPS,
      has: "const press = memo.press(",
    },
    {
      name: "no hook",
      code: withFactory("() => { const ref = useRef(); return [ref]; }", ALWAYS),
      flags: BOTH,
      skips: ["unsupported-call"],
    },
    {
      name: "no inline call through a helper",
      code: component(`const memo = useInlineMemo();
        const box = (row) => memo[row]({ row }, [row]);
        const made = useMemo(() => rows.map(box), [rows]);
        ${ALWAYS}`),
      flags: BOTH,
      skips: ["unsupported-call"],
    },
  ]);

  test("the skip says where the code is", () => {
    const source = `import { useMemo } from "react";
      ${withFactory("() => rows.map(() => <Row style={{ top: 1 }} />)", "return made;")}`;
    expect(run("migrate", source, { flags: LAZY }).skipped).toMatchObject([
      { line: 3, message: expect.stringContaining("inside an inline call") },
    ]);
  });
});
