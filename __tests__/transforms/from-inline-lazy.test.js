const { compareBehaviour } = require("../support/behaviour");
const { inlineComponent: component, testWaysBack } = require("../support/cases");
const { run } = require("../support/codemod");

const ROWS = "[{ id: 1 }, { id: 1 }, { id: 2, user: { name: 'a' } }]";
const lazily = (name, body, rest) => ({ name, code: component("{ id, user }", body), steps: ROWS, ...rest });

testWaysBack([
  lazily(
    "a factory comes back as it is",
    "const all = memo.all.lazy(() => {\n    // Slow.\n    const made = expensive(id);\n    return [made];\n  }, [id]);\n  return <Child value={all} />;",
  ),
  lazily("one from a prop gets a name", "return <Child value={memo.all.lazy(() => expensive(id), [id])} />;"),
  lazily(
    "it tests its guard first",
    "if (!user) return null;\n  return <Child value={memo.all.lazy(() => expensive(user.name), [user])} />;",
  ),
  lazily(
    "a block does too",
    "return user && <Child value={memo.all.lazy(() => { const made = expensive(id); return [made]; }, [id])} />;",
  ),
  lazily(
    "also where it hides the guard's name",
    "if (id < 2) return null;\n  return <Child value={memo.all.lazy(() => { const id = expensive(1); return [id]; }, [])} />;",
  ),
  {
    name: "one that writes would do so again for each turn of its guard",
    code: `let made = 0;\n${component("{ user }", "if (!user) return null;\n  return <Child value={memo.all.lazy(() => [made++], [])} />;")}`,
    skips: ["incomplete-deps"],
  },
  lazily(
    "one that makes state stays behind its guard",
    "if (!user) return null;\n  return <Child value={memo.all.lazy(() => { const seen = new Set(); return seen; }, [])} />;",
    { skips: ["cannot-hoist"] },
  ),
  lazily("a handler has no hook", "return <Child onClick={memo.press.handler(() => log(id))} />;", {
    skips: ["unsupported-call"],
  }),
  lazily(
    "nor has a call with an id",
    "return [id].map((one) => memo.row.lazy(() => <Child key={one} />, [one], one));",
    { skips: ["computed-key"] },
  ),
  lazily(
    "a block that is unwrapped is called",
    "return [id].map((one) => memo.row.lazy(() => { const key = one; return <Child key={key} />; }, [one], one));",
    { flags: { unwrap: true } },
  ),
  {
    name: "a guarded factory's result type becomes the hook's",
    type: "tsx",
    code: component(
      "{ user }: { user?: { name: string } }",
      "if (!user) return null;\n  return <Child value={memo.all.lazy((): string[] => { const { name } = user; return [name]; }, [user])} />;",
    ),
    has: "useMemo<string[] | undefined>(() => {",
  },
]);

test.each([
  ["a timer", "return <Child onClick={() => setTimeout(() => press())} />;"],
  ["a function that waits", "return <Child onClick={async () => { await id; press(); }} />;"],
  ["a callback that does not list it", "return <Child onClick={memo.all(() => press(), [])} />;"],
])("--unwrap leaves a handler that %s would call too late", (_, body) => {
  const source = `import useInlineMemo from "use-inline-memo";\n${component("{ id }", `const press = memo.press.handler(() => alert(id));\n  ${body}`)}`;
  const { output } = run("from-inline", source, { flags: { unwrap: true }, fileName: "case.jsx" });
  expect(output).toContain("memo.press.handler(");
});

test("--unwrap gives back the code that optimize found", () => {
  const plain = `import { Child, log } from "probe";

export default function Board({ rows, picked, add }) {
  return (
    <div>
      <Child onClick={add} onPick={() => log(picked)} />
      {rows.map((row) => (
        <Child
          key={row}
          value={row === picked}
          onPick={() => log(row, picked)}
        />
      ))}
    </div>
  );
}
export const steps = [{ rows: [1, 2], picked: 1 }];
`;
  const optimized = `import { Child, log } from "probe";
import useInlineMemo from "use-inline-memo";

export default function Board({ rows, picked, add }) {
  const memo = useInlineMemo();
  const handleAdd = add && memo.add.handler(add);
  const childPick = memo.childPick.handler(() => log(picked));
  return (
    <div>
      {memo.toolbar.lazy(() => <Child onClick={handleAdd} onPick={childPick} />, [handleAdd, childPick])}
      {rows.map((row) => {
        const pick = memo.pick.handler(() => log(row, picked), row);
        const value = row === picked;
        return memo.row.lazy(
          () => (
            <Child
              key={row}
              value={value}
              onPick={pick}
            />
          ),
          [row, value, pick],
          row,
        );
      })}
    </div>
  );
}
export const steps = [{ rows: [1, 2], picked: 1 }];
`;
  const { output, changes } = run("from-inline", optimized, {
    flags: { unwrap: true },
    fileName: "case.jsx",
  });
  expect(output).toBe(plain);
  expect(changes.map(({ unwrapped }) => unwrapped)).toEqual([true, true, true, true, true]);
  compareBehaviour(optimized, output, { fileName: "case.jsx", relaxCounts: true });
});
