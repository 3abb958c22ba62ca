const { testCases } = require("../support/cases");
const { run } = require("../support/codemod");
const { typeCheckerFor } = require("../support/type-errors");

const TWO_IDS = "[{ id: 1 }, { id: 2 }]";

describe("to-inline", () => {
  testCases("to-inline", [
    {
      name: "a cast at the start of a statement does not join the line above",
      type: "tsx",
      code: `export default function A({ id }: { id: number }) {
  const report = useCallback(() => log(id), [id]) as () => void
  const copy = id
  report.length === 0 && log(id)
  return copy
}`,
      steps: TWO_IDS,
      has: ";(memo.report(",
    },
    {
      name: "a read that subscribes to a form's state stays unconditional",
      code: `import { useForm } from "react-hook-form";
      export function A({ review }) {
        const { formState } = useForm();
        const cancel = useCallback(() => log(formState.isDirty), [formState.isDirty]);
        return review ? <Child onClick={cancel} /> : null;
      }`,
      skips: ["unsafe-move"],
    },
    {
      name: "a constructor taken from the value",
      code: "export function A() { const kinds = useMemo(() => ({ Map }), []); return new kinds.Map().size; }",
      skips: ["shared-value"],
    },
    {
      name: "a dependency that only resets a conditionally used object",
      code: `export function A({ id, open }) {
        const draft = useMemo(() => ({ text: "" }), [id]);
        return open ? <Child value={draft} /> : null;
      }`,
      skips: ["unsafe-move"],
    },
    {
      name: "a constant computed from the deps counts as covered",
      code: `export default function A({ user }) {
        const { id } = user;
        const press = useCallback(() => log(id), [user.id]);
        return id > 1 && <Child onClick={press} />;
      }`,
      steps: "[{ user: { id: 1 } }, { user: { id: 2 } }, { user: { id: 3 } }]",
    },
    {
      name: "Flow casts keep their parentheses",
      type: "js",
      code: `export function useA(a) {
        const b = useMemo(() => ({ a }: Box), ([a]: Deps));
        const c = (useCallback(() => a, [a]): Getter);
        const d: Box = useMemo(() => ({ a }), [a]);
        return [b, c, d];
      }`,
      has: [
        "memo.b(({ a }: Box), ([a]: Deps))",
        "(memo.c(() => a, [a]): Getter)",
        "memo.d(({ a }: Box), [a])",
      ],
    },
    {
      name: "Flow's as const stays",
      type: "js",
      code: "export hook useA(a) { const b = useMemo(() => [a] as const, [a]); return b; }",
      has: "memo.b([a] as const, [a])",
    },
    {
      name: "narrowing through an alias",
      type: "tsx",
      code: `export function A({ error }: { error?: Error }) {
        const failed = error !== undefined;
        const press = useCallback(() => log(error?.message), [error]);
        if (failed) return null;
        return <Child onClick={press} />;
      }`,
      skips: ["unsafe-move"],
    },
    {
      name: "types that depend on the variable",
      type: "tsx",
      code: `export function useA(name: string) {
        const mode = useMemo(() => "all", []);
        const label: string | undefined = useMemo(() => name, [name]);
        return [mode === "none", label.length];
      }`,
      skips: ["unsafe-move", "unsafe-move"],
    },
    {
      name: "directives that would lose their code",
      type: "tsx",
      code: `// @ts-expect-error no such property
      export const useA = (a: string) => useCallback(() => a.nope, [a]);
      export function B({ a }: { a: string }) {
        // @ts-expect-error untyped parameter
        const pick = useCallback((value) => a + value, [a]);
        /* eslint-disable no-console */
        const press = useCallback(() => console.log(a), [a]);
        /* eslint-enable no-console */
        return <Child onPick={pick} onClick={press} />;
      }`,
      skips: ["directive-comment", "directive-comment", "directive-comment"],
    },
    {
      name: "an ignore comment at the end of a hook",
      code: "export function useA(a) {\nconst b = useCallback(() => {\nlog(a);\n}, [a]); // inline-memo-ignore\nreturn b;\n}",
      skips: ["ignored"],
    },
    {
      name: "a section heading stays where it is",
      code: "export function useA(a) {\n  // --- Handlers ---\n  const b = useCallback(() => a, [a]);\n  return b;\n}",
      has: "return memo.b(() => a, [a]);",
    },
    {
      name: "comments between declarators",
      code: "export function useA(a) {\nconst x = 1, // about b\nb = useCallback(() => a, [a]);\nreturn [x, b];\n}",
      skips: ["unsafe-move"],
    },
    {
      name: "a lower-case function that is wrapped by name",
      code: `function inner({ id }) { const press = useCallback(() => log(id), [id]); return <Child onClick={press} />; }
      export default memo(inner);`,
      steps: TWO_IDS,
    },
  ]);

  test("a callback stays if the compiler rejects the types that its parameters would get", () => {
    const source = `import { useCallback } from "react";
      export function A() {
        const change = useCallback((event) => event.nope, []);
        const click = useCallback((event) => event.detail, []);
        return <input onChange={change} onClick={click} />;
      }`;
    expect(run("to-inline", source, { project: { typeCheckerFor } })).toMatchObject({
      changes: [{ key: "click" }],
      skipped: [{ reason: "unsafe-move" }],
    });
  });

  test("a literal stays in its factory if the compiler needs it widened", () => {
    const source = `import { useMemo } from "react";
      export function useA(tab: "open") {
        const all = useMemo(() => "all", []);
        const size = useMemo(() => 4, []);
        return [all === tab, all, size, size];
      }`;
    expect(run("to-inline", source, { flags: { shared: true }, project: { typeCheckerFor } })).toMatchObject({
      changes: [{ key: "size" }],
      skipped: [{ reason: "unspellable-type" }],
    });
  });

  test("an import that shares its line", () => {
    const source = 'import { useCallback } from "react"; export const useA = () => useCallback(() => 1, []);';
    expect(run("to-inline", source).output).toMatch(
      /^import useInlineMemo from "use-inline-memo"; export const/,
    );
  });

  test("a script on the global React is reported", () => {
    const source = "function A() { const b = React.useCallback(() => 1, []); return b; }";
    expect(run("to-inline", source).skipped).toMatchObject([{ reason: "unsupported-call" }]);
  });
});

describe("add-hook", () => {
  testCases("add-hook", [
    {
      name: "functions that their wrapper calls",
      code: "export const Total = createSelector((s) => memo.total({ s }, [s]));",
      skips: ["not-a-component"],
    },
    {
      name: "a component kept in a property",
      code: "export const parts = { Item: ({ a }) => <b style={memo.style({ a }, [a])} /> };",
      has: "const memo = useInlineMemo();",
    },
  ]);

  test("a cache that happens to be called memo is left alone", () => {
    const source = "export function Fib(n) { return memo.has(n) ? memo.get(n) : <b />; }";
    expect(run("add-hook", source)).toMatchObject({ output: source, skipped: [] });
  });
});
