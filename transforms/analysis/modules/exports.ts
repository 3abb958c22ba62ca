// What a module exports, indexed once, since an index file may hand on thousands of names.
import type * as t from "@babel/types";
import { getBindingIdentifiers } from "@babel/types";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { remembering } from "../../syntax/collections";
import type { SourceFile } from "../../syntax/source-file";
import { isListed } from "../libraries/lookup";
import { exportName } from "./imports";
import { readablePathOf } from "./parsed-modules";
import { indexByWords } from "./words";

/** `export default value`, a top-level variable, or what another module has. */
type Exported = { value: t.Node } | { local: string } | { source: string; names: string[] };

/** Of two exports with one name, such as a function and its namespace, the first counts. */
export const exportsOf = cached(
  (file: SourceFile): Map<string, Exported> => new Map(file.ast.program.body.flatMap(exportsIn).reverse()),
);

function exportsIn(statement: t.Statement): [string, Exported][] {
  if (statement.type === "ExportDefaultDeclaration") return [["default", { value: statement.declaration }]];
  if (statement.type !== "ExportNamedDeclaration") return [];
  const { declaration, specifiers, source } = statement;
  if (declaration) return declaredNames(declaration).map(([local]) => [local, { local }]);
  return specifiers.map((specifier) => {
    const local = specifier.type === "ExportSpecifier" ? exportName(specifier.local) : "default";
    const names = specifier.type === "ExportNamespaceSpecifier" ? [] : [local];
    return [exportName(specifier.exported), source ? { source: source.value, names } : { local }];
  });
}

export function declaredNames(statement: t.Node): [string, t.Node][] {
  if (statement.type === "ImportDeclaration") {
    return statement.specifiers.map((specifier) => [specifier.local.name, specifier]);
  }
  if (statement.type === "VariableDeclaration") {
    return statement.declarations.flatMap((declarator) =>
      Object.keys(getBindingIdentifiers(declarator.id)).map((name): [string, t.Node] => [name, declarator]),
    );
  }
  return "id" in statement && statement.id?.type === "Identifier" ? [[statement.id.name, statement]] : [];
}

const starSourcesOf = (file: SourceFile): string[] =>
  file.ast.program.body.flatMap((one) => (one.type === "ExportAllDeclaration" ? one.source.value : []));

/** The libraries all of whose exports the file hands on. */
export const listedSourcesOf = cached((file: SourceFile, project: Project): string[] =>
  starSourcesOf(file).filter((source) => isListed(source, project)),
);

/** The paths behind the file's `export *` that may export `name`, by their text alone. */
export const modulesHandedOn = (
  file: SourceFile,
  name: string,
  project: Project,
  entersPackages: boolean,
): string[] => starIndexOf(file, project)(entersPackages)(name);

const starIndexOf = cached((file: SourceFile, project: Project) =>
  remembering((entersPackages: boolean) =>
    indexByWords(
      starSourcesOf(file).flatMap((source) => readablePathOf(file, source, project, entersPackages) ?? []),
      (path) => {
        const text = project.readModule(path)?.text ?? "";
        return /export\s*\*/.test(text) ? undefined : text;
      },
    ),
  ),
);
