// With a profile of version 1, which counts renders. fixtures.test.js has the changes that need version 2.
const recording = require("./recording");

function app(files, manifest) {
  const folder = recording.app(files, manifest);
  const record = (name) => {
    const pages = folder.record(name);
    folder.write({
      [`${name}/${folder.list(name)[0]}`]: JSON.stringify({ ...folder.profileIn(name), version: 1 }),
    });
    return pages;
  };
  return { ...folder, record };
}

const OPTIMIZE = "optimize src --profile before --no-setup --runtime package";
const IMPORTS = 'import { createContext, forwardRef, useContext, useRef, useState } from "react";\n';
const LEAF = "const Leaf = ({ text }) => <i>{text}</i>;\n";

/** An App that renders again on each click, with `body` below its button. */
const appWith = (body, statements = "") => `
export default function App() {
  const [count, setCount] = useState(0);${statements && `\n  ${statements}`}
  return (
    <main>
      <button onClick={() => setCount(count + 1)}>{count}</button>
      ${body}
    </main>
  );
}
`;

/** Records, optimizes and records again. The pages must be the same, and a second run must find nothing. */
function optimized(source, { file = "src/App.jsx", others = {}, flags = "", manifest } = {}) {
  const folder = app({ [file]: IMPORTS + source, ...others }, manifest);
  const pages = folder.record("before");
  const report = folder.json(OPTIMIZE + flags);
  expect(report.errors).toEqual({});
  expect(folder.record("after")).toBe(pages);
  expect(folder.json(`${OPTIMIZE} --dry${flags}`).changed).toEqual([]);
  expect(folder.json("check src").summary.findings).toBe(0);
  const { before, after } = folder.json("profile before after");
  const all = (field) => report.files.flatMap((one) => one[field]);
  return {
    folder,
    output: folder.read(file),
    saved: before.renders - after.renders,
    predicted: all("changes").reduce((sum, { renders = 0 }) => sum + renders, 0),
    skips: all("skipped").map(({ message }) => message),
  };
}

test("a self-contained component gets React.memo, and keeps its name, statics and ref", () => {
  const { output, saved, predicted } = optimized(`
export function Title({ text }) {
  return <h1>{text}</h1>;
}
Title.level = 1;

const Rule = () => <hr />;

const Field = forwardRef((props, ref) => <input ref={ref} {...props} />);
${appWith('<Title text="a" />{Title.level}<Rule /><Field ref={field} />', "const field = useRef(null);")}`);
  expect(output).toMatchSnapshot();
  expect([saved, predicted]).toEqual([9, 9]);
});

test("a generic component keeps its type parameters", () => {
  const { output, saved } = optimized(
    `const ITEMS = [1];\n\nfunction List<Item>({ items }: { items: Item[] }) {\n  return <p>{items.length}</p>;\n}\n${appWith("<List<number> items={ITEMS} />")}`,
    { file: "src/App.tsx" },
  );
  expect(output).toContain("}) as <Item>(props: { items: Item[] }) => ReactNode;");
  expect(saved).toBe(3);
});

test("rows get React.memo, and their shared props are lifted out of the list", () => {
  const { output, saved, predicted } = optimized(`
const IDS = [1, 2, 3];

function Row({ id, style, onPick }) {
  return <li style={style} onClick={() => onPick(id)} />;
}
${appWith("{IDS.map((id) => <Row key={id} id={id} style={{ top: 1 }} onPick={(picked) => setCount(picked)} />)}")}`);
  expect(output).toMatchSnapshot();
  expect([saved, predicted]).toEqual([9, 9]);
});

