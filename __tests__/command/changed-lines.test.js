const { PACKAGE, WITH_HOOK, scratch } = require("./scratch");

const HOOKS = `import { useCallback } from "react";

export function Form({ id, save, close, color }) {
  const press = useCallback(() => {
    log(id);
    save(id);
  }, [save, id]);
  const leave = useCallback(() => close(id), [close, id]);
  const twice = useCallback(() => close(), [close]);
  return (
    <Panel onOpen={twice} onShut={twice}>
      <Button onClick={press} />
      <Button onClick={leave} />
      <Icon style={{ color }} />
      <Label style={{ background: color }} />
    </Panel>
  );
}
`;

const CALLS = `import useInlineMemo from "use-inline-memo";

export function Form({ id, save, color }) {
  const memo = useInlineMemo();
  return (
    <Panel>
      <Button onClick={memo.press(() => save(id), [save])} />
      <Icon style={memo.icon({ color }, [])} />
      <Label style={memo.label({ top: 0 }, [])} />
      <Badge style={memo.badge({ top: 1 }, [])} />
    </Panel>
  );
}
`;

const FLAGS = "--since HEAD --changed-lines";

function edited(text, from, to, name = "a.jsx") {
  const folder = scratch({ ...PACKAGE, [name]: text }).commit();
  folder.write({ [name]: text.replace(from, to) });
  return folder;
}

const linesOf = ({ files }, list) => files.flatMap((file) => file[list].map(({ line }) => line));

test("a new comment draws nothing, in any format", () => {
  const folder = edited(HOOKS, "export", "// The form.\nexport");
  expect(folder.json("migrate . --dry --since HEAD").summary).toMatchObject({ changes: 4, skipped: 1 });
  const outputIn = (format) =>
    folder.run(`migrate . --dry --verbose --fail-on-change ${FLAGS} --format ${format}`);
  expect(outputIn("diff")).toMatchObject({ status: 0, stdout: "" });
  expect(outputIn("github").stdout).toBe("Nothing to change in 1 file.\nDry run: nothing was written.\n");
  expect(outputIn("markdown").stdout).not.toContain("###");
});

test.each([
  ["a line inside a hook", "log(id)", "log(id, 1)", [4], []],
  ["a line taken out of a hook", "    log(id);\n", "", [4], []],
  ["a line taken out between two sites", /.*const leave.*\n([^]*) onClick=\{leave\}/, "$1", [], []],
  ["a skipped hook", "close()", "close(0)", [], [9]],
  ["a prop", "<Icon", "<Icon big", [14], []],
])("takes what touches %s", (_, from, to, changes, skipped) => {
  const report = edited(HOOKS, from, to).json(`migrate . --dry ${FLAGS}`);
  expect([linesOf(report, "changes"), linesOf(report, "skipped")]).toEqual([changes, skipped]);
});

test("a real run leaves the other sites, also once the first transform has moved the lines", () => {
  const folder = edited(HOOKS, /log\(id\)([^]*)<Label/, "log(1)$1<Label big");
  expect(folder.run(`migrate . --force ${FLAGS}`).status).toBe(0);
  expect(folder.read("a.jsx").match(/memo\.\w+|const \w+ = useCallback/g)).toEqual([
    "const leave = useCallback",
    "const twice = useCallback",
    "memo.press",
    "memo.labelStyle",
  ]);
});

test("check finds and repairs only what is on changed lines", () => {
  const folder = edited(CALLS, "<Icon", "<Icon big");
  expect(linesOf(folder.json(`check . ${FLAGS}`), "findings")).toEqual([8]);
  expect(folder.run(`check . --fix --force ${FLAGS}`).status).toBe(0);
  expect(linesOf(folder.json("check ."), "findings")).toEqual([7]);
});

