// Projects of many small modules, in the shapes that a walk from module to module finds hardest.
const path = require("node:path");
const { project } = require("./inputs");

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const THEME = `import { createContext, useState } from "react";
export const Theme = createContext({ color: "red" });
export function ThemeProvider({ children }) {
  const [color] = useState("blue");
  return <Theme.Provider value={{ color }}>{children}</Theme.Provider>;
}
`;

const page = (imports, content) => `import { memo, useState } from "react";
${imports.join("\n")}
const Panel = memo(({ style }) => <div style={style}>${content}</div>);
export function Page() {
  const [count, setCount] = useState(0);
  return <main onClick={() => setCount(count + 1)}><Panel style={{ margin: 4 }} /></main>;
}
`;

/** A page with one site, which renders every part. */
const pageOfAll = (count) => [
  "Page.jsx",
  page(
    times(count, (index) => `import { Part${index} } from "./Part${index}";`),
    times(count, (index) => `<Part${index} />`).join("\n"),
  ),
];

const reader = (index) => `import { useContext } from "react";
import { Theme } from "./theme";
export const Part${index} = () => <b>{useContext(Theme).color}</b>;
`;

const readerWithSite = (index) => `import { memo, useContext } from "react";
import { Theme } from "./theme";
const Label = memo(({ style }) => <b style={style}>{useContext(Theme).color}</b>);
export const Part${index} = () => <Label style={{ order: ${index} }} />;
`;

/** Renders the next part, if there is one. */
const link = (index, next) => `${next === undefined ? "" : `import { Part${next} } from "./Part${next}";`}
export function Part${index}({ depth = 0 }) {
  return <p>{depth}${next === undefined ? "" : `<Part${next} depth={1} />`}</p>;
}
`;

const parts = (count, textOf) => times(count, (index) => [`Part${index}.jsx`, textOf(index)]);
const firstPart = (from = "./Part0") => ["Page.jsx", page([`import { Part0 } from "${from}";`], "<Part0 />")];
const chain = (count) => parts(count, (index) => link(index, index + 1 < count ? index + 1 : undefined));

/** Says that each part was rendered for nothing by the one before it. */
function profileOfChain(count, fileOf) {
  const names = ["Page", "Panel", ...times(count, (index) => `Part${index}`)];
  const tally = { renders: 10, time: 10, unexplained: 0 };
  const rendered = names.slice(1);
  return JSON.stringify({
    format: "inline-memo-profile",
    version: 1,
    development: true,
    components: names.map((name) => ({ name, file: fileOf(name === "Panel" ? "Page" : name) })),
    rows: rendered.map((name, owner) => ({
      ...tally,
      component: owner + 1,
      owner,
      isMemoized: name === "Panel",
      mounts: 1,
      wasted: 10,
      unstableProps: [],
    })),
    waste: rendered.map((_, row) => ({
      ...tally,
      row,
      newProps: row === 0 ? ["style"] : [],
      above: row === 0 ? null : row - 1,
    })),
  });
}

const PROFILE = path.join("src", "profile.json");

/** Each has a command, its files, and the least number of changes that shows that the command did the work. */
const SHAPES = {
  "readers of a context": {
    command: ["migrate"],
    files: (count) => [["theme.jsx", THEME], pageOfAll(count), ...parts(count, reader)],
    changes: () => 1,
  },
  "readers, each with a site": {
    command: ["migrate"],
    files: (count) => [["theme.jsx", THEME], ...parts(count, readerWithSite)],
    changes: (count) => count,
  },
  "cycle of components": {
    command: ["migrate"],
    files: (count) => [firstPart(), ...parts(count, (index) => link(index, (index + 1) % count))],
    changes: () => 1,
  },
  "cycle of `export *`": {
    command: ["migrate"],
    files: (count) => [
      firstPart("./index0"),
      ...times(count, (index) => [`index${index}.js`, `export * from "./index${(index + 1) % count}";\n`]),
      [`index${count - 1}.js`, 'export * from "./index0";\nexport * from "./Part0";\n'],
      ["Part0.jsx", link(0)],
    ],
    changes: () => 1,
  },
  "one index of all, each with a site": {
    command: ["migrate"],
    files: (count) => [
      ["index.js", times(count, (index) => `export * from "./Part${index}";\n`).join("")],
      ...parts(
        count,
        (index) => `import { memo } from "react";
import { Label${(index + 1) % count} as Next } from "./index";
export const Label${index} = memo(({ style, item }) => <b style={style}>{item.name}</b>);
export const Part${index} = ({ item }) => <Next item={item} style={{ order: ${index} }} />;
`,
      ),
    ],
    changes: (count) => count,
  },
  "chain of components": {
    command: ["optimize", "--profile", PROFILE],
    files: (count) => [
      firstPart(),
      ...chain(count),
      ["profile.json", profileOfChain(count, (name) => `/src/${name}.jsx`)],
    ],
    changes: () => 1,
  },
  "components without a file": {
    command: ["profile", PROFILE],
    files: (count) => [
      firstPart(),
      ...chain(count),
      ["profile.json", profileOfChain(count, () => undefined)],
    ],
  },
};

const shapeProject = (scratch, name, count) =>
  project(scratch, `${name.replace(/\W+/g, "-")}-${count}`, SHAPES[name].files(count));

module.exports = { SHAPES, shapeProject };
