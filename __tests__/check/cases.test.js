const { run } = require("../support/codemod");

const HEAD = 'import useInlineMemo from "use-inline-memo";\nimport { useRef, useState } from "react";\n';
const component = (body, keys = "") =>
  `${HEAD}function Row({ id, user, rows, ...rest }) {\n  const memo = useInlineMemo(${keys});\n  ${body}\n}\n`;
const check = (source, options) => run("check", source, { fileName: "row.jsx", ...options });
const reasonsIn = (source, options) => check(source, options).findings.map(({ reason }) => reason);
const fixed = (source) => check(source, { flags: { fix: true } }).output;

describe("findings", () => {
  test.each([
    ["missing-dependency", "return <A on={memo.a(() => id, [])} />;"],
    ["missing-dependency", "return <A on={memo.a(() => save(user), [user.id])} />;"],
    ["missing-dependency", "return <A on={memo.a(() => user.save(), [user.save])} />;"],
    [
      "missing-dependency",
      "/* eslint-disable inline-memo/missing-dependency */ /* eslint-enable */ return memo.a(() => id, []);",
    ],
    ["missing-deps-array", "return <A on={memo.a(() => id)} />;"],
    ["missing-deps-array", "return memo.a({ id }, { id });"],
    ["duplicate-key", "return <A x={memo.a([id], [id])} y={memo.a([id], [id])} />;"],
    ["duplicate-key", "const a = id && memo.a([id], [id]); return [a, user && memo.a([id], [id])];"],
    ["duplicate-key", "switch (id) { case 1: log(memo.a([], [])); case 2: return memo.a([], []); }"],
    ["duplicate-key", "switch (id) { case 1: log(memo.a([], [])); break; } return memo.a([], []);"],
    ["duplicate-key", "if (id) return [memo.a([], []), b()]; function b() { return memo.a([], []); }"],
    ["duplicate-key", "const b = () => { return memo.a([], []); }; return [b(), memo.a([], [])];"],
    ["duplicate-key", "return [id >= 0 && memo.a([], []), id <= 0 && memo.a([], [])];"],
    ["duplicate-key", "return [id > 1 && memo.a([], []), id < 5 && memo.a([], [])];"],
    // Both hold for NaN, and the next two for "0".
    ["duplicate-key", "return [id > 0 ? null : memo.a([], []), id <= 0 ? null : memo.a([], [])];"],
    ["duplicate-key", "return [id >= 0 && id <= 0 && memo.a([], []), id !== 0 && memo.a([], [])];"],
    ["repeated-call", "return rows.map((row) => <A on={memo.a(() => row, [row])} />);"],
    ["repeated-call", "for (const row of rows) log(memo.a([row], [row]));"],
    ["repeated-call", "return <List renderItem={() => <A style={memo.a({}, [])} />} />;"],
  ])("%s in %s", (reason, body) => {
    expect(reasonsIn(component(body))).toEqual([reason]);
  });

  test.each([
    "const [, set] = useState(); const ref = useRef(); return memo.a(() => set(ref.current), []);",
    "return memo.a(() => user?.home.city, [user?.home]);",
    "return memo.a({ first: rows[0].id }, [rows[0]]);",
    "const gap = 4; const noop = () => {}; return memo.a({ gap, noop }, []);",
    "return id ? memo.a([id], [id]) : memo.a([user], [user]);",
    "if (id) return memo.a([id], [id]); return memo.a([user], [user]);",
    "if (id) { const a = memo.a([id], [id]); return a; } return memo.a([user], [user]);",
    "switch (id) { case 1: log(memo.a([], [])); break; default: log(memo.a([], [])); }",
    "return [id && memo.a([], []), !id && memo.a([], [])];",
    "return [id === 1 && memo.a([], []), id === 2 && memo.a([], [])];",
    "return [id > 0 && memo.a([], []), id <= 0 && memo.a([], [])];",
    "return [rows.length === 0 && memo.a([], []), rows.length > 1 && memo.a([], [])];",
    "const header = () => memo.a([], []); return id ? header() : [header()];",
    "const a = () => memo.a([], []); const b = () => memo.a([], []); return id ? a() : b();",
    "const on = true; return memo.a({ on, b: memo.b([id], [id]) }, [id]);",
    "return rows.map((row) => memo[row.id](() => row.id, []));",
    "const header = () => <A style={memo.a({}, [])} />; return header();",
    "// eslint-disable-next-line react-hooks/exhaustive-deps\nreturn memo.a(() => id, []);",
    "/* eslint-disable react-hooks/exhaustive-deps */\nreturn memo.a(() => id, []);",
    "// inline-memo-ignore\nreturn memo.a(() => id);",
  ])("nothing in %s", (body) => {
    expect(reasonsIn(component(body))).toEqual([]);
  });

  test("give the place, the cause and the remedy", () => {
    expect(check(component("return memo.a(() => user.name, []);")).findings).toEqual([
      {
        transform: "check",
        line: 5,
        column: 10,
        component: "Row",
        key: "a",
        reason: "missing-dependency",
        message: "The deps leave out `user.name`, so the value can go stale.",
        remedy: "Add it to the deps.",
        fixable: true,
        fixed: false,
      },
    ]);
  });

  test("stale-runtime is for deps and prototype keys on the published library only", () => {
    const source = component("return [memo.a([id], [id]), memo.b([], []), memo.valueOf([], [])];");
    const { findings } = check(source, { project: { hasStaleRuntime: () => true } });
    expect(findings.map(({ reason, key }) => `${reason} ${key}`)).toEqual([
      "stale-runtime a",
      "stale-runtime valueOf",
    ]);
    expect(reasonsIn(source)).toEqual([]);
  });
});