test("a component that reads a live table goes on reading, and its element is skipped", () => {
  const { folder, output, saved, predicted } = optimized(
    `import { getCoreRowModel, useReactTable } from "@tanstack/react-table";
${LEAF}const Menu = ({ children, ...rest }) => <nav {...rest}>{children}</nav>;
const [COLUMNS, DATA] = [[{ accessorKey: "name" }], [{ name: "a" }]];

function Header({ column, ...rest }) {
  const icon = column.getCanSort() ? { text: "sort" } : null;
  return (
    <Menu {...rest} onClick={() => column.pin("left")}>
      {icon && <Leaf text={icon.text} />}
      <Leaf text={column.getIsSorted() || "unsorted"} />
    </Menu>
  );
}
${appWith(
  '<button onClick={() => column.toggleSorting()} />\n      <Header column={column} id="menu" />',
  'const table = useReactTable({ columns: COLUMNS, data: DATA, getCoreRowModel: getCoreRowModel() });\n  const column = table.getColumn("name");',
)}`,
  );
  expect(output).toMatchSnapshot();
  expect([saved, predicted]).toEqual([12, 12]);
  expect(folder.json("from-inline src --dry").files[0].skipped[0].message).toMatch(
    /number of deps can change/,
  );
});

const TODOS = `const TODOS = [1, 2, 3];\nconst Row = ({ done, onPick }) => <li onClick={onPick}>{String(done)}</li>;\n`;
const listOf = (todos) =>
  `<ul>{${todos}.map((id) => <Row key={id} done={id === picked} onPick={() => pick(id)} />)}</ul>`;

test("a list whose rows each get a handler of their own is skipped as a whole", () => {
  const { output, saved, predicted } = optimized(
    TODOS +
      appWith(
        `<button onClick={() => pick(picked + 1)} />\n      ${listOf("TODOS")}`,
        "const [picked, pick] = useState(0);",
      ),
  );
  expect(output).toMatchSnapshot();
  expect([saved, predicted]).toEqual([9, 9]);
});

test("a list that changes in each render gets no call, although most of its rows do not", () => {
  const source = TODOS + appWith(listOf("TODOS"), "const [picked, pick] = [count, setCount];");
  expect(optimized(source).output).toBe(IMPORTS + source);
});

test("a list that calls a hook for each row gets no call", () => {
  const source = `const Id = createContext(1);\nconst Box = ({ children }) => <li>{children}</li>;\n${appWith(
    "<ul>{[1, 2].map((key) => <Box key={key}><b>{useContext(Id)}</b></Box>)}</ul>",
  )}`;
  const { output, skips } = optimized(source);
  expect(output).toBe(IMPORTS + source);
  expect(skips).toEqual([expect.stringMatching(/At `<ul>`: `useContext\(Id\)`/)]);
});

test("neighbours share one call on the DOM element around them", () => {
  const { output, saved, predicted } = optimized(
    `const Tab = ({ children }) => <a>{children}</a>;\n${appWith("<nav><Tab><b /></Tab><Tab><i /></Tab></nav>")}`,
  );
  expect(output).toContain("{memo.tabGroup(<nav><Tab><b /></Tab><Tab><i /></Tab></nav>, [])}");
  expect([saved, predicted]).toEqual([6, 6]);
});

test("the calls that migrate has written do not keep an element from getting one", () => {
  const folder = app({
    "src/App.jsx": `${IMPORTS}const Box = (props) => <p {...props} />;\n${appWith(
      "<button onClick={() => setTop(top + 1)} />\n      <Box style={{ top }} onClick={() => setTop(0)}><b /></Box>",
      "const [top, setTop] = useState(0);",
    )}`,
  });
  const pages = folder.record("before");
  expect(folder.json("migrate src --no-setup").summary.changes).toBe(2);
  const { output, saved } = optimized(folder.read("src/App.jsx").replace(IMPORTS, ""));
  expect(output).toMatchSnapshot();
  expect(saved).toBe(3);
  folder.write({ "src/App.jsx": output });
  expect(folder.json("from-inline src").summary.stillImporting).toBe(0);
  expect(folder.record("back")).toBe(pages);
});

test("a translation is listed as it is read, and from-inline takes the call back", () => {
  const { folder, output, saved } = optimized(
    `import { nextLanguage, t } from "./words";\n${LEAF}const Box = ({ children }) => <p>{children}</p>;\n${appWith(
      '<button onClick={() => (nextLanguage(), setCount(count + 1))} />\n      <Box><Leaf text={t("yes")} /></Box>',
    )}`,
    {
      others: {
        "src/words.js":
          "let at = 0;\nexport const nextLanguage = () => at++;\nexport const t = (key) => key + at;\n",
      },
    },
  );
  expect(output).toContain('[t("yes")]');
  expect(saved).toBe(6);
  expect(folder.json("from-inline src").summary.stillImporting).toBe(0);
  expect(folder.record("back")).toBe(folder.record("after"));
});

