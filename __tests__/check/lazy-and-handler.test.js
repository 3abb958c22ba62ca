const { run } = require("../support/codemod");

const HEAD = `import useInlineMemo from "use-inline-memo";
import { memo as keep, useEffect, useMemo, useState } from "react";
import { Virtual } from "some-list";
const Button = keep(({ onPress }) => <a onClick={() => onPress(1)} />);
const Label = ({ format }) => <b>{format(1)}</b>;
`;
const component = (body, keys = "") =>
  `${HEAD}function Page({ id, user, rows, save }) {\n  const memo = useInlineMemo(${keys});\n  ${body}\n}\n`;
const runOn = (command, source, options) => run(command, source, { fileName: "page.jsx", ...options });
const findingsIn = (body, options) => runOn("check", component(body), options).findings;
const reasonsIn = (body, options) => findingsIn(body, options).map(({ reason }) => reason);

describe("check", () => {
  test.each(
    [
      ["missing-dependency", "return memo.a.lazy(() => <b>{id}</b>, []);"],
      ["missing-dependency", "const build = () => [id]; return memo.a.lazy(build, []);"],
      ["missing-dependency", "const { a } = memo; return a.lazy(() => { return user.name; }, []);"],
      ["missing-dependency", "return rows.map((row) => memo.a.lazy(() => <b>{row.name}</b>, [], row.id));"],
      ["missing-deps-array", "return memo.a.lazy(() => [id]);"],
      [
        "missing-deps-array",
        "return rows.map((row) => memo.a.lazy(() => [row.id], row.id));",
        "repeated-call",
      ],
      ["value-as-factory", "return memo.a.lazy(<b>{id}</b>, [id]);"],
      ["value-as-factory", "const some = rows.filter(Boolean); return memo.a.lazy(some, [rows]);"],
      ["call-in-factory", "return memo.a.lazy(() => useState()[0], []);"],
      ["call-in-factory", "return memo.a.lazy(() => <a onClick={memo.b.handler(save)} />, [save]);"],
      [
        "call-in-factory",
        "return memo.a.lazy(() => rows.map((row) => memo.b.lazy(() => [row], [row], row.id)), [rows]);",
      ],
      ["call-in-factory", "const head = () => memo.b([], []); return memo.a.lazy(() => [head()], []);"],
      ["call-in-factory", "function build() { return memo.b([], []); } return memo.a.lazy(build, []);"],
      ["handler-in-render", "const read = memo.a.handler(() => id); return <b>{read()}</b>;"],
      [
        "handler-in-render",
        "const read = memo.a.handler(() => id); const head = () => read(); return head();",
      ],
      ["handler-in-render", "const read = memo.a.handler(() => id); return useMemo(() => read(), [read]);"],
      [
        "handler-in-render",
        "const read = memo.a.handler(() => id); return memo.b.lazy(() => read(), [read]);",
      ],
      ["handler-in-render", "return <Label format={memo.a.handler((n) => n + id)} />;"],
      ["handler-in-render", "return <Virtual renderItem={memo.a.handler(() => <b>{id}</b>)} />;"],
      ["handler-in-render", "const Row = memo.a.handler(() => <b>{id}</b>); return <Row />;"],
      ["repeated-call", "return rows.map((row) => memo.a.lazy(() => [row], [row]));"],
      ["repeated-call", "return rows.map((row) => <a onClick={memo.a.handler(() => row)} />);"],
      ["repeated-call", "return rows.map((row) => <a onClick={memo.a.handler(() => row, id)} />);"],
      [
        "repeated-call",
        "return rows.map(() => user.tags.map((tag) => memo.a.lazy(() => [tag], [tag], tag.id)));",
      ],
      ["duplicate-key", "return [memo.a.lazy(() => [], []), memo.a([], [])];"],
      [
        "duplicate-key",
        "return [rows.map((x) => memo.a.handler(save, x.id)), user.tags.map((x) => memo.a.handler(save, x.id))];",
      ],
      ["shared-key", "return id ? memo.a.lazy(() => [1], []) : memo.a.lazy(() => [2], []);"],
      ["unstable-id", "return <a onClick={memo.a.handler(() => save(id), [save, id])} />;"],
      ["unstable-id", "return rows.map((row) => memo.a.lazy(() => [row], [row], { row }));"],
      ["unstable-id", "return memo.a.lazy(() => [], [], Math.random());"],
    ].map(([reason, body, ...more]) => [[reason, ...more], body]),
  )("finds %j in %s", (reasons, body) => {
    expect(reasonsIn(body)).toEqual(reasons);
  });

  test.each([
    "return memo.a.lazy(() => <b>{id}</b>, [id]);",
    "return <hr style={memo.a.lazy(() => ({ top: id }), [id])} />;",
    "return <Button onPress={memo.a.handler(() => save(id, user))} />;",
    "const press = memo.a.handler(() => id); return memo.b.lazy(() => <Button onPress={press} />, []);",
    "const press = memo.a.handler(() => id); useEffect(() => press(), [press]); return <a onClick={() => press()} />;",
    "const press = memo.a.handler(() => id); return rows.map((row) => <a onClick={() => press(row)} />);",
    "return <Virtual onScroll={memo.a.handler(() => id)} />;",
    "return rows.map((row) => memo.a.lazy(() => <b>{row.id}</b>, [], row.id));",
    "return rows.map((row, index) => { const deps = [row]; return memo.a.lazy(() => [row], deps, index); });",
    "return rows.map((row) => user.tags.map((tag) => memo.a.lazy(() => [tag], [tag], `${row.id} ${tag.id}`)));",
    "const renderRow = (row) => memo.a.lazy(() => [row], [row], row.id); return rows.map(renderRow);",
    `return rows.map((row) => {
      const pick = memo.row.handler(() => save(row, id), row.id);
      return memo.row.lazy(() => <Button key={row.id} onPress={pick} />, [pick], row.id);
    });`,
    "return id ? memo.a.lazy(() => [user], [user]) : memo.a([user], [user]);",
    "return <a onClick={id ? memo.a.handler(() => save(1)) : memo.a.handler(() => save(2))} />;",
    "return [memo.lazy({ id }, [id]), memo.handler(() => id, [id])];",
    "return memo.useThing.lazy(() => function Inner() { return useState()[0]; }, []);",
  ])("finds nothing in %s", (body) => {
    expect(reasonsIn(body)).toEqual([]);
  });

  test("tells a call in a list to take an id, and a handler to drop its deps", () => {
    const remedyIn = (body) => findingsIn(body)[0].remedy;
    expect(remedyIn("return rows.map(() => memo.a.handler(save));")).toContain("the item's id");
    expect(remedyIn("return memo.a.handler(save, []);")).toContain("takes no deps");
  });

  test("two handlers may not share a key where React Compiler runs", () => {
    const body = "return <a onClick={id ? memo.a.handler(() => save(1)) : memo.a.handler(() => save(2))} />;";
    expect(reasonsIn(body, { project: { reactCompilerUseFor: () => "compiler" } })).toEqual(["shared-key"]);
  });

  test.each([
    ["return memo.a.lazy(() => ({ left: user.x }), [user]);", "[user, user.x]"],
    ["return memo.a.lazy(() => { const left = user.x; return { left }; }, [user]);", "[user, user.x]"],
  ])("with MobX, lists the field in %s", (body, deps) => {
    const project = { dependenciesFor: () => [new Set(["mobx"])] };
    const { findings, output } = runOn("check", component(body), { project, flags: { fix: true } });
    expect(findings).toMatchObject([{ reason: "unlisted-field" }]);
    expect(output).toContain(deps);
  });

  test.each([
    ["return memo.a.lazy(() => [id], []);", "return memo.a.lazy(() => [id], [id]);"],
    ["return memo.a.lazy(() => [id]);", "return memo.a.lazy(() => [id], [id]);"],
    ["return memo.a.lazy(() => [id], id);", "return memo.a.lazy(() => [id], [id]);"],
    [
      "return rows.map((row) => memo.a.lazy(() => <b>{row}</b>, [], row.id));",
      "return rows.map((row) => memo.a.lazy(() => <b>{row}</b>, [row], row.id));",
    ],
    [
      "return [memo.a.handler(save), memo.a.handler(save)];",
      "return [memo.a.handler(save), memo.a2.handler(save)];",
    ],
  ])("--fix repairs %s", (before, after) => {
    expect(runOn("check", component(before), { flags: { fix: true } }).output).toBe(component(after));
    expect(reasonsIn(after)).toEqual([]);
  });

  test("--fix gives no deps to a factory that reads the clock", () => {
    expect(findingsIn("return memo.a.lazy(() => Date.now() + id);")).toMatchObject([{ fixable: false }]);
  });
});

