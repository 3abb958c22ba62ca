// What React's own tools ask of the hooks, and what must not change on the way there.
const { inlineComponent: component, testWaysBack } = require("../support/cases");
const { run } = require("../support/codemod");
const { presetMessages } = require("../support/lint");

/** An object that changes in place when its button is clicked, and renders the component again. */
const LIVE = `const ui = { collapsed: false, width: 1, widths: [1], grow() { this.width++; this.widths[0]++; } };
function useGrow() { const [, set] = useState(0); return () => { ui.grow(); set((n) => n + 1); }; }\n`;

const live = (props, value) =>
  LIVE +
  component(
    props,
    `const grow = useGrow();\n  return <><button onClick={grow} /><Child value={${value}} /></>;`,
  );

const RESULT = `class Result { constructor(ok) { this.ok = ok; } get data() { if (!this.ok) throw new Error("none"); return { id: 1 }; } }\n`;

const DEPS = [
  {
    name: "a prop that is listed beside the only field that is read",
    code: component(
      "props",
      "return props.box ? <Child value={memo.v([props.box.top], [props.box, props.box.top])} /> : null;",
    ),
    steps: "[{}, { box: { top: 1 } }]",
  },
  {
    name: "an unlisted value that is memoized on the same deps",
    code: component(
      "{ id }",
      "const box = memo.box({ id }, [id]);\n  return <Child value={memo.v([box], [id])} />;",
    ),
    steps: "[{ id: 1 }, { id: 1 }, { id: 2 }]",
    has: "[box], [box])",
  },
  {
    name: "an optional path that another handler reads through",
    code: component(
      "{ user, open }",
      "return <p>{open && <Child onClick={memo.show(() => log(user.name), [user])} />}<Child onClick={memo.save(() => log(user?.name), [user?.name])} /></p>;",
    ),
    steps: '[{}, { open: true, user: { name: "a" } }]',
    has: "log(user?.name), [user?.name])",
    compiled: { has: "log(user?.name), [user])" },
  },
  {
    name: "an unlisted local that a call makes from the deps",
    code: component(
      "{ id, rows }",
      "const made = expensive([id]);\n  const ids = rows.map((row) => row.id);\n  return <Child value={memo.v({ made }, [id])} style={memo.style({ order: ids }, [rows])} label={ids.length} />;",
    ),
    steps: "[{ id: 1, rows: [] }, { id: 1, rows: [{ id: 1 }] }, { id: 2, rows: [] }]",
    has: ["({ made }), [made])", "({ order: ids }), [ids])"],
  },
  {
    name: "a new list that is used across a hook",
    code: component(
      "{ rows }",
      "const open = rows.filter((row) => row.open);\n  const [first] = useState(0);\n  const names = open.map((row) => expensive(row));\n  return <Child value={[first, names]} onClick={memo.press(() => log(open), [open])} />;",
    ),
    steps: "[{ rows: [{ open: true }] }]",
  },
  {
    name: "a literal that a later call is given",
    code: component(
      "{ id }",
      "const data = { a: [1] };\n  return <Child value={expensive(data)} style={memo.style({ top: id }, [id])} />;",
    ),
    steps: "[{ id: 1 }]",
    compiled: { skips: ["cannot-hoist"] },
  },
  {
    name: "an index in a handler",
    code: component(
      "props",
      "return <Child onClick={memo.open(() => log(props.rows[props.at]), [props.rows[props.at]])} />;",
    ),
    steps: "[{ rows: [1, 2], at: 1 }]",
    has: "[props.rows, props.at]",
  },
  {
    name: "a path from outside the component",
    code: live("", "memo.v({ width: ui.width }, [ui.width])"),
    steps: "[{}]",
  },
  {
    name: "an index",
    code: live("{ index }", "memo.v([ui.widths[index]], [ui.widths[index]])"),
    steps: "[{ index: 0 }]",
  },
  {
    name: "a dependency that keeps its condition",
    code: component(
      "{ open, user }",
      "return <Child value={memo.v({ a: open && { name: user.name } }, [open, open && user.name])} />;",
    ),
    steps: '[{}, { open: true, user: { name: "a" } }, { open: true, user: { name: "a" } }]',
  },
  {
    name: "the other arm of a condition",
    code: component(
      "{ off, user }",
      "return <Child value={memo.v(off ? {} : { n: user.name.trim() }, [off ? null : user.name, off])} />;",
    ),
    steps: '[{ off: true }, { user: { name: "a" } }]',
  },
  {
    name: "a field beside its own object",
    code: live("{ store }", "memo.v({ store: typeof store, width: store.width }, [store, store.width])"),
    steps: "[{ store: ui }]",
  },
  {
    name: "a call in the deps",
    code: component("{ ids }", 'return <Child value={memo.v({ key: ids.join("-") }, [ids.join("-")])} />;'),
    steps: "[{ ids: [1] }, { ids: [1] }, { ids: [2] }]",
  },
  {
    name: "a prop that is already taken out",
    code: component(
      "props",
      "const { onSave } = props;\n  return <Child value={typeof onSave} onClick={memo.save(() => props.onSave(1), [props.onSave])} />;",
    ),
    steps: "[{ onSave: Number }]",
  },
  {
    name: "a prop that is called behind a guard",
    code: component(
      "props",
      "if (!props.user) return null;\n  return <Child onClick={memo.save(() => props.onSave(props.user.id), [props.onSave, props.user])} />;",
    ),
    steps: "[{}, { user: { id: 1 }, onSave: Number }]",
  },
  {
    name: "a prop that is a tag",
    type: "tsx",
    code: component(
      'props: { icon: "b"; text: string }',
      "return memo.icon(<props.icon>{props.text}</props.icon>, [props.icon, props.text]);",
    ),
    steps: '[{ icon: "b", text: "x" }]',
  },
  {
    name: "constants and setters in the deps",
    code:
      "const GAP = 1;\n" +
      component(
        "{ id }",
        "const [, set] = useState(0);\n  return <Child value={memo.v([GAP, id], [GAP, id, set] )} />;",
      ),
    steps: "[{ id: 1 }]",
  },
  {
    name: "a dependency that only starts over",
    code: component("{ doc }", "return memo.seen([], [doc.id]).length;"),
    steps: "[{ doc: { id: 1 } }, { doc: { id: 2 } }]",
  },
  {
    name: "a named function",
    code: component(
      "{ id }",
      "// Opens it.\n  function open() {\n    log(id);\n  }\n  return <Child onClick={memo.press(open, [id])} />;",
    ),
    steps: "[{ id: 1 }, { id: 2 }]",
  },
  {
    name: "a named function whose deps leave something out stays old",
    code: component(
      "{ id }",
      "const open = () => log(id);\n  return <Child onClick={memo.press(open, [])} />;",
    ),
    steps: "[{ id: 1 }, { id: 2 }]",
  },
  {
    name: "a local from an unknown result that is used again",
    code: component(
      "{ id }",
      "const item = expensive(id);\n  const { name } = item;\n  return <Child onClick={memo.open(() => log(name), [name])} value={expensive(item)} />;",
    ),
    steps: "[{ id: 1 }]",
    compiled: { skips: ["cannot-hoist"] },
  },
  {
    name: "a dependency that is always new",
    code: component(
      "{ id }",
      "const open = () => log(id);\n  return <Child onClick={memo.press(() => open(), [open])} />;",
    ),
    steps: "[{ id: 1 }]",
  },
  ...[
    ["a dependency that a literal or a call always builds", "[id, id]", "onClick={() => log(ids)}"],
    ["a dependency that a call may hand back", "id > 1 ? [id] : NONE", "useCallback("],
  ].map(([name, result, has]) => ({
    name,
    code:
      `const NONE = [];\nconst idsAround = (id) => ${result};\n` +
      component(
        "{ id, alone }",
        "const ids = alone ? [id] : idsAround(id);\n  return <Child onClick={memo.press(() => log(ids), [ids])} />;",
      ),
    steps: "[{ id: 1 }, { id: 1 }, { id: 2, alone: true }]",
    has,
  })),
  {
    name: "an unlisted function that captures nothing, and that another hook leaves out too",
    code: component(
      "{ id, on }",
      "const twice = (n) => n * 2;\n  useEffect(() => { log(twice(id)); }, [id]);\n  if (!on) return null;\n  const half = (n) => n / 2;\n  return <Child onClick={memo.press(() => log(twice(id), half(id)), [id])} />;",
    ),
    steps: "[{ id: 1 }, { id: 1, on: true }, { id: 1, on: true }, { id: 2, on: true }]",
    has: "half(id)), [id]);",
  },
  {
    name: "a kept call inside a hook",
    code: component(
      "{ rows }",
      "const render = memo.render((row) => <Child key={row} name={row} value={memo[row]([row], [row])} />, []);\n  return rows.map(render);",
    ),
    skips: ["computed-key"],
    steps: '[{ rows: ["a"] }]',
  },
  {
    name: "a call inside a hook of the user's",
    code: component(
      "{ id }",
      "const render = useCallback(() => <Child value={memo.v({ id }, [id])} />, [memo, id]);\n  return render();",
    ),
    steps: "[{ id: 1 }, { id: 2 }]",
  },
  {
    name: "part of a result that is used again",
    code: component(
      "{ items, id }",
      "const item = items.find((one) => one.id === id);\n  if (!item) return null;\n  return <Child name={item.name.trim()} onClick={memo.open(() => log(item.id), [item.id])} value={memo.v([item.name], [item.name])} />;",
    ),
    steps: '[{ items: [], id: 1 }, { items: [{ id: 1, name: "a" }], id: 1 }]',
  },
  {
    name: "a local from a result that is used again",
    code: component(
      "{ items, id }",
      "const item = items.find((one) => one.id === id);\n  const name = item.name;\n  return <Child onClick={memo.open(() => log(name), [name])} value={expensive(item)} />;",
    ),
    steps: '[{ items: [{ id: 1, name: "a" }], id: 1 }]',
  },
  {
    name: "a local from a result that is used again, behind a guard",
    code: component(
      "{ items, id }",
      "if (!items) return null;\n  const shown = items.filter((one) => one.id !== id);\n  const count = shown.length;\n  return <Child onClick={memo.open(() => log(count), [count])} value={shown.map((one) => one.id).join()} />;",
    ),
    steps: "[{}, { items: [{ id: 2 }], id: 1 }]",
  },
  {
    name: "an optional read of what is sure to be there",
    code: component(
      "{ user }",
      "return <Child name={user.name} onClick={memo.open(() => log(user?.id), [user?.id])} />;",
    ),
    steps: '[{ user: { id: 1, name: "a" } }]',
  },
  {
    name: "a ref in the props",
    code: component(
      "props",
      "return <Child onClick={memo.focus(() => log(props.input.current), [props.input])} />;",
    ),
    steps: "[{ input: { current: 1 } }]",
  },
  {
    name: "deps as const",
    type: "tsx",
    code: component("{ id }: { id: number }", "return <Child value={memo.v([id], [id] as const)} />;"),
    steps: "[{ id: 1 }]",
  },
  {
    name: "a non-null assertion",
    type: "tsx",
    code: component(
      "{ user }: { user?: { id: number } }",
      "return <Child value={memo.v([user!.id], [user!.id])} onClick={memo.open(() => log(user!.id), [user!.id])} />;",
    ),
    steps: "[{ user: { id: 1 } }]",
  },
];

