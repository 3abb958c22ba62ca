// What from-inline takes from TypeScript's annotations, and what it does not believe.
const { inlineComponent: component, testWaysBack } = require("../support/cases");

const REPLY = "interface Reply { ok: boolean; data: { name: string } }\n";
const FAILED = `[{ reply: JSON.parse('{ "ok": false }') }]`;

const PROMISED = [
  ["a field beside the one that the guard tests", "if (!reply.ok) return null;", "reply.data.name"],
  [
    "a field of an object that a local tests",
    "const failed = !reply.ok;\n  if (failed) return null;",
    "reply.data.name",
  ],
  [
    "a variable from the pattern that the guard tests",
    "const { ok, data } = reply;\n  if (!ok) return null;",
    "data.name",
  ],
].map(([name, guard, path]) => ({
  name: `${name} is not believed to be there`,
  code:
    REPLY +
    component(
      "{ reply }: { reply: Reply }",
      `${guard}\n  return <Child value={memo.v([${path}], [${path}])} />;`,
    ),
  steps: FAILED,
}));

const POLL = `function Poll({ refresh }: { refresh: () => void }) {
  useEffect(() => { refresh(); }, [refresh]);
  return null;
}
interface Account { id: string; signOut(): void }\n`;

const polled = (element) =>
  POLL +
  component(
    "{ account }: { account?: Account }",
    `if (!account) return null;\n  return <${element}={memo.refresh(() => log(account.id), [account.id])} />;`,
  );

const EFFECTS = [
  {
    name: "an effect is not made to follow a whole object",
    code: polled("Poll refresh"),
    skips: ["cannot-hoist"],
  },
  {
    name: "nor with --unwrap",
    code: polled("Poll refresh"),
    flags: { unwrap: true },
    skips: ["cannot-hoist"],
  },
  { name: "a click handler may follow it", code: polled("button onClick"), has: "[account]" },
  ...["const first = orders[0];", "const [first] = orders;"].map((declaration) => ({
    name: `an effect goes on following the field of \`${declaration}\``,
    code:
      POLL +
      component(
        "{ orders }: { orders: { id: string }[] }",
        `${declaration}\n  if (orders.length === 0) return null;\n  return <Poll refresh={memo.refresh(() => log(first.id), [first.id])} />;`,
      ),
    steps: '[{ orders: [] }, { orders: [{ id: "a" }] }, { orders: [{ id: "a" }] }]',
  })),
];

const BUSY = `function Busy({ onClick }: { onClick: () => void }) {
  return <button onClick={() => log((onClick() as unknown) instanceof Promise)} />;
}\n`;

const RESULTS = [
  {
    name: "a handler still returns its promise to a prop that is typed void",
    code:
      BUSY +
      component(
        "{ user, save }: { user?: { id: string }; save: (user: object) => Promise<void> }",
        "if (!user) return null;\n  return <Busy onClick={memo.press(() => save({ ...user, id: user.id }), [save, user])} />;",
      ),
    steps: '[{ user: { id: "a" }, save: async () => {} }]',
    has: "return save(",
  },
  {
    name: "a guarded function that returns nothing is a callback",
    code: component(
      "{ user }: { user?: { id: string } }",
      'const [id, setId] = useState("");\n  if (!user) return null;\n  const pick = memo.pick(() => setId(user.id), [user]);\n  return <Child value={id} onClick={pick} />;',
    ),
    has: "useCallback(() => {\n    if (!user) return;\n    setId(user.id);",
  },
  {
    name: "an added exit has braces where every other has",
    code: component(
      "{ user }: { user?: { id: string } }",
      "if (!user) {\n    return null;\n  }\n  return <button onClick={memo.pick(() => log(user.id), [user])} />;",
    ),
    has: "if (!user) {\n      return;\n    }",
  },
  {
    name: "a union inside an intersection is narrowed by its guard",
    code:
      'type Props = ({ kind: "link"; href: string } | { kind: "action" }) & { id: number };\n' +
      component(
        "props: Props",
        'if (props.kind !== "link") return null;\n  return <Child value={memo.v([props.href], [props.href])} />;',
      ),
    steps: '[{ kind: "action", id: 1 }, { kind: "link", href: "a", id: 1 }]',
    has: 'const href = props.kind === "link" ? props.href : "";',
  },
  {
    name: "a provider's value gets the type of its context",
    code:
      'import { createContext } from "react";\ninterface Theme { set: (mode: string) => void }\nconst Themed = createContext<Theme | null>(null);\n' +
      component("", "return <Themed.Provider value={memo.theme({ set: (mode) => log(mode) }, [])} />;"),
    has: "useMemo<Theme>(",
  },
  {
    name: "a conditional under a guard gets parentheses",
    code: component(
      "{ box, wide }: { box?: { long: number; short: number }; wide: boolean }",
      "if (!box) return null;\n  const size = wide ? box.long : box.short;\n  return <Child value={memo.v([size], [size])} />;",
    ),
    has: "box ? (wide ? box.long : box.short) : ",
  },
  {
    name: "a ref callback gets the type of its element",
    code: component("", "return <li ref={memo.track((node) => void log(node?.id), [])} />;"),
    has: "(node: HTMLLIElement | null) =>",
  },
  {
    name: "an unwrapped value keeps a type that would otherwise be unused",
    code:
      "type Ids = string[];\n" +
      component(
        "{ ids }: { ids: string[] }",
        "return ids.map((id) => <Child key={id} value={memo[id]<Ids>([id], [id])} />);",
      ),
    flags: { unwrap: true },
    has: "value={[id] as Ids}",
  },
];

testWaysBack([...PROMISED, ...EFFECTS, ...RESULTS].map((one) => ({ ...one, type: "tsx" })));