const CONTEXT = `
const Theme = createContext();
const Label = () => <b>{useContext(Theme).color}</b>;

function Themed({ children }) {
  const [, refresh] = useState(0);
  return (
    <Theme.Provider value={{ color: "red" }}>
      <button onClick={() => refresh((old) => old + 1)} />
      {children}
    </Theme.Provider>
  );
}

export default function App() {
  return <Themed><Label /></Themed>;
}
`;

test("a context value is made stable, with or without a profile", () => {
  const { output, saved, predicted } = optimized(CONTEXT);
  expect(output).toContain('value={memo.themeValue({ color: "red" }, [])}');
  expect([saved, predicted]).toEqual([3, 3]);

  const folder = app({
    "src/App.jsx": IMPORTS + CONTEXT,
    "src/Other.jsx": IMPORTS + LEAF + appWith("<Leaf style={{}} />"),
  });
  expect(folder.json("optimize src --no-setup --runtime package").changed).toEqual(["src/App.jsx"]);
  expect(folder.read("src/App.jsx")).toBe(output);
});

test("a consumer that renders for its context and its parent gets a change to each", () => {
  const { saved, predicted } = optimized(
    `const User = createContext();\nconst Name = () => <b>{useContext(User).name}</b>;\n${appWith('<User.Provider value={{ name: "a" }}><Name /><Name /></User.Provider>')}`,
  );
  expect([saved, predicted]).toEqual([6, 6]);
});

test("an element in a constant gets a call, and a default export keeps its name", () => {
  const panel = "export default function Panel() {\n  return <hr />;\n}\nPanel.level = 1;\n";
  const { folder, output, saved } = optimized(
    `import Panel from "./Panel";\nconst Box = ({ children }) => <p>{children}</p>;\n${appWith("{head}<Panel />", "const head = <Box><b /></Box>;")}`,
    { others: { "src/Panel.jsx": panel } },
  );
  expect(output).toContain("const head = memo.box(<Box><b /></Box>, []);");
  expect(folder.read("src/Panel.jsx")).toContain(
    "const Panel = memo(function Panel() {\n  return <hr />;\n});\n\nexport default Panel;\n",
  );
  expect(saved).toBe(6);
});

test.each([
  [
    "its props take their types from defaults",
    "src/App.tsx",
    "function Head({ size = 1 }) { return <b>{size}</b>; }",
    "<Head />",
  ],
  [
    "its parent picks it by name",
    "src/App.jsx",
    'function Head() { return <b />; }\nconst Page = ({ children }) => children.find((child) => child.type.name === "Head");',
    "<Page><Head /><i>{count}</i></Page>",
  ],
])("a component gets no React.memo if %s", (_name, file, declarations, body) => {
  const folder = app({ [file]: IMPORTS + declarations + appWith(body) });
  folder.record("before");
  folder.json(OPTIMIZE);
  expect(folder.read(file)).toContain(`\n${declarations}`);
});

const LOGO = "export function Logo() {\n  return <hr />;\n}\n";

test.each([
  [
    "its module calls it up before its declaration",
    {
      "src/Logo.tsx": `export const marks = makeMarks();\nfunction makeMarks() {\n  return [<Logo />];\n}\n${LOGO}`,
    },
  ],
  [
    "a module in an import cycle uses it while loading",
    {
      "src/Logo.tsx": `export { marks } from "./marks";\n${LOGO}`,
      "src/marks.tsx": 'import { Logo } from "./Logo";\nexport const marks = [<Logo />];\n',
    },
  ],
  [
    "another file has a function's type for it",
    {
      "src/Logo.tsx": LOGO,
      "src/icons.ts":
        'import { Logo } from "./Logo";\nexport const icons: { home: () => object } = { home: Logo };\n',
    },
  ],
])("a component stays a function if %s", (_name, others) => {
  const { folder, output } = optimized(`import { Logo } from "./Logo";\n${appWith("<Logo />")}`, { others });
  expect(folder.read("src/Logo.tsx")).toBe(others["src/Logo.tsx"]);
  expect(output).toContain("{memo.logo(<Logo />, [])}");
});

