const { inlineComponent: component, testWaysBack } = require("../support/cases");

testWaysBack([
  {
    name: "a pattern that takes nothing keeps its import",
    code: "export default function A() { const {} = useInlineMemo(); return null; }",
    skips: ["memo-escapes"],
    steps: "[{}]",
  },
  {
    name: "a helper that another hoisted helper reaches early",
    code: component(
      "{ color }",
      `const head = renderShell();
  function renderTitle() { return <Child style={memo.title({ color }, [color])} />; }
  function renderShell() { return <div>{renderTitle()}</div>; }
  return head;`,
    ),
    steps: "[{ color: 1 }, { color: 2 }]",
    skips: ["cannot-hoist"],
  },
  {
    name: "built-in constructors are no missing deps, but the clock is",
    code: component(
      "{ ids, stamp }",
      `if (!ids) return null;
  const size = memo.unique(new Set(ids), [ids]).size;
  const year = memo.day(new Date(stamp), [stamp]).getFullYear();
  return <Child value={[size, year, typeof memo.now(new Date(), [])]} />;`,
    ),
    steps: "[{}, { ids: [1, 1], stamp: 0 }, { ids: [1, 2], stamp: 1e12 }]",
    skips: ["incomplete-deps"],
  },
  {
    name: "an empty collection keeps its contents while its guard fails",
    code: component("{ id }", "if (!id) return null;\n  return memo.seen(new Set(), []).add(id).size;"),
    steps: "[{ id: 1 }, {}, { id: 2 }]",
    compiled: { has: "const [seen] = useState(() => new Set());" },
  },
  {
    name: "a hoisted helper is not behind the early return that calls it",
    code: component(
      "{ user, color }",
      `if (!user) return renderEmpty();
  function renderEmpty() { return <Child value={memo.parts(color.split("-"), [color])} />; }
  return null;`,
    ),
    steps: '[{ color: "a-b" }, { user: 1, color: "c" }, { color: "d" }]',
    skips: ["cannot-hoist"],
  },
  {
    name: "a pattern does not take an optional chain apart",
    code: component(
      "{ user }",
      "if (!user) return null;\n  return <Child onClick={memo.a(() => { const { id } = user.home; log(id); }, [user.home])} />;",
    ),
    steps: "[{}, { user: { home: { id: 1 } } }, { user: { home: { id: 2 } } }]",
    has: "const { id } = user.home;",
  },
  {
    name: "a guard that several constants need is written once",
    code: component(
      "{ query }",
      `if (query.error || !query.data) return null;
  const { name, posts = [] } = query.data;
  return <Child value={memo.a({ name, count: posts.length, id: query.data.id }, [name, posts.length, query.data.id])} />;`,
    ),
    steps: '[{ query: {} }, { query: { data: { name: "a" } } }]',
    has: [
      "const hasData = !query.error && !!query.data;",
      "const { name, posts = [] } = hasData ? query.data : {};",
      "if (!hasData) return null;",
    ],
  },
  {
    name: "a nested pattern with a default cannot be filled above its guard",
    code: component(
      "{ data }",
      "if (!data) return null;\n  const { user: { name }, posts = [] } = data;\n  return <Child value={memo.a([name, posts], [name, posts])} />;",
    ),
    skips: ["cannot-hoist"],
  },
  {
    name: "a local moves up with its comments",
    code: component(
      "{ error }",
      `if (!error) return null;
  // for the user
  const text = error.message.trim(); // no padding
  return <Child value={memo.a({ text }, [text])} style={memo.b({ content: text }, [text])} />;`,
    ),
    steps: '[{}, { error: { message: " a " } }]',
    has: [
      "  // for the user\n  const text = error ? error.message.trim() : undefined; // no padding\n",
      "  if (!error) return null;\n  return <Child",
    ],
  },
  {
    name: "a call that throws is a guard too",
    code: `const redirect = () => { throw new Error("to login"); };
${component(
  "{ loading, user, theme }",
  `if (loading) { log(theme); return null; }
  if (!user) redirect();
  return <Child value={memo.a([user.name.trim()], [user.name])} style={memo.b({ color: theme.trim() }, [theme])} />;`,
)}`,
    steps: '[{ loading: true }, { user: { name: "a" }, theme: "red" }]',
    skips: ["cannot-hoist"],
    has: "style={b}",
  },
  {
    name: "a list that is filled from the same props is no guard",
    code: component(
      "props",
      "if (!props.user) return null;\n  const ids = [];\n  ids.push(String(props.id));\n  return <Child name={ids.join()} value={memo.a([props.user.name], [props.user])} />;",
    ),
    steps: '[{}, { id: 1, user: { name: "a" } }]',
  },
  {
    name: "`instanceof` keeps its guard",
    code: component(
      "{ Kind, item }",
      "if (!Kind) return null;\n  return String(memo.a([item instanceof Kind], [item, Kind]));",
    ),
    steps: "[{ item: {} }, { item: {}, Kind: Object }]",
  },
  {
    name: "BigInt arithmetic keeps its guard",
    code: component(
      "{ data }",
      "if (!data) return null;\n  return String(memo.a([data.size * 2n], [data.size]));",
    ),
    steps: "[{}, { data: { size: 2n } }]",
  },
  {
    name: "a read still throws in a helper that is called inside try",
    code: component(
      "{ user }",
      `const row = () => <Child value={memo.a([user.name], [user.name])} />;
  try { return row(); } catch { return "fallback"; }`,
    ),
    steps: '[{}, { user: { name: "a" } }]',
    skips: ["cannot-hoist"],
  },
  {
    name: "a local that is mutated does not follow from the deps",
    code: component(
      "{ id, name }",
      "const box = {};\n  box.name = name;\n  if (!id) return null;\n  return <Child onClick={memo.a(() => log(box.name), [id])} />;",
    ),
    skips: ["incomplete-deps"],
  },
  {
    name: "a nested key that is named like a hook",
    code: "export default function A() { const cache = useInlineMemo(); return <Child value={cache.a([cache.useMemo([], [])], [])} />; }",
    steps: "[{}]",
  },
  {
    name: "a conditional as the guard",
    code: component(
      "{ edit, draft, saved, rows }",
      "if (edit ? draft : saved) return <Child value={memo.v([rows[0].id.toFixed()], [rows[0].id])} />;\n  return null;",
    ),
    steps:
      "[{}, { edit: true, draft: true, rows: [{ id: 1 }] }, { edit: true, draft: true, rows: [{ id: 2 }] }]",
  },
  {
    name: "a guarded object that is also used outside the call",
    code: component(
      "{ data }",
      "if (!data) return null;\n  const all = { id: data.id };\n  return memo.options([all], [all]).indexOf(all);",
    ),
    steps: "[{}, { data: { id: 1 } }, { data: { id: 1 } }]",
    has: "return [all].indexOf(all);",
  },
  {
    name: "a typeof guard on a global",
    code: component(
      "",
      'if (typeof chrome === "undefined") return null;\n  return <Child value={memo.v([chrome.id], [chrome.id])} />;',
    ),
    steps: "[{}]",
  },
  {
    name: "a read that throws inside try",
    code: component(
      "{ user }",
      "try { return <Child value={memo.v([user.name], [user.name])} />; } catch { return null; }",
    ),
    skips: ["cannot-hoist"],
  },
  {
    name: "a ref read in a handler",
    code: component(
      "",
      "const ref = useRef(0);\n  return <Child onClick={() => log(ref.current++, memo.v([ref.current], [ref.current]))} />;",
    ),
    skips: ["cannot-hoist"],
  },
  {
    name: "constants of one name in two blocks",
    code: component(
      "{ big }",
      `if (big) { const scale = 1.5; return <Child value={memo.a({ scale }, [scale])} />; }
  const scale = 0.5;
  return <Child value={memo.b({ scale }, [scale])} />;`,
    ),
    steps: "[{ big: true }, { big: false }]",
  },
  {
    name: "a prop that is called props",
    code: component(
      "{ props, on }",
      "if (!on) return null;\n  const x = props.x;\n  return <Child value={memo.v({ x }, [x])} />;",
    ),
    steps: "[{ on: false }, { on: true, props: { x: 1 } }]",
  },
  {
    name: "nested calls behind a guard",
    code: component(
      "{ user }",
      "if (!user) return null;\n  return <Child value={memo.outer({ id: user.id, inner: memo.inner({ a: 1 }, []) }, [user.id])} />;",
    ),
    steps: "[{}, { user: { id: 1 } }, { user: { id: 1 } }]",
  },
  {
    name: "locals that follow from the deps",
    code: component(
      "{ user }",
      `if (!user) return null;
  const id = user.id;
  const close = () => log(user.id);
  return <Child onClick={memo.a(() => log(id), [user.id])} onPick={memo.b(() => close(), [user.id])} />;`,
    ),
    steps: "[{}, { user: {} }, { user: { id: 1 } }, { user: { id: 2 } }]",
  },
  {
    name: "the memo object in the deps of a hook",
    code: component(
      "{ id }",
      "const render = useCallback(() => <Child value={memo.v({ id }, [id])} />, [memo, id]);\n  return render();",
    ),
    steps: "[{ id: 1 }, { id: 2 }]",
    has: "<Child value={v} />, [v]);",
  },
  {
    name: "a property narrowed by a throw",
    type: "tsx",
    code: component(
      "props: { user?: { id: number } }",
      "if (!props.user) throw new Error();\n  const v = memo.v({ id: props.user.id }, [props.user.id]);\n  return v.id;",
    ),
    steps: "[{ user: { id: 1 } }, { user: { id: 2 } }]",
  },
  {
    name: "a function in a prop that takes more than functions",
    type: "tsx",
    code: component(
      "{ on }: { on: boolean }",
      "return on && <dialog ref={memo.ref((node) => void log(node?.id), [])} />;",
    ),
    has: 'useMemo<NonNullable<ComponentProps<"dialog">["ref"]>>',
  },
  {
    name: "types from a return annotation and from spreads",
    type: "tsx",
    code: `export function useA(a?: number): { mode: "x" | "y" } | null {
  const memo = useInlineMemo();
  if (!a) return null;
  return memo.result({ mode: "x" }, []);
}
${component("", 'return <Child style={{ ...memo.a({ position: "fixed" }, []) }} {...memo.b({ onPick: (value: string) => log(value) }, [])} />;')}`,
    has: [
      'useMemo<{ mode: "x" | "y" } | null>(',
      'useMemo<Pick<NonNullable<ComponentProps<typeof Child>["style"]>, "position">>(',
    ],
  },
  {
    name: "optional reads need no guard",
    type: "tsx",
    code: component(
      "{ user }: { user?: { id: number } }",
      "if (!user) return null;\n  return <Child onClick={memo.press(() => log(user?.id), [user?.id])} />;",
    ),
    has: "const press = useCallback(() => log(user?.id), [user?.id]);",
  },
  {
    name: "--unwrap replaces the runtime's types too",
    type: "tsx",
    flags: { unwrap: true },
    code: `import type { InlineMemo } from "use-inline-memo";
const styleOf = (memo: InlineMemo) => memo.style({ top: 1 }, []);
${component("", "return <Child style={styleOf(memo)} />;")}`,
    steps: "[{}]",
    has: "type InlineMemo = ReturnType<typeof usePlainValues>;",
  },
]);