const LINGUI = 'import { t } from "@lingui/core/macro";\nimport { Trans } from "@lingui/react/macro";\n';
const MACROS = [
  {
    name: "a call in a macro",
    code: LINGUI + component("{ a }", "return <Trans>Left: {memo.free(a - 1, [a])}</Trans>;"),
    skips: ["build-time"],
  },
  {
    name: "a read in a macro that would get a name",
    code:
      LINGUI +
      component(
        "{ user }",
        "if (!user) return null;\n  return <Child value={memo.v([t`Hi ${user.name}`], [user.name])} />;",
      ),
    skips: ["build-time"],
  },
  {
    name: "a macro that moves as it is",
    code:
      LINGUI +
      component(
        "{ user }",
        "if (!user) return null;\n  const text = t`Hi ${user.name}`;\n  return <Child value={memo.v([text], [text])} />;",
      ),
    has: "const text = user ? t`Hi ${user.name}` : undefined;",
  },
];

const GUARDS = [
  {
    name: "two conditions that test one variable share a constant",
    code: component(
      "{ on, user }",
      "return <Child onClick={on ? memo.open(() => log(user.id), [user.id]) : undefined} onPick={on ? memo.pick(() => log(user.id, 1), [user.id]) : undefined} />;",
    ),
    steps: "[{}, { on: true, user: { id: 1 } }, { on: true, user: { id: 2 } }]",
    has: "log(activeUser?.id, 1)",
  },
  {
    name: "a path that is listed with and without `?.`",
    code: component(
      "{ user, off }",
      "if (off || !user) return null;\n  return <Child style={memo.look({ a: user?.name, b: user.name }, [user?.name, user.name])} />;",
    ),
    steps: '[{}, { user: { name: "a" } }]',
    has: "!off && user ? user.name : undefined",
  },
  {
    name: "an empty text passes the test that stands in for a guard",
    code: component(
      "{ note }",
      'if (!note) return null;\n  return memo.lines(<p>{note.text.split(",").length}</p>, [note.text]);',
    ),
    steps: '[{}, { note: { text: "" } }]',
    has: "text !== undefined",
  },
  {
    name: "two paths of different depth from one guarded object",
    code: component(
      "{ post }",
      "if (!post) return null;\n  return <Child onClick={memo.reply(() => log(post.id, post.author.name), [post.id, post.author.name])} />;",
    ),
    steps: '[{}, { post: { id: 1, author: { name: "a" } } }]',
    has: "[post?.id, post?.author?.name]",
  },
  {
    name: "a local that is read under its guard needs no second name",
    code: component(
      "{ loading, data }",
      "if (loading) return null;\n  const user = data.user;\n  return <Child onClick={memo.reply(() => log(user.id), [user.id])} />;",
    ),
    steps: "[{ loading: true }, { data: { user: { id: 1 } } }]",
    has: "log(user?.id), [user?.id]",
  },
  {
    name: "a test that a later one implies, and a dependency that the guard fixes",
    code: component(
      "{ tab, list, all }",
      'if (tab === "a") return null;\n  if (tab === "b") return <Child value={memo.rows(all ? list.map(String) : list.filter(Boolean), [all, list])} onClick={memo.press(() => log(1), [tab])} />;\n  return null;',
    ),
    steps: '[{ tab: "a" }, { tab: "b", list: [0, 1] }, { tab: "c" }]',
    has: 'if (tab !== "b") return [];',
  },
  {
    name: "handlers of one key that differ in their parameter",
    code: component(
      "",
      "return <><Child onChange={memo.change((name) => log(name), [])} /><Child onChange={memo.change2((email) => log(email), [])} /></>;",
    ),
    has: ["const handleNameChange", "const handleEmailChange"],
  },
  {
    name: "an assertion does not show that an object is there",
    type: "tsx",
    code: component(
      "{ on, user }: { on: boolean; user: { id: number } | null }",
      "if (!on) return null;\n  return <Child value={memo.v({ id: user!.id }, [user!.id])} />;",
    ),
    steps: "[{ on: false, user: null }, { on: true, user: { id: 1 } }]",
  },
  {
    name: "nor does its type, while it is loading",
    type: "tsx",
    code: component(
      "{ loading, user }: { loading: boolean; user: { id: number } }",
      "if (loading) return null;\n  return <Child value={memo.v({ id: user.id }, [user.id])} />;",
    ),
    steps: "[{ loading: true }, { loading: false, user: { id: 1 } }]",
  },
  {
    name: "a handler that has the guard already",
    code: component(
      "{ save }",
      "if (!save) return null;\n  return <Child onClick={memo.press(() => { if (save) log(save(1)); }, [save])} />;",
    ),
    steps: "[{}, { save: String }]",
    has: "useCallback(() => { if (save) log(save(1)); }, [save]);",
  },
  {
    name: "a getter of an object from outside the component",
    code:
      RESULT +
      "const failed = expensive(new Result(false));\n" +
      component("{ ready }", "return ready ? <Child value={memo.v([failed.data], [failed.data])} /> : null;"),
    steps: "[{}]",
    has: "const failedData = ready ? failed.data : undefined;",
  },
  {
    name: "a guard on a field that changes in place",
    code:
      LIVE +
      component(
        "{ store }",
        "const grow = useGrow();\n  return <><button onClick={grow} />{store.width > 1 && <Child value={memo.v(expensive(typeof store), [store])} />}</>;",
      ),
    steps: "[{ store: ui }]",
  },
  {
    name: "a getter behind a guard on something else",
    code:
      RESULT +
      component(
        "{ ready, result }",
        "if (!ready) return null;\n  return <Child value={memo.v([result.data.id], [result.data.id])} onClick={memo.open(() => log(result.data.id), [result.data.id])} />;",
      ),
    steps: "[{ result: new Result(false) }, { ready: true, result: new Result(true) }]",
  },
  {
    name: "a getter that a class declares",
    type: "tsx",
    code:
      `class Result { constructor(readonly ok: boolean) {} get id(): number { if (!this.ok) throw new Error("none"); return 1; } }\n` +
      component(
        "{ ready, result }: { ready: boolean; result: Result }",
        "if (!ready) return null;\n  return <Child value={memo.v([result.id], [result.id])} />;",
      ),
    steps: "[{ ready: false, result: new Result(false) }, { ready: true, result: new Result(true) }]",
  },
  {
    name: "a handler reads its object when it runs",
    code:
      component(
        "{ doc }",
        "if (!doc) return null;\n  return <><button onClick={() => doc.count++} /><Child onClick={memo.show(() => log(doc.count), [doc.count])} /></>;",
      ).replace("doc.count++", "bump(doc)") +
      "\nconst bump = (doc) => Reflect.set(doc, 'count', doc.count + 1);",
    steps: "[{}, { doc: { count: 1 } }]",
  },
  {
    name: "a handler does not test its guard again",
    code:
      component(
        "{ session }",
        "if (!session.user) return null;\n  return <><button onClick={() => end(session)} /><Child onClick={memo.show(() => log(session.user?.id, session.name.trim()), [session])} /></>;",
      ) + "\nconst end = (session) => Reflect.set(session, 'user', null);",
    steps: '[{ session: { user: { id: 1 }, name: "a" } }]',
  },
  {
    name: "a handler runs for a field that is undefined",
    code: component(
      "{ user }",
      "if (!user) return null;\n  const { email } = user;\n  return <Child onClick={memo.mail(() => log(email), [email])} />;",
    ),
    steps: "[{}, { user: {} }]",
  },
  {
    name: "a field that is null while its guard fails",
    code: component(
      "{ user }",
      "if (!user?.tags) return null;\n  return <Child value={memo.v(user.tags.join(), [user.tags])} />;",
    ),
    steps: "[{}, { user: { tags: null } }, { user: { tags: [1] } }]",
  },
  {
    name: "a call in a guard is made once",
    code: component(
      "{ user }",
      "if (!user || !expensive(user.active)) return null;\n  return <Child value={memo.a([user.name.trim()], [user.name])} style={memo.b({ top: user.id }, [user.id])} />;",
    ),
    steps: '[{}, { user: {} }, { user: { active: 1, name: "a" } }]',
  },
  {
    name: "a falsy result of a guard is still rendered",
    code: component(
      "{ ids }",
      "return <p>{expensive(ids.length) && <Child value={memo.a([ids[0].id], [ids])} />}</p>;",
    ),
    steps: "[{ ids: [] }, { ids: [{ id: 1 }] }]",
  },
  {
    name: "a local that counts stays in its order",
    code:
      "let last = 0;\nconst nextId = () => last++ % 2;\n" +
      component(
        "{ on }",
        "if (!on) return null;\n  const first = nextId();\n  const second = nextId();\n  return <Child name={first} value={memo.v([second], [second])} />;",
      ),
    skips: ["cannot-hoist"],
  },
  {
    name: "a tag that is chosen behind a guard",
    type: "tsx",
    code: component(
      '{ item }: { item?: { Icon: "hr" } }',
      "if (!item) return null;\n  const { Icon } = item;\n  return <Child>{memo.icon(<Icon />, [Icon])}</Child>;",
    ),
    steps: '[{}, { item: { Icon: "hr" } }]',
  },
  {
    name: "a pattern from a call",
    code: component(
      "{ text }",
      'if (!text) return null;\n  const [head, ...tail] = text.split(" ");\n  return <Child name={tail.length} value={memo.v([head], [head])} />;',
    ),
    steps: '[{}, { text: "a b" }]',
  },
  {
    name: "a long rule under several further guards",
    code: component(
      "{ user, doc, a, b }",
      'if (user.role !== "admin" && doc.ownerId !== user.id) return null;\n  return <>{a && <Child name="a" value={memo.a([a.x], [a.x])} />}{b && <Child name="b" value={memo.b([b.x], [b.x])} />}<Child value={memo.c([doc.meta.x], [doc.meta.x])} /></>;',
    ),
    steps: "[{ user: { id: 1 }, doc: {} }, { user: { id: 1 }, doc: { ownerId: 1, meta: {} }, a: {} }]",
  },
];