describe("a finding that the merge base did not have", () => {
  const BOX = `import useInlineMemo from "use-inline-memo";

export function Box({ id, color }) {
  const gap = 4;
  const memo = useInlineMemo();
  const old = memo.old({ id }, []);
  return <Panel data={old} style={memo.style({ gap, color }, [color])} />;
}
`;
  const GAP_AS_PROP = ["color }) {\n  const gap = 4;", "color, gap }) {"];

  test.each(["\n", "\r\n"])("counts on an unchanged line, and is repaired (%j)", (lineEnd) => {
    const [text, from, to] = [BOX, ...GAP_AS_PROP].map((one) => one.replaceAll("\n", lineEnd));
    const folder = edited(text, from, to);
    const report = folder.json(`check . ${FLAGS}`);
    expect([report.status, linesOf(report, "findings")]).toEqual([1, [6]]);
    expect(folder.run(`check . --fix --force ${FLAGS}`).status).toBe(0);
    expect(linesOf(folder.json("check ."), "findings")).toEqual([5]);
  });

  test("counts where an old finding names one more variable", () => {
    const folder = edited(BOX.replace("[color]", "[]"), ...GAP_AS_PROP);
    expect(linesOf(folder.json(`check . ${FLAGS}`), "findings")).toEqual([6]);
  });

  test.each([
    ["lines come and go above it", /import(.*)\n\n/, "// One\n// Two\n// Three\nimport$1\n"],
    ["its component is renamed", "Box", "Crate"],
    ["a part of it is mended", "color }) {", "}) {\n  const color = 1;"],
  ])("is no old one after %s", (_, from, to) => {
    const folder = edited(BOX.replace("[color]", "[]").replace("{ gap, color }", "{ id, color }"), from, to);
    expect(folder.json(`check . ${FLAGS}`)).toMatchObject({ status: 0, summary: { findings: 0 } });
  });

  test("counts in an unchanged file", () => {
    const child = "export const Child = ({ read }) => <a onClick={read} />;\n";
    const parent = `import useInlineMemo from "use-inline-memo";
import { Child } from "./child";
export function Parent({ id }) {
  const memo = useInlineMemo();
  const old = memo.old({ id }, []);
  return <Child data={old} read={memo.read.handler(() => id)} />;
}
`;
    const folder = scratch({ ...PACKAGE, "child.jsx": child, "parent.jsx": parent, "box.jsx": BOX }).commit();
    folder.write({ "child.jsx": child.replace("onClick={read}", "title={read()}") });
    expect(folder.json(`check . ${FLAGS}`)).toMatchObject({
      summary: { files: 2, findings: 1 },
      files: [{ path: "parent.jsx", findings: [{ reason: "handler-in-render", line: 6 }] }],
    });
  });
});

test("a changed call that takes the key of a later one is found", () => {
  const report = edited(CALLS, "memo.label", "memo.badge").json(`check . ${FLAGS}`);
  expect(report.files[0].findings).toMatchObject([{ reason: "duplicate-key", line: 10 }]);
});

test.each(["a b.jsx", 'é "q".jsx', "b/[id].jsx"])("reads the lines of %s under any git config", (name) => {
  const folder = edited(HOOKS.replaceAll("\n", "\r\n"), "<Icon", "<Icon big", name);
  for (const setting of ["diff.noprefix=true", "diff.context=9", "color.ui=always"]) {
    folder.git("config", ...setting.split("="));
  }
  expect(linesOf(folder.json(`migrate . --dry ${FLAGS}`), "changes")).toEqual([14]);
});

test("a new file counts as a whole, and a renamed one does not", () => {
  const folder = scratch({ ...PACKAGE, "old.jsx": HOOKS }).commit();
  folder.git("mv", "old.jsx", "new name.jsx");
  folder.write({ "untracked.jsx": WITH_HOOK, "added.jsx": WITH_HOOK });
  folder.git("add", "added.jsx");
  expect(folder.json(`migrate . --dry ${FLAGS}`).changed).toEqual(["added.jsx", "untracked.jsx"]);
});

test("needs --since", () => {
  expect(scratch({ "a.jsx": HOOKS }).run("check . --changed-lines")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--changed-lines needs --since"),
  });
});
