const { testCases } = require("../support/cases");

describe("wrap-props", () => {
  testCases("wrap-props", [
    {
      name: "a lifted value keeps clear of a guarded module constant",
      code: `const config = globalThis.missingConfig;
      export default function A({ rows }) {
        return <>{config && rows.map((row) => <Child key={row} style={{ color: config.color }} />)}</>;
      }`,
      steps: "[{ rows: [1] }]",
      has: "config?.color",
    },
    {
      name: "a theme style is lifted, and an empty list reads nothing that throws",
      code: "export default ({ rows, theme }) => rows.map((row) => <Child key={row} style={{ color: theme.colors.main }} />);",
      steps:
        '[{ rows: [] }, { rows: [1], theme: { colors: { main: "red" } } }, { rows: [1], theme: { colors: { main: "blue" } } }]',
    },
    {
      name: "a value is lifted out of a render prop, but not out of a hoisted function or a remembered one",
      code: `const Twice = ({ children }) => <>{children(1)}{children(2)}</>;
      export default function A({ id }) {
        const first = useCallback(() => <Child name="first" style={{ order: id }} />, []);
        return <>{first()}{footer()}<Twice>{(n) => <Child style={{ order: id }} onClick={() => log(n)} />}</Twice></>;
        function footer() { return <Child name="footer" style={{ order: id }} />; }
      }`,
      steps: "[{ id: 1 }, { id: 2 }]",
      skips: ["nested-function", "nested-function", "nested-function"],
      has: "const childStyle = memo.childStyle({ order: id }, [id]);",
    },
    {
      name: "nothing is lifted out of a helper that another hoisted helper reaches early",
      code: `export default function A({ color, loading }) {
        if (loading) return renderShell();
        function renderTitle() { return <Child style={{ color }} />; }
        function renderShell() { return <div>{renderTitle()}</div>; }
        return <main>{renderShell()}</main>;
      }`,
      steps: "[{ color: 1 }, { color: 2, loading: true }]",
      skips: ["nested-function"],
    },
    {
      name: "a value is lifted out of helpers that call each other below it",
      code: `export default function A({ color }) {
        function renderLeaf(depth) { return depth ? renderTree(depth - 1) : <Child style={{ color }} />; }
        function renderTree(depth) { return <div>{renderLeaf(depth)}</div>; }
        return <>{renderTree(2)}</>;
      }`,
      steps: "[{ color: 1 }, { color: 2 }]",
      has: "style={childStyle}",
    },
    {
      name: "a setter is not read above its declaration",
      code: `export default function A({ rows }) {
        const renderRow = (row) => <Child key={row} value={{ setOpen }} onClick={() => setOpen(true)} />;
        const [open, setOpen] = useState(false);
        return [String(open), rows.map(renderRow)];
      }`,
      flags: { props: "value,onClick" },
      steps: "[{ rows: [1] }]",
      skips: ["assigned-later"],
      has: "onClick={childClick}",
    },
    {
      name: "a nested hook does not remember the variables of the component around it",
      code: `export default function A({ color }) {
        const useHeader = (top) => <Child style={{ color }} barStyle={{ top }} />;
        return useHeader(1);
      }`,
      steps: "[{ color: 1 }, { color: 2 }]",
      skips: ["untracked-value"],
      has: "{ top }, [top]",
    },
    {
      name: "a nested component that is only rendered starts afresh with each closure",
      code: "export default function A({ color }) { const Body = () => <Child style={{ color }} />; return <Body />; }",
      steps: "[{ color: 1 }, { color: 2 }]",
      has: "{ color }, []",
    },
    {
      name: "components that are called through a table",
      code: `const Home = ({ color }) => <Child style={{ color }} />;
      const About = ({ color }) => <Child style={{ background: color }} />;
      const Step = () => <Child style={{ top: 1 }} />;
      const Shown = () => <Child style={{ top: 2 }} />;
      const tabs = { home: Home, about: About };
      const parts = { shown: Shown, other: () => null };
      export default function A({ color, tab }) {
        const draw = [Step][0];
        return <>{tabs[tab]({ color })}{color > 1 && draw()}{parts.other()}<parts.shown /></>;
      }`,
      steps: '[{ color: 1, tab: "home" }, { color: 1, tab: "about" }, { color: 2, tab: "about" }]',
      skips: ["called-directly", "called-directly", "called-directly"],
      has: "{ top: 2 }, []",
    },
    {
      name: "a render function with a component's name",
      code: `const columns = [{ render: function Cell(row) { return <Child key={row} style={{ order: row }} />; } }];
      const Field = ({ render }) => render();
      export default function A({ rows, color }) {
        return <>{rows.map(columns[0].render)}<Field render={function Input() { return <Child style={{ color }} />; }} /></>;
      }`,
      steps: "[{ rows: [1], color: 1 }, { rows: [1, 2], color: 2 }]",
      skips: ["called-directly", "called-directly"],
    },
    {
      name: "a lifted value keeps the types that only its place knows",
      type: "tsx",
      code: `type User = { id: number; tags: string[] };
      declare function assertUser(user: unknown): asserts user;
      declare function save(id: number): void;
      const Box = (props: { boxStyle?: { tone: "a" | "b" }; onPick?(id: string): void }) => <i onClick={() => props.onPick?.("")} />;
      export const Chain = ({ user }: { user?: User }) => user?.tags.map(() => <Box onPick={() => save(user.id)} />);
      export const Asserted = ({ user, rows }: { user?: User; rows: string[] }) =>
        rows.map(() => { assertUser(user); return <Box onPick={() => save(user.id)} />; });
      export const Local = ({ rows }: { rows: string[] }) =>
        rows.map(() => { type Id = string; return <Box onPick={(id: Id) => log(id)} />; });
      export const Tag = () => [Box].map((Part) => <Part boxStyle={{ tone: "a" }} />);`,
      skips: ["dom-element", ...Array(4).fill("unspellable-type")],
    },
    {
      name: "a lifted value depends on the same path as one in place",
      code: `export default function A({ rows, level }) {
        const store = useRef({}).current;
        Reflect.set(store, "level", level);
        return <Rows {...{ rows, store }} />;
      }
      const Rows = ({ rows, store }) => rows.map((row) => <Child key={row} style={{ order: store.level }} />);`,
      steps: "[{ rows: [1], level: 1 }, { rows: [1], level: 2 }]",
      has: "[store?.level]",
    },
    {
      name: "no read is lifted out of an observer's function",
      code: `import { Observer } from "mobx-react-lite";
      export const A = ({ todo }) => (
        <Observer>{() => <Child style={{ order: todo.rank }} onClick={() => log(todo)} />}</Observer>
      );`,
      skips: ["nested-function"],
      has: "onClick={childClick}",
    },
    {
      name: "components that are handed over where a function is expected",
      code: `const Save = () => <Child style={{ top: 1 }} />;
      const Empty = () => <Child style={{ top: 2 }} />;
      const Row = () => <Child style={{ top: 3 }} />;
      const options = { headerRight: Save };
      const Header = ({ options, renderEmpty = Empty }) => <>{options && [options.headerRight(), renderEmpty()][0]}</>;
      const List = ({ rows, renderItem }) => <>{rows.map(renderItem)[0]}</>;
      export default function A({ rows }) {
        const memo = useInlineMemo();
        return <><Header options={rows.length > 0 && options} /><List rows={rows} renderItem={memo.row(Row, [])} /></>;
      }
      A.getLayout = function Layout() { return <Child style={{ top: 4 }} />; };`,
      steps: "[{ rows: [] }, { rows: [1] }]",
      skips: ["called-directly", "called-directly", "called-directly", "called-directly"],
    },
    {
      name: "components that are handed over to be rendered",
      code: `const Title = () => <Child style={{ top: 1 }} />;
      const Page = () => <Child style={{ top: 2 }} />;
      const Home = () => <Child style={{ top: 3 }} />;
      const tabs = { home: Home };
      export const routes = [{ path: "/", component: Page }];
      export function A({ tab }) { const Tab = tabs[tab]; return <Markdown components={{ h1: Title }}><Tab /></Markdown>; }`,
      has: ["{ top: 1 }, []", "{ top: 2 }, []", "{ top: 3 }, []"],
    },
    {
      name: "objects that form and table libraries change in place",
      code: `import i18n from "i18next";
      import { useReactTable } from "@tanstack/react-table";
      import { useForm } from "react-hook-form";
      export function A({ on }) {
        const table = useReactTable();
        const { watch, control, formState: { errors, isDirty } } = useForm();
        const theme = watch("theme");
        return (
          <Context.Provider value={{ table }}>
            <Toolbar table={table} onClick={() => log(1)} />
            <Child style={{ ...theme }} />
            <Child style={{ color: on && errors.name ? "red" : "gray" }} />
            <Child style={{ direction: i18n.language === "ar" ? "rtl" : "ltr" }} />
            <Field control={control} style={{ opacity: isDirty ? 1 : 0 }} onClick={() => table.reset()} />
          </Context.Provider>
        );
      }`,
      flags: { props: "value,style,onClick" },
      skips: ["child-may-freeze", "child-may-freeze", ...Array(3).fill("untracked-value")],
      has: ["[isDirty]", "[table]"],
    },
    {
      name: "nothing is lifted out of a memoized list",
      code: `export function A({ rows, id }) {
        const memo = useInlineMemo();
        return memo.list(rows.map((row) => <Child key={row} style={{ order: id }} />), [rows, id]);
      }`,
      skips: ["nested-function"],
    },
    {
      name: "a lifted value is not declared directly in a case",
      code: "export function A({ kind, rows }) {\n  switch (kind) {\n    case 1:\n      return rows.map(() => <Child style={{ top: 1 }} />);\n  }\n}",
      has: "{ top: 1 }, []);\n  switch",
    },
    {
      name: "functions that only look like components",
      code: `export default (request) => renderToString(<Child style={{ top: 1 }} />);
      export function ShowError() { toast(<Child style={{ top: 1 }} />); }
      export const GetIcon = memoize((top) => <Child style={{ top }} />);`,
      skips: ["not-a-component", "not-a-component", "not-a-component"],
    },
    {
      name: "a Flow cast",
      type: "js",
      code: "export const A = ({ a }) => <Child style={({ a }: any)} />;",
      has: "memo.childStyle(({ a }: any), [a])",
    },
    {
      name: "a handler depends on an object with methods as a whole",
      code: "export const A = ({ editor }) => editor && <Child onClick={() => log(editor.text)} onPick={() => editor.focus()} />;",
      has: "() => log(editor.text), [editor]",
    },
    {
      name: "a memoized child that shows a ref",
      code: `const Show = memo(({ box }) => <i>{box.current}</i>);
      export default function A({ id }) { const box = useRef(0); box.current = id; return <Show box={box} onClick={() => log(1)} />; }`,
      skips: ["child-may-freeze"],
    },
    {
      name: "an alias of ref.current",
      code: "export function A() { const ref = useRef({}); const { current: box } = ref; return <Child style={{ ...box }} />; }",
      skips: ["untracked-value"],
    },
    {
      name: "a call in a style function",
      code: 'import { isDark } from "./mode";\nexport const A = () => <Child sx={{ color: () => isDark() }} />;',
      skips: ["untracked-value"],
    },
    {
      name: "handing an object to a handler or a router is no mutation",
      code: `export const A = ({ item, router, onPick }) => (
        <Child value={router} style={{ ...item.style }} onClick={() => { onPick(item); router.push("/"); }} />
      );`,
      has: ["{ ...item.style }, [item.style]", "[onPick, item, router]"],
    },
    {
      name: "a sorted copy is rebuilt on every render",
      code: "export function A({ rows }) { const sorted = [...rows].sort(); return <Child onClick={() => log(sorted)} />; }",
      skips: ["unstable-dependency"],
    },
    {
      name: "deps stay outside the narrowing of a union",
      type: "tsx",
      code: `type Props = { ok: true; kind: "a"; a: string } | { ok: false; kind: "b" };
      export function A(props: Props) {
        const isA = props.kind === "a";
        return (
          <>
            <Child onClick={() => { if (props.ok) log(props.a); }} />
            <Child onClick={() => { switch (props.kind) { case "a": log(props.a); } }} />
            <Child onClick={() => isA && log(1)} />
          </>
        );
      }`,
      has: "log(props.a); }, [props]",
    },
    {
      name: "deps stay narrow where the type has no union",
      type: "tsx",
      code: "export const A = (props: { on: boolean; save(): void }) => <Child onClick={() => props.on && props.save()} />;",
      has: "[props.on, props.save]",
    },
    {
      name: "a suppressed read is not repeated in the deps",
      type: "tsx",
      code: "export const A = ({ user }: { user: object }) => (\n<Child style={{\n// @ts-expect-error missing\ntop: user.top,\n}} />\n);",
      skips: ["directive-comment"],
    },
    {
      name: "keys use what tells the elements apart",
      code: `export const A = () => (
        <>
          <Input type="email" onChange={() => 1} /><Input name="user.name" onChange={() => 1} />
          <Button onClick={() => 1}>Don't save</Button><Button onClick={() => 1}><TrashIcon /></Button>
        </>
      );`,
      has: ["emailInputChange", "userNameInputChange", "dontSaveButtonClick", "trashButtonClick"],
    },
  ]);
});

describe("migrate", () => {
  testCases("migrate", [
    {
      name: "no call lands inside another",
      code: "export default function A({ id }) { const base = useMemo(() => ({ id }), [id]); return <Child style={{ top: 1, base }} />; }",
      steps: "[{ id: 1 }, { id: 2 }]",
      skips: ["too-long"],
      has: "memo.childStyle({ top: 1, base }, [base])",
    },
  ]);
});
