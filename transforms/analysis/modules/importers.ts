// Follows an export forward, to the places in the package or workspace that use it.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import type { Import } from "../../plan/project/modules";
import { cached } from "../../syntax/cache";
import { groupBy } from "../../syntax/collections";
import { CALL_TYPES } from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import type { SourceFile } from "../../syntax/source-file";
import { exportName, requiredModule } from "./imports";
import { moduleAt } from "./parsed-modules";
import { indexByWords, wordsOf } from "./words";

/** An expression in another module, and the fields under which it holds the export: `rows` and `["Row"]`. */
export interface ImportedUse {
  at: NodePath;
  within: string[];
}

export interface ImportSearch {
  project: Project;
  /** Most importers of a component only render it, and then need not be parsed. */
  leavesOutTags?: boolean;
}

export interface ExportUses {
  uses: ImportedUse[];
  /** The paths of the importers that do not parse. They may do anything with the export. */
  unreadable: string[];
}

/** A name under which a module hands the export on. After `export * as rows`, it is `within` that. */
interface Exported {
  path: string;
  name: string;
  within: string[];
}

export function searchExport(path: string, name: string, search: ImportSearch): ExportUses {
  const { project } = search;
  const found: ExportUses = { uses: [], unreadable: [] };
  const exports = new Map<string, Exported>([[`${path}#${name}`, { path, name, within: [] }]]);
  for (const exported of exports.values()) {
    for (const one of importsTaking(exported, project)) {
      if (search.leavesOutTags && onlyRenders(one, exported.name, project)) continue;
      const importer = moduleAt(one.path, project);
      if (!importer) found.unreadable.push(one.path);
      for (const next of importer ? stepsThrough(one, exported.name, importer) : []) {
        const within = [...next.within, ...exported.within];
        if ("at" in next) found.uses.push({ at: next.at, within });
        else if (!exports.has(`${next.path}#${next.name}`)) {
          exports.set(`${next.path}#${next.name}`, { ...next, within });
        }
      }
    }
  }
  return found;
}

/** Leaves out what `searchExport` says of modules that cannot be read. */
export const usesOfExport = (path: string, name: string, search: ImportSearch): ImportedUse[] =>
  searchExport(path, name, search).uses;

type NextStep = ImportedUse | Exported;

function stepsThrough({ specifier, clause }: Import, name: string, importer: SourceFile): NextStep[] {
  if (clause === undefined) return loadsOf(specifier, name, importer);
  return (statementsBySource(importer).get(specifier) ?? []).flatMap((statement) =>
    usesThrough(statement, name, importer),
  );
}

const statementsBySource = cached((file: SourceFile) =>
  groupBy(file.ast.program.body, (statement) =>
    "source" in statement ? statement.source?.value : undefined,
  ),
);

/** A module, and all that lead to it through imports. */
export function modulesAbove(start: string, project: Project): Set<string> {
  const reached = new Set([start]);
  for (const path of reached) for (const one of project.importsOf(path)) reached.add(one.path);
  return reached;
}

const DEFAULT_IMPORT = /^import\s+[^\s{*]/;

const importIndexes = new WeakMap<Import[], (name: string) => Import[]>();

/** The imports that may take an export, by their text alone. An index file may have thousands. */
function importsTaking({ path, name }: Exported, project: Project): Import[] {
  const imports = project.importsOf(path);
  const namesIn = ({ clause }: Import): string | undefined =>
    clause === undefined || clause.includes("*")
      ? undefined
      : DEFAULT_IMPORT.test(clause)
        ? `${clause} default`
        : clause;
  const index = importIndexes.get(imports) ?? indexByWords(imports, namesIn);
  importIndexes.set(imports, index);
  return index(name);
}

/** Whether the text of an importer names the export only in tags. */
function onlyRenders({ path, clause }: Import, name: string, project: Project): boolean {
  if (clause === undefined || clause.startsWith("export")) return false;
  const words = wordsOf(clause);
  const at = words.indexOf(name);
  const isDefault = name === "default" && DEFAULT_IMPORT.test(clause);
  const local = at !== -1 ? words[words[at + 1] === "as" ? at + 2 : at] : isDefault ? words[1] : name;
  const text = project.readModule(path)?.text.replace(clause, "");
  if (text === undefined) return false;
  const has = (word = "", notBefore = ""): boolean =>
    new RegExp(
      String.raw`(?<![\w$</"']|<[\w$]+\.)${word.replaceAll("$", "\\$")}(?![\w$"'${notBefore}])`,
    ).test(text);
  // `Object.values(rows)` after `import * as rows`
  return !has(local) && !(words.includes("*") && has(words.at(-1), "."));
}

function usesThrough(statement: t.Statement, name: string, importer: SourceFile): NextStep[] {
  const exportedAs = (next: string, ...within: string[]): Exported[] => [
    { path: importer.path, name: next, within },
  ];
  if (statement.type === "ExportAllDeclaration") return name === "default" ? [] : exportedAs(name);
  const specifiers: t.Node[] = "specifiers" in statement ? (statement.specifiers ?? []) : [];
  return specifiers.flatMap((specifier): NextStep[] => {
    const uses = (local: t.Identifier, ...within: string[]): ImportedUse[] =>
      referencesTo(importer.program.scope.getBinding(local.name)).map((at) => ({ at, within }));
    switch (specifier.type) {
      case "ImportSpecifier":
        return exportName(specifier.imported) === name ? uses(specifier.local) : [];
      case "ImportDefaultSpecifier":
        return name === "default" ? uses(specifier.local) : [];
      case "ImportNamespaceSpecifier":
        return uses(specifier.local, name);
      case "ExportSpecifier":
        return exportName(specifier.local) === name ? exportedAs(exportName(specifier.exported)) : [];
      case "ExportNamespaceSpecifier":
        return exportedAs(specifier.exported.name, name);
      default:
        return [];
    }
  });
}

/** `require("./Row")` and `import("./Row")`. What is assigned to `module.exports` is the whole module. */
function loadsOf(specifier: string, name: string, importer: SourceFile): ImportedUse[] {
  const loads = (call: t.CallExpression | t.OptionalCallExpression): boolean =>
    requiredModule(call) === specifier ||
    (call.callee.type === "Import" && (call.arguments[0] as t.StringLiteral).value === specifier);
  return importer
    .findAll(CALL_TYPES, loads)
    .flatMap((at) => [{ at, within: [name] }, ...(name === "default" ? [{ at, within: [] }] : [])]);
}