const reopened = "[{ open: true, id: 1 }, { id: 1 }, { open: true, id: 1 }]";
const IDENTITY = [
  {
    name: "a function that a debounced one is made from",
    code:
      'import { debounce } from "lodash";\n' +
      component(
        "{ hidden, doc }",
        "if (hidden || !doc) return null;\n  const save = memo.save(() => log(doc.id), [doc.id]);\n  return <Child onClick={memo.later(debounce(save, 500), [save])} />;",
      ),
    skips: ["cannot-hoist", "cannot-hoist"],
  },
  {
    name: "an object that a draft is made from",
    code: component(
      "{ loading, post }",
      "if (loading) return null;\n  const initial = memo.initial({ title: post.title }, [post.title]);\n  return <Child value={memo.draft({ ...initial }, [initial])} />;",
    ),
    skips: ["cannot-hoist", "cannot-hoist"],
  },
  {
    name: "one value that two branches spell differently",
    code: component(
      "{ saving, user }",
      "if (saving) return <Child value={memo.v({ name: user.name }, [user.name])} />;\n  const { name } = user;\n  return <Child value={memo.v({ name }, [name])} />;",
    ),
    skips: ["cannot-hoist", "cannot-hoist"],
  },
  {
    name: "two values that two branches spell alike",
    code: component(
      "{ wide, box }",
      "if (wide) { const size = box.long; return <Child value={memo.v([size], [size])} />; }\n  const size = box.short;\n  return <Child value={memo.v([size], [size])} />;",
    ),
    steps: "[{ wide: true, box: { long: 2, short: 1 } }, { box: { long: 2, short: 1 } }]",
  },
  {
    name: "a plain object that its key calls a draft",
    code: component(
      "{ hidden, doc }",
      'if (hidden || !doc) return null;\n  return <Child value={memo.draft({ id: doc.id, title: "" }, [doc.id])} />;',
    ),
    skips: ["cannot-hoist"],
  },
  {
    name: "an instance",
    code:
      "class Store { count = 0; }\n" +
      component("{ open }", "return open && <Child value={memo.store(new Store(), [])} />;"),
    skips: ["cannot-hoist"],
  },
  {
    name: "a function of a package that makes something",
    code:
      'import { createStore } from "redux";\n' +
      component("{ open, id }", "return open && <Child value={memo.store(createStore(() => id), [id])} />;"),
    skips: ["cannot-hoist"],
  },
  {
    name: "a draft whose dependency is its guard",
    code:
      "const createDraft = (id) => ({ id, notes: [] });\n" +
      component(
        "{ id }",
        "if (!id) return null;\n  return <Child value={memo.draft(createDraft(id), [id])} />;",
      ),
    skips: ["cannot-hoist"],
  },
  {
    name: "a draft under another guard",
    code:
      "const createDraft = (id) => ({ id, notes: [] });\n" +
      component(
        "{ open, id }",
        "if (!open) return null;\n  const draft = memo.draft(createDraft(id), [id]);\n  return <button onClick={() => log(draft.notes.push(id))} />;",
      ),
    steps: reopened,
  },
  {
    name: "one call in two of three branches",
    code: component(
      "{ mode, user }",
      'if (mode === "a") return <p><Child value={memo.v(expensive([user.id]), [user.id])} /></p>;\n  if (mode === "b") return null;\n  if (mode === "c") return <p><Child value={memo.v(expensive([user.id]), [user.id])} /></p>;\n  return null;',
    ),
    steps: '[{}, { mode: "a", user: { id: 1 } }, { mode: "c", user: { id: 1 } }, { mode: "b" }]',
  },
  {
    name: "one call in two cases, each with its variable",
    code: component(
      "{ mode, id }",
      "switch (mode) {\n    case 1: { const query = memo.query(expensive([id]), [id]); return <Child value={query} />; }\n    default: { const query = memo.query(expensive([id]), [id]); return <Child value={query} />; }\n  }",
    ),
    steps: "[{ mode: 1, id: 1 }, { mode: 2, id: 1 }]",
  },
  {
    name: "one call whose inputs each branch declares",
    code: component(
      "{ wide, user }",
      "if (wide) { const { id } = user; return <Child value={memo.v([id], [id])} />; }\n  const { id } = user;\n  return <Child value={memo.v([id], [id])} />;",
    ),
    skips: ["cannot-hoist", "cannot-hoist"],
  },
];

