// Small projects with a real TypeScript installed.
const fs = require("node:fs");
const { PACKAGE, scratch } = require("../command/scratch");
const { installed } = require("../support/packages");

const COMPILERS = { 4: "typescript-4", 5: "typescript", 6: "typescript-6", 7: "typescript-7" };

const OPTIONS = { strict: true, jsx: "preserve", lib: ["es2020"], types: [], skipLibCheck: true };

const JSX_TYPES = "declare namespace JSX { interface Element {} }\n";

const SELECT = `<T>(props: { options: T[]; onChange(option: T): void; onOpen?(at: number): void }): JSX.Element`;

/** Wrapped, `user` would lose its type, and `at` would keep it. */
const pageUsing = (source) => `import { Select } from "${source}";

export function Page({ users, pick }: { users: { id: number }[]; pick(id: number): void }) {
  return <Select options={users} onChange={(user) => pick(user.id)} onOpen={(at) => pick(at)} />;
}
`;

const KIT = { "node_modules/kit/index.d.ts": `export declare function Select${SELECT};\n` };

function tsconfig(options, rest = { include: ["src"] }) {
  return JSON.stringify({ compilerOptions: { ...OPTIONS, module: "node16", ...options }, ...rest });
}

/** `version` is TypeScript's, or undefined for none. */
function typedProject(version, files) {
  const project = scratch({ ...PACKAGE, "node_modules/.keep": "", ...files });
  const link = (target, name) => fs.symlinkSync(target, project.at(`node_modules/${name}`), "junction");
  if (version) link(installed(COMPILERS[version]), "typescript");
  return { ...project, link };
}

/** What became of each site: its key or reason, and the mark if it has one. */
function sitesOf({ files }) {
  return files
    .flatMap(({ changes, skipped }) => [...changes, ...skipped])
    .sort((a, b) => a.line - b.line || a.column - b.column)
    .map(({ key, reason, unchecked }) => [key ?? reason, unchecked].filter(Boolean).join(" "));
}

module.exports = { JSX_TYPES, KIT, SELECT, pageUsing, sitesOf, tsconfig, typedProject };
