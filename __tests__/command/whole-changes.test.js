const fs = require("node:fs");
const { app } = require("../optimize/recording");

const FILES = {
  "src/Row.jsx": "export function Row({ id, style }) {\n  return <li style={style}>{id}</li>;\n}\n",
  "src/Title.jsx": "export function Title() {\n  return <h1>Rows</h1>;\n}\n",
  // The rows save most, with `React.memo` in one file and a stable style in the other. The title is next.
  "src/List.jsx": `import { Row } from "./Row";

export function List({ count }) {
  return <ul title={count}>{[1, 2, 3].map((id) => <Row key={id} id={id} style={{ top: 1 }} />)}{count}</ul>;
}
`,
  "src/App.jsx": `import { useState } from "react";
import { List } from "./List";
import { Title } from "./Title";

export default function App() {
  const [count, setCount] = useState(0);
  return (
    <main>
      <button onClick={() => setCount(count + 1)}>{count}</button>
      <Title />
      <List count={count} />
    </main>
  );
}
`,
  ".gitignore": "node_modules\nbefore\n",
};
const OPTIMIZE = "optimize src --profile before --top 1";

function recorded() {
  const folder = app(FILES);
  folder.commit();
  folder.record("before");
  // Version 1 goes by renders, so the choice does not depend on this machine's speed.
  const profile = JSON.stringify({ ...folder.profileIn("before"), version: 1 });
  folder.write({ [`before/${folder.list("before")[0]}`]: profile });
  return folder;
}

const claimedBy = ({ files }) =>
  files.flatMap(({ changes }) => changes).reduce((sum, { renders = 0 }) => sum + renders, 0);

test("a change spans two files", () => {
  const report = recorded().json(OPTIMIZE);
  expect(report.changed).toEqual(["src/List.jsx", "src/Row.jsx"]);
  expect(claimedBy(report)).toBe(9);
});

test.each([
  ["git", /uncommitted/, (folder) => fs.appendFileSync(folder.at("src/List.jsx"), "// mine\n")],
  ["a read-only file", /read-only/, (folder) => fs.chmodSync(folder.at("src/List.jsx"), 0o444)],
  ["a full disk", /no space left/, () => ({ fault: ["failToWrite", "List.jsx"] })],
])("if %s refuses one part, the other is not made, and the runner-up is", (_name, cause, obstruct) => {
  const folder = recorded();
  const report = folder.json(OPTIMIZE, obstruct(folder));
  expect(report.errors).toEqual({ "src/List.jsx": expect.stringMatching(cause) });
  expect(report.status).toBe(2);
  expect(folder.read("src/Row.jsx")).toBe(FILES["src/Row.jsx"]);
  expect(report.changed).toEqual(["src/Title.jsx"]);
  expect(claimedBy(report)).toBe(3);
  expect(report.nextSteps).toContain(
    "A change to src/Row.jsx was left out, since its part in src/List.jsx was refused.",
  );
  // Nothing needs a runtime now.
  expect(folder.git("status", "--porcelain", "--", ".", ":!src/List.jsx")).toBe(" M src/Title.jsx\n");
});
