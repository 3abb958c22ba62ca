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

module.exports = { SITE_COMMANDS: Object.keys(SITE_FORMS), realFiles, realProject, siteProject };