test("a component that renders itself is memoized at every level", () => {
  const { output, saved, predicted } = optimized(`
function Branch({ depth, label }) {
  return <div>{label}{depth > 0 && [1, 2].map((key) => <Branch key={key} depth={depth - 1} />)}</div>;
}
${appWith("<Branch depth={2} label={count} />")}`);
  expect(output).toContain("const Branch = memo(function ({ depth, label }) {");
  expect(output).toContain('});\nBranch.displayName = "Branch";\n');
  expect([saved, predicted]).toEqual([18, 18]);
});

test("a component is found although a package or a bundler has given it another name", () => {
  const { folder, output, saved } = optimized(
    `import { Stack } from "kit";\nimport Side from "./Side";\n${appWith("<Stack><b /></Stack><Side />")}`,
    {
      others: {
        "src/Side.jsx": "export default () => <aside />;\n",
        "src/node_modules/kit/index.js":
          "function Grid({ children }) { return children; }\nexport { Grid as Stack };\n",
      },
    },
  );
  expect(output).toContain("{memo.stack(<Stack><b /></Stack>, [])}");
  expect(folder.read("src/Side.jsx")).toContain("export default memo(() => <aside />);");
  expect(saved).toBe(6);
});

test("a profile from another machine is matched with the selected app, not with its sibling", () => {
  const source = IMPORTS + LEAF + appWith("<Leaf />");
  const folder = app({ "src/App.jsx": source, "admin/src/App.jsx": source, "web/src/App.jsx": source });
  folder.record("before");
  expect(folder.json("optimize web --profile before --no-setup").changed).toEqual(["web/src/App.jsx"]);
});

test("React.memo under another name counts as made in a second run", () => {
  const { output } = optimized(
    `import useInlineMemo from "use-inline-memo";\n${LEAF}${appWith("<Leaf text={memo.text(['a'], [])} />", "const memo = useInlineMemo();")}`,
  );
  expect(output).toContain("const Leaf = reactMemo(");
});

test("with isolatedDeclarations, an exported component stays a function", () => {
  const tsconfig = JSON.stringify({ compilerOptions: { jsx: "react-jsx", isolatedDeclarations: true } });
  const { folder, saved } = optimized(`import { Logo } from "./Logo";\n${appWith("<Logo />")}`, {
    others: { "src/Logo.tsx": LOGO, "tsconfig.json": tsconfig },
  });
  expect([folder.read("src/Logo.tsx"), saved]).toEqual([LOGO, 3]);
});

test.each([
  ["a clone", "cloneElement(children, { id: 1 })"],
  ["one of new children", "Children.toArray(children)[0]"],
])("an element gets no call that would list %s", (_name, part) => {
  const source = `import { Children, cloneElement } from "react";
const Box = ({ children }) => <p>{children}</p>;
function Menu({ children }) {
  const part = ${part};
  return <div title={document.title}><Box><i>{part}</i></Box></div>;
}
${appWith("<Menu><b /></Menu>")}`;
  expect(optimized(source).output).toBe(IMPORTS + source);
});

test("a package's component is not taken for the project's own of that name", () => {
  const others = {
    "src/Menu.jsx": "export const Menu = () => <menu />;\n",
    "src/node_modules/kit/index.js": "export function Menu() { return null; }\n",
  };
  const { folder, saved } = optimized(`import { Menu } from "kit";\n${appWith("<Menu />")}`, { others });
  expect([folder.read("src/Menu.jsx"), saved]).toEqual([others["src/Menu.jsx"], 3]);
});