test("explicit-keys lists the keys, and not the forms", () => {
  const body = "return [memo.a.lazy(() => [], []), memo.b.handler(save), memo.lazy([], [])];";
  expect(runOn("explicit-keys", component(body)).output).toBe(component(body, '"a", "b", "lazy"'));
  expect(runOn("check", component(body, '"a", "lazy"')).findings).toMatchObject([
    { reason: "undeclared-key", key: "b" },
  ]);
});

describe("add-hook", () => {
  const page = (name) =>
    `<a onClick={${name}.press.handler(save)}>{${name}.label.lazy(() => <b />, [])}</a>;\n`;
  const changesOf = ({ changes }) => changes.map(({ before, after }) => [before, after]);

  test("declares the object, and reports that as an addition", () => {
    const result = runOn("add-hook", `export const Page = ({ save }) => ${page("memo")}`, {
      flags: { explicitKeys: true },
    });
    expect(result.output).toContain(
      `const memo = useInlineMemo("press", "label");\n  return ${page("memo")}`,
    );
    expect(changesOf(result)).toEqual([["", "const memo = useInlineMemo()"]]);
  });

  test("lists each rename where React's memo has the name", () => {
    const source = `import { memo } from "react";\nexport const Page = memo(({ save }) => {\n  return ${page("memo")}});\n`;
    const result = runOn("add-hook", source);
    expect(result.output).toContain(page("inlineMemo"));
    expect(changesOf(result)).toEqual([
      ["", "const inlineMemo = useInlineMemo()"],
      ["memo.press.handler", "inlineMemo.press.handler"],
      ["memo.label.lazy", "inlineMemo.label.lazy"],
    ]);
  });
});