const inRow = (expression) =>
  component("{ rows }", `return <Child value={rows.map((row) => ${expression})} />;`);
const UNWRAPPED = [
  ["memo[row](row + 1, [row])", "(row) => row + 1)"],
  ["memo[row](row > 1 ? 1 : 2, [row])", "(row) => row > 1 ? 1 : 2)"],
  ["memo[row]([row].concat(1), [row]).length", "=> [row].concat(1).length)"],
  ["row && memo[row](row + 1, [row])", "row && row + 1)"],
  ["2 * memo[row](row + 1, [row])", "2 * (row + 1))"],
  ["memo[row]({ row }, [row])", "=> ({ row }))"],
  ["(memo[row]({ row }, [row]))", "=> ({ row }))"],
  ["memo[row]({ row }, [row]).row", "=> ({ row }).row)"],
  ["(row ? memo[row](() => row, [row]) : null)", "(row ? () => row : null)"],
  ["`${memo[row](row ?? 1, [row])}`", "`${row ?? 1}`"],
].map(([expression, has]) => ({
  name: `--unwrap of ${expression}`,
  flags: { unwrap: true },
  code: inRow(expression),
  has,
  steps: "[{ rows: [1, 2] }]",
}));

/** React Compiler takes `expensive(low)` for a change of `high` too, as both come from one call. */
const withRange = (rest) =>
  component("{ id }", `const { low, high } = expensive({ low: id - 1, high: id + 1 });\n  ${rest}`);
