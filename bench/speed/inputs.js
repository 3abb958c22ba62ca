const fs = require("node:fs");
const path = require("node:path");
const { PACKAGES, download, slugOf } = require("../support/packages");
const { freshProject, sourceFiles } = require("../support/scratch");

function project(scratch, name, files) {
  const directory = freshProject(path.join(scratch, "speed", name));
  for (const [file, text] of files) {
    fs.mkdirSync(path.dirname(path.join(directory, "src", file)), { recursive: true });
    fs.writeFileSync(path.join(directory, "src", file), text);
  }
  return directory;
}

// One jscodeshift parser cannot read Flow as well, and without it the corpus is short of a thousand files.
const TYPESCRIPT_PACKAGES = [
  ...PACKAGES.filter((pkg) => !pkg.flow),
  { name: "ra-core", version: "5.15.7", folder: "src" },
];

/** The packages' sources, as `[path, bytes]`. */
function realFiles(scratch) {
  return TYPESCRIPT_PACKAGES.flatMap((pkg) => {
    const folder = download(pkg, scratch);
    return sourceFiles(folder).map((file) => [
      path.join(slugOf(pkg), file),
      fs.readFileSync(path.join(folder, file)),
    ]);
  });
}

/** A project of `count` real files, going round them again as often as it takes. */
function realProject(scratch, files, count) {
  const copies = Array.from({ length: count }, (_, index) => {
    const [file, bytes] = files[index % files.length];
    return [path.join(`copy-${Math.floor(index / files.length)}`, file), bytes];
  });
  return project(scratch, `files-${count}`, copies);
}

const handler = (index) => `() => save(id, ${index})`;
const INLINE = {
  imports: ['import useInlineMemo from "use-inline-memo";'],
  hooks: () => ["const memo = useInlineMemo();"],
  prop: (index) => `memo.press${index}(${handler(index)}, [save, id])`,
};
const SITE_FORMS = {
  "to-inline": {
    imports: ['import { useCallback } from "react";'],
    hooks: (indexes) =>
      indexes.map((index) => `const press${index} = useCallback(${handler(index)}, [save, id]);`),
    prop: (index) => `press${index}`,
  },
  "wrap-props": { imports: [], hooks: () => [], prop: handler },
  "from-inline": INLINE,
  // Each site lacks a dependency, so that the report shows that all were looked at.
  check: { ...INLINE, prop: (index) => `memo.press${index}(${handler(index)}, [save])` },
};

/** A project of one component with `count` sites for `command`. */
function siteProject(scratch, command, count) {
  const { imports, hooks, prop } = SITE_FORMS[command];
  const indexes = Array.from({ length: count }, (_, index) => index);
  const lines = [
    ...imports,
    'import { Button } from "./Button";',
    "",
    "export function Panel({ id, save }) {",
    ...hooks(indexes).map((line) => `  ${line}`),
    "  return (",
    "    <div>",
    ...indexes.map((index) => `      <Button onClick={${prop(index)}} />`),
    "    </div>",
    "  );",
    "}",
    "",
  ];
  return project(scratch, `${command}-${count}`, [["Panel.tsx", lines.join("\n")]]);
}

const earlier = (name, index, count) =>
  Array.from({ length: count }, (_, back) => (index > back ? `${name}${index - back - 1}` : "id")).join(", ");

/** Locals that each build on several before them, so that a search without a memory takes exponential time. */
const CHAINS = {
  memos: (index) =>
    `const link${index} = useMemo(() => [${earlier("link", index, 3)}], [${earlier("link", index, 3)}]);`,
  handlers: (index) =>
    `const link${index} = () => [${earlier("link", index, 2).replace(/link\d+/g, "$&()")}];`,
  objects: (index) => `const link${index} = { all: [${earlier("link", index, 2)}] };`,
};

/** A project of one component with a chain of `count` locals, whose last is read by a call, a hook and a prop. */
function chainProject(scratch, shape, count) {
  const last = `link${count - 1}`;
  const lines = [
    'import { memo as pure, useCallback, useMemo } from "react";',
    ...INLINE.imports,
    "const Row = pure(({ data, onClick }) => <b onClick={onClick}>{data.length}</b>);",
    "export function Panel({ id, save }) {",
    ...INLINE.hooks(),
    ...Array.from({ length: count }, (_, index) => CHAINS[shape](index)),
    `const press = useCallback(() => save(${last}), [save, id]);`,
    `const look = memo.look({ top: ${last} }, [${shape === "memos" ? last : "id"}]);`,
    `return <Row data={${last}} style={look} onClick={press} onBlur={() => save(id)} />;`,
    "}",
    "",
  ];
  return project(scratch, `${shape}-${count}`, [["Panel.tsx", lines.join("\n")]]);
}

module.exports = {
  project,
  CHAIN_SHAPES: Object.keys(CHAINS),
  chainProject,
  SITE_COMMANDS: Object.keys(SITE_FORMS),
  realFiles,
  realProject,
  siteProject,
};