test("--top takes the largest first", () => {
  const { output, saved } = optimized(
    `${LEAF}const Small = () => <hr />;\nconst Large = () => <><Leaf /><Leaf /></>;\n${appWith("<Small /><Large />")}`,
    { flags: " --top 1" },
  );
  expect(output.match(/\w+(?= = memo\()/g)).toEqual(["Large"]);
  expect(saved).toBe(9);
});

test.each([
  ["a global", "const Child = () => <i>{document.title}</i>;", "<Child />", /`document.title` on line 2/],
  [
    "a hook in the element of a function that is also called",
    "const Id = createContext(1);\nconst Child = () => <i />;\nChild();",
    "<Child id={useContext(Id)} />",
    /may need a function/,
  ],
  [
    "a handler that reads the new state",
    "const Child = (props) => <i {...props} />;",
    "<Child onClick={() => setCount(count)} />",
    /change between renders/,
  ],
  [
    "a component that is new each time",
    "const Child = ({ Part }) => <Part />;",
    "<Child Part={() => <i />} />",
    /mounts the value as a component/,
  ],
])("%s leaves the code alone, and the report says why", (_name, declarations, body, why) => {
  const source = declarations + appWith(body);
  const { output, skips } = optimized(source);
  expect(output).toBe(IMPORTS + source);
  expect(skips.join("\n")).toMatch(why);
});

test("a component that another file calls, or a server may run, gets no React.memo", () => {
  const others = { "src/Mark.jsx": "export function Mark() {\n  return <hr />;\n}\n" };
  const imported = 'import { Mark } from "./Mark";\n';
  const called = optimized(imported + appWith("<Mark />{Mark()}"), { others });
  const onServer = optimized(imported + appWith("<Mark />"), {
    others,
    manifest: { dependencies: { next: "*" } },
  });
  for (const { folder, output, saved } of [called, onServer]) {
    expect(folder.read("src/Mark.jsx")).toBe(others["src/Mark.jsx"]);
    expect(output).toContain("{memo.mark(<Mark />, [])}");
    expect(saved).toBe(3);
  }
});

test("the profile vetoes a change where an installed component showed something new by itself", () => {
  const folder = app({
    "src/App.jsx": `${IMPORTS}import { Clock } from "clock";\nconst Panel = () => <Clock />;\n${appWith("<Panel />")}`,
    "src/node_modules/clock/index.js":
      'import { createElement } from "react";\nlet ticks = 0;\nexport const Clock = () => createElement("i", null, Math.floor(ticks++ / 3));\n',
  });
  folder.record("before");
  const { changed, files } = folder.json(OPTIMIZE);
  expect(changed).toEqual([]);
  expect(files[0].skipped[0].message).toMatch(/In the recording, output below it changed/);
});

test("each format tells what a dry run would save, and a profile of other code is refused", () => {
  const source = IMPORTS + LEAF + appWith("<Leaf />");
  const folder = app({ "src/App.jsx": source });
  folder.record("before");
  const report = (format) => folder.run(`${OPTIMIZE} --dry --format ${format}`).stdout;
  for (const format of ["text", "markdown"]) {
    expect(report(format)).toContain("save 3 of the 6 recorded re-renders (50%)");
  }
  expect(report("diff")).toContain("+const Leaf = memo(");
  expect(report("github")).toContain("file=src/App.jsx,line=2");
  expect(folder.read("src/App.jsx")).toBe(source);

  folder.write({ "src/App.jsx": "export const Other = () => <hr />;\n" });
  expect(folder.run(OPTIMIZE)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is from other code"),
  });
});

test("with version 2, a Next.js file without a directive gets React.memo", () => {
  const files = {
    "src/App.jsx": `${IMPORTS}import { Mark } from "./Mark";\n${appWith("<Mark />")}`,
    "src/Mark.jsx": LOGO.replace("Logo", "Mark"),
  };
  const folder = recording.app(files, { dependencies: { next: "*" } });
  folder.record("before", { FAKE_CLOCK: "1" });
  expect(folder.json(OPTIMIZE).changed).toEqual(["src/Mark.jsx"]);
  expect(folder.read("src/Mark.jsx")).toContain("export const Mark = memo(function Mark() {");
});

test("a component stays a function if a file that imports it does not parse", () => {
  const folder = app({
    "src/App.jsx": `${IMPORTS}import { Logo } from "./Logo";\n${appWith("<Logo />")}`,
    "src/Logo.jsx": LOGO,
    "src/broken.jsx": 'import { Logo } from "./Logo";\nexport const mark = Logo( ;\n',
  });
  folder.record("before");
  const { stdout, stderr } = folder.run(OPTIMIZE);
  expect(folder.read("src/Logo.jsx")).toBe(LOGO);
  expect(stdout + stderr).toContain("broken.jsx");
});