const ids = "[{ id: 1 }, { id: 1 }, { id: 2 }]";

const COMPILER = [
  ...[
    ["an error that only the lint rules' own copy of the compiler finds", "++clicks"],
    ["an error that is worded like one that goes away", "++clicks, ++store.clicks"],
  ].map(([name, counts]) => ({
    name,
    code:
      "let clicks = 0;\nconst store = { clicks: 0 };\n" +
      component(
        "{ id }",
        `const press = memo.press(() => log(${counts}), []);
  const box = { text: String(id) };
  const row = <Child style={memo.look({ content: box.text }, [box.text])} />;
  box.text = "";
  return <Child onClick={press}>{row}</Child>;`,
      ),
    steps: ids,
    compiled: { skips: ["cannot-hoist"], has: "style={memo.look(" },
  })),
  {
    name: "a dependency from a pure function whose other result a later call is given",
    code:
      "const rangeOf = (id) => ({ low: id - 1, high: id + 1 });\n" +
      component(
        "{ id }",
        "const { low, high } = rangeOf(id);\n  return <Child style={memo.style({ top: high }, [high])} value={expensive(low)} />;",
      ),
    steps: ids,
    compiled: { has: "const { low, high } = useMemo(() => rangeOf(id), [id]);" },
  },
  {
    name: "a dependency whose sibling a later call is given",
    code: withRange("return <Child style={memo.style({ top: high }, [high])} value={expensive(low)} />;"),
    compiled: { skips: ["cannot-hoist"] },
  },
  {
    name: "the same with --unwrap, and the sibling in a list",
    flags: { unwrap: true },
    code: withRange(
      "return <p><Child style={memo.style({ top: high }, [high])} />{String(id).split().map((key) => <Child key={key} value={[key, low]} />)}</p>;",
    ),
    steps: ids,
    compiled: { has: "style={{ top: high }}" },
  },
  {
    name: "the same with --unwrap, where an effect depends on the value",
    flags: { unwrap: true },
    code: withRange(
      "const query = memo.query({ high }, [high]);\n  useEffect(() => log(query), [query]);\n  return <Child value={expensive(low)} />;",
    ),
    compiled: { skips: ["cannot-hoist"] },
  },
  {
    name: "a sibling that only an element is given",
    code: withRange("return <Child style={memo.style({ top: high }, [high])} value={low} />;"),
    steps: ids,
    compiled: { has: "useMemo(() => ({ top: high }), [high])" },
  },
  {
    name: "a sibling that a call which stays is given",
    code: withRange(
      "return <Child style={memo.style({ top: high }, [high])} value={memo[id]([low], [low])} />;",
    ),
    skips: ["computed-key"],
    compiled: { skips: ["cannot-hoist", "computed-key"] },
  },
  {
    name: "a field of a literal that is used on both sides of a hook",
    code: component(
      "{ id }",
      "const box = { top: id };\n  const [left] = useState(0);\n  const text = JSON.stringify(box);\n  return <Child value={[left, text].join()} style={memo.style({ top: box.top }, [box.top])} />;",
    ),
    steps: ids,
    compiled: { has: "const box = useMemo(" },
  },
  {
    name: "parts of a text, of which a later call is given one",
    code: component(
      "{ name }",
      'const [first, last] = name.split(" ");\n  return <Child onClick={memo.press(() => log(first), [first])} value={expensive(last)} />;',
    ),
    steps: '[{ name: "a b" }, { name: "a c" }]',
    compiled: { has: 'const [first, last] = useMemo(() => name.split(" "), [name]);' },
  },
  {
    name: "a date of which only getters are used",
    code: component(
      "{ id }",
      "const day = new Date(id);\n  const time = day.getTime();\n  return <Child style={memo.style({ top: time }, [time])} value={day.toISOString()} />;",
    ),
    steps: ids,
    compiled: { has: "const day = useMemo(() => new Date(id), [id]);" },
  },
  {
    name: "a date that the render goes on to set",
    code: component(
      "{ id }",
      "const day = new Date(id);\n  const time = day.getTime();\n  return <Child style={memo.style({ top: time }, [time])} value={day.setTime(time + 1)} />;",
    ),
    compiled: { skips: ["cannot-hoist"] },
  },
  {
    name: "a setter that is declared between a call and a use of its result",
    code: component(
      "{ id }",
      "const list = expensive([id]);\n  const [n, setN] = useState(0);\n  const text = JSON.stringify(list);\n  return <Child value={text + n} onClick={memo.press(() => setN(1), [])} />;",
    ),
    steps: ids,
    compiled: { has: "useCallback(() => setN(1), [setN])" },
  },
  {
    name: "a collection with deps that a handler fills",
    flags: { unwrap: true },
    code: component(
      "{ id }",
      "const seen = memo.seen([], [id]);\n  return <Child onClick={() => seen.push(id)} />;",
    ),
    compiled: { skips: ["cannot-hoist"] },
  },
  {
    name: "a typed collection without deps that a handler fills",
    type: "tsx",
    code: component(
      "{ id }: { id: number }",
      "const seen: number[] = memo.seen([], /* once */ []);\n  return <Child onClick={() => log(seen.push(id))} />;",
    ),
    steps: ids,
    compiled: { has: "const [seen] = useState<number[]>(() => []);" },
  },
  {
    name: "a dependency that the render changes afterwards",
    code: component(
      "{ id }",
      "const box = expensive({ id });\n  const all = memo.all([box], [box]);\n  box.seen = true;\n  return <Child value={all} />;",
    ),
    compiled: { skips: ["cannot-hoist"] },
  },
  {
    name: "a function that sets state, and that an effect calls through another",
    code: component(
      "{ id }",
      "const [n, setN] = useState(0);\n  const reset = memo.reset(() => setN(id), [id]);\n  const start = useCallback(() => reset(), [reset]);\n  useEffect(() => { start(); }, [start]);\n  return n;",
    ),
    compiled: { skips: ["cannot-hoist"] },
  },
  {
    name: "a function that an effect calls, and that sets state later",
    code: component(
      "{ load }",
      "const [n, setN] = useState(0);\n  const start = memo.start(() => load?.().then((next) => setN(next)), [load]);\n  useEffect(() => { start(); }, [start]);\n  return n;",
    ),
    compiled: { has: "const start = useCallback(" },
  },
  {
    name: "a function that calls itself",
    code: component(
      "",
      "const count = memo.count((n) => n && count(n - 1), []);\n  return <Child onClick={count} />;",
    ),
    compiled: { skips: ["cannot-hoist"] },
  },
  {
    name: "an optional path that is a computed key",
    code: component("{ user }", "return <Child value={memo.v({ [user?.name]: 1 }, [user?.name])} />;"),
    steps: '[{}, { user: { name: "a" } }]',
  },
  {
    name: "a guarded path that is read inside `try`",
    code: component(
      "{ job }",
      "if (!job) return null;\n  return <Child onClick={memo.retry(() => { try { log(job.id); } catch { log(0); } }, [job.id])} />;",
    ),
    steps: "[{}, { job: { id: 1 } }]",
    compiled: { has: "log(job.id)" },
  },
  {
    name: "a data field that is called `current`",
    code: component(
      "{ page }",
      "return <Child value={page.current} onClick={memo.next(() => log(page.current + 1), [page.current])} />;",
    ),
    compiled: { skips: ["cannot-hoist"] },
  },
  {
    name: "a function that reads a ref, and that the render calls",
    code: component(
      "",
      "const sizeRef = useRef(1);\n  const measure = memo.measure(() => sizeRef.current, []);\n  return <Child value={measure()} />;",
    ),
    compiled: { skips: ["cannot-hoist"] },
  },
];

test("a dependency that is only a tag is accepted with ESLint's own parser", () => {
  const source = `import useInlineMemo from "use-inline-memo";\n${component("{ Icon }", "return memo.icon(<Icon />, [Icon]);")}`;
  const { output } = run("from-inline", source, { fileName: "case.jsx" });
  expect(output).toContain("void Icon;");
  expect(presetMessages(output, "case.jsx", null)).toEqual([]);
  expect(run("from-inline", source, { fileName: "case.tsx" }).output).toContain(
    "useMemo(() => <Icon />, [Icon])",
  );
});

testWaysBack([...DEPS, ...COMPILER, ...MACROS, ...GUARDS, ...IDENTITY, ...UNWRAPPED]);

test("an unlisted text that may differ in every render stays unlisted", () => {
  const body = "const key = Math.random().toString(36);\n  return memo.v({ key }, []);";
  const source = `import useInlineMemo from "use-inline-memo";\n${component("", body)}`;
  expect(run("from-inline", source).output).toContain("({ key }), [])");
});