describe("--fix", () => {
  test.each([
    ["return memo.a(() => user.name + id, [id]);", "return memo.a(() => user.name + id, [id, user]);"],
    ["return memo.a(() => id + user, [(id)]);", "return memo.a(() => id + user, [(id), user]);"],
    [
      "return memo.a(() => id + user, [\nid, // why\n]);",
      "return memo.a(() => id + user, [\nid, // why\nuser,\n]);",
    ],
    ["return memo.a({ id });", "return memo.a({ id }, [id]);"],
    ["return [memo.a([], []), memo.a([], [])];", "return [memo.a([], []), memo.a2([], [])];"],
  ])("repairs %s", (before, after) => {
    expect(fixed(component(before))).toBe(component(after));
    expect(reasonsIn(component(after))).toEqual([]);
  });

  test("adds a variable that is sure to hold a primitive or a remembered value", () => {
    const head = "const top = Math.max(id, 0); const { name = 1 } = useUser(); const box = memo.b({}, []);";
    expect(fixed(component(`${head} return memo.a({ top, name, box }, []);`))).toContain("[top, name, box]");
  });

  test("leaves a comment with the dependency that it is about", () => {
    const source = component("return memo.a([user, id], [\n    user // the owner\n  ]);");
    expect(fixed(source)).toContain("user, // the owner\n    id\n  ]");
  });

  test("keeps the key list in step", () => {
    const source = component("return [memo.a([], []), memo.a([], []), memo.b([], [])];", '"a"');
    expect(reasonsIn(source)).toEqual(["duplicate-key", "undeclared-key"]);
    expect(fixed(source)).toContain('useInlineMemo("a", "b", "a2")');
    expect(reasonsIn(fixed(source))).toEqual([]);
  });

  test("adds a missing hook and import along with the deps", () => {
    const source = "export const Row = ({ id }) => <A onClick={memo.a(() => id, [])} />;\n";
    expect(reasonsIn(source).sort()).toEqual(["missing-dependency", "missing-hook"]);
    expect(fixed(source)).toContain(
      "const memo = useInlineMemo();\n  return <A onClick={memo.a(() => id, [id])} />;",
    );
    expect(reasonsIn(fixed(source))).toEqual([]);
  });

  test.each([
    "const a = memo.a(() => late, []); const late = id; return a;",
    "return memo.a(() => save(rest), []);",
    "const list = rows || []; return memo.a({ list }, []);",
    "const some = rows.slice(0, 3); const list = some; return memo.a({ list }, []);",
    "const { tags = [] } = user; return memo.a({ tags }, []);",
    "let list = rows; if (!id) list = sort(rows); return memo.a({ list }, []);",
    "return memo.a({ at: Date.now() });",
    "return rows.map(() => memo.a([], []));",
  ])("leaves %s, which has no one safe answer", (body) => {
    const { output, findings } = check(component(body), { flags: { fix: true } });
    expect(output).toBe(component(body));
    expect(findings).toMatchObject([{ fixable: false, fixed: false }]);
  });
});

describe("in a package with MobX", () => {
  const project = { dependenciesFor: () => [new Set(["mobx"])] };
  const STORES =
    'import { observable } from "mobx";\nclass Cart { total = 0; }\nconst cart = new Cart();\nconst table = observable({ columns: [1] });\n';
  const fix = (source) => check(source, { project, fileName: "row.tsx", flags: { fix: true } });

  test("lists the field of an instance", () => {
    const { output } = fix(STORES + component("return <hr style={memo.a({ width: cart.total }, [])} />;"));
    expect(output).toContain("[cart.total]");
  });

  test("does not list a list that the value maps, as that would not follow its items", () => {
    const source = STORES + component("return <hr data-a={memo.a(table.columns.map((n) => n * 2), [])} />;");
    expect(fix(source)).toMatchObject({ output: source, findings: [{ reason: "unlisted-field" }] });
  });

  test.each([
    ["string", []],
    ["string[]", ["unlisted-field"]],
  ])("the length of a listed %s gives %j", (type, reasons) => {
    const source = `${HEAD}function Row({ title }: { title: ${type} }) {\n  const memo = useInlineMemo();\n  return memo.a([title.length], [title]);\n}\n`;
    expect(reasonsIn(source, { project, fileName: "row.tsx" })).toEqual(reasons);
  });
});
