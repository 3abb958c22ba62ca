/**
 * Follows names from module to module. Only top-level names matter for that, so the other modules are
 * parsed but their scopes are not crawled.
 */
import type * as t from "@babel/types";
import {
  getBindingIdentifiers,
  isAssignmentExpression,
  isCallExpression,
  isObjectExpression,
  isObjectProperty,
  isTSAsExpression,
  matchesPattern,
} from "@babel/types";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { isMember, lastNameOf, propertyNameOf } from "../../syntax/nodes";
import { parseIfPossible, type SourceFile } from "../../syntax/source-file";
import { isListed } from "../libraries/lookup";
import { exportName, type Origin, requiredModule } from "./imports";

/** A declaration or value in some file. `variable` is the last variable that was followed to reach it. */
export interface Definition {
  file: SourceFile;
  node: t.Node;
  variable?: { name: string; kind: string; annotation: t.Node | undefined };
}

/** What a name leads to: code, or an export of a module that is not read, React among them. */
export type Target = Definition | Origin | undefined;

export const isDefinition = (target: Target): target is Definition =>
  target !== undefined && "node" in target;

const isInstalled = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);

const MAX_STEPS = 300;

/** One search. It gives up after a number of steps, which also ends cycles. */
export class Resolver {
  private steps = 0;
  private readonly searched = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly entersPackages = false,
  ) {}

  /** Follows an expression, tag or type name that stands at the top level of `file`. */
  follow(file: SourceFile, node: t.Node): Target {
    if (++this.steps > MAX_STEPS) return undefined;
    if (node.type === "Identifier" || node.type === "JSXIdentifier") return this.followName(file, node.name);
    if (node.type === "TSQualifiedName") return this.property(this.follow(file, node.left), node.right.name);
    if (isMember(node) || node.type === "JSXMemberExpression") {
      const name = lastNameOf(node);
      return name === undefined ? undefined : this.property(this.follow(file, node.object), name);
    }
    const source = requiredModule(node);
    return source === undefined ? { file, node } : this.followImport(file, source, []);
  }

  followImport(importer: SourceFile, source: string, names: string[]): Target {
    const module = this.moduleBehind(importer, source);
    return names.reduce<Target>((target, name) => this.property(target, name), module);
  }

  private moduleBehind(importer: SourceFile, source: string): Target {
    const path = isListed(source, this.project) ? undefined : this.pathOf(importer, source);
    const file = path === undefined ? undefined : moduleAt(path, this.project);
    if (file) return { file, node: file.ast.program };
    return path === undefined || isInstalled(path)
      ? { source, names: [] }
      : { source, names: [], unreadable: path };
  }

  private followName(file: SourceFile, name: string): Target {
    const { node, parent } = topLevelNames(file).get(name) ?? {};
    if (!node || !parent) return name === "React" ? { source: "react", names: [] } : undefined;
    if (parent.type === "ImportDeclaration") {
      const imported =
        node.type === "ImportSpecifier"
          ? [exportName(node.imported)]
          : node.type === "ImportDefaultSpecifier"
            ? ["default"]
            : [];
      return this.followImport(file, parent.source.value, imported);
    }
    if (node.type !== "VariableDeclarator" || parent.type !== "VariableDeclaration") {
      return { file, node, variable: { name, kind: "const", annotation: undefined } };
    }
    const variable = {
      name,
      kind: parent.kind,
      annotation: (node.id as t.Identifier).typeAnnotation ?? undefined,
    };
    const value =
      node.init && parent.kind === "const" ? this.follow(file, node.init) : { file, node: node.init ?? node };
    if (node.id.type === "Identifier") return isDefinition(value) ? { variable, ...value } : value;
    const entry = (node.id.type === "ObjectPattern" ? node.id.properties : []).find(
      (one) => isObjectProperty(one) && lastNameOf(one.value) === name,
    );
    return isObjectProperty(entry) ? this.property(value, propertyNameOf(entry) ?? "") : undefined;
  }

  property(target: Target, name: string): Target {
    if (!isDefinition(target)) return target && { ...target, names: [...target.names, name] };
    const { file, node, variable } = target;
    if (node.type === "Program") return this.followExport(file, name);
    const assigned = variable && assignedTo(file, [variable.name, name]);
    if (assigned) return this.follow(file, assigned);
    if (isTSAsExpression(node)) return this.property(this.follow(file, node.expression), name);
    const isAssign = isCallExpression(node) && matchesPattern(node.callee, "Object.assign");
    const entries = (isAssign ? node.arguments : [node]).flatMap((part) =>
      isObjectExpression(part) ? part.properties : [],
    );
    const entry = entries.findLast((one) => isObjectProperty(one) && propertyNameOf(one) === name);
    if (isObjectProperty(entry)) return this.follow(file, entry.value);
    const callee = isCallExpression(node) ? this.follow(file, node.callee) : undefined;
    // `createContext(…).Provider`
    return callee && !isDefinition(callee) ? { ...callee, names: [...callee.names, name] } : undefined;
  }

  private followExport(file: SourceFile, name: string): Target {
    const { body } = file.ast.program;
    for (const statement of body) {
      if (statement.type === "ExportDefaultDeclaration" && name === "default") {
        return this.follow(file, statement.declaration);
      }
      if (statement.type !== "ExportNamedDeclaration") continue;
      if (
        statement.declaration &&
        declaredNames(statement.declaration).some(([declared]) => declared === name)
      ) {
        return this.followName(file, name);
      }
      const specifier = statement.specifiers.find(({ exported }) => exportName(exported) === name);
      if (!specifier) continue;
      if (++this.steps > MAX_STEPS) return undefined;
      const local =
        specifier.type === "ExportSpecifier"
          ? [exportName(specifier.local)]
          : specifier.type === "ExportDefaultSpecifier"
            ? ["default"]
            : [];
      return statement.source
        ? this.followImport(file, statement.source.value, local)
        : this.followName(file, local[0] ?? "");
    }
    const assigned =
      name === "default"
        ? assignedTo(file, ["module", "exports"])
        : (assignedTo(file, ["exports", name]) ?? assignedTo(file, ["module", "exports", name]));
    if (assigned) return this.follow(file, assigned);
    const whole = assignedTo(file, ["module", "exports"]);
    if (whole) return this.property(this.follow(file, whole), name);
    const search = `${file.path}#${name}`;
    if (name === "default" || this.searched.has(search)) return undefined;
    this.searched.add(search);
    const sources = body.flatMap((one) => (one.type === "ExportAllDeclaration" ? one.source.value : []));
    for (const source of sources) {
      const path = this.pathOf(file, source);
      const module = path === undefined ? undefined : moduleAt(path, this.project, name);
      const target = module && this.followExport(module, name);
      if (target) return target;
    }
    // `export * from "tamagui"`
    const [source, other] = sources.filter((one) => isListed(one, this.project));
    return source && !other ? { source, names: [name] } : undefined;
  }

  /** Undefined for a module that is not to be read. */
  private pathOf(importer: SourceFile, specifier: string): string | undefined {
    const path = this.project.resolveImport(importer.path, specifier, this.entersPackages);
    return path !== undefined && (this.entersPackages || !isInstalled(path)) ? path : undefined;
  }
}

/** With `wanted`, a module that cannot export that name is not parsed. */
export function moduleAt(path: string, project: Project, wanted?: string): SourceFile | undefined {
  const { parsedModules, unreadableModules } = project;
  if (parsedModules.has(path)) return parsedModules.get(path);
  const text = project.readModule(path)?.text;
  if (text !== undefined && wanted && !text.includes(wanted) && !/export\s*\*/.test(text)) return undefined;
  const file = text === undefined ? undefined : parseIfPossible(path, text);
  if (!file) unreadableModules.add(path);
  parsedModules.set(path, file);
  return file;
}

/** About 600 MB of trees and scopes. */
const MOST_PARSED_CHARACTERS = 8_000_000;

/**
 * Keeps memory bounded. It is for the time between two files only, since a walk knows where it has been by the
 * identity of nodes. All modules go at once, as the answers cached on one refer to the others.
 */
export function releaseModulesIfMany({ parsedModules }: Project): void {
  let characters = 0;
  for (const file of parsedModules.values()) characters += file?.text.length ?? 0;
  if (characters > MOST_PARSED_CHARACTERS) parsedModules.clear();
}

function declaredNames(statement: t.Node): [string, t.Node][] {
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

const topLevelNames = cached((file: SourceFile): Map<string, { node: t.Node; parent: t.Node }> => {
  const declarations = file.ast.program.body.map(
    (statement) => ("declaration" in statement && statement.declaration) || statement,
  );
  return new Map(
    declarations.flatMap((parent) => declaredNames(parent).map(([name, node]) => [name, { node, parent }])),
  );
});

/** The `value` of `Card.Header = value`. */
export function assignedTo(file: SourceFile, path: string[]): t.Node | undefined {
  for (const statement of file.ast.program.body) {
    const assignment = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    if (isAssignmentExpression(assignment) && matchesPattern(assignment.left, path)) return assignment.right;
  }
  return undefined;
}
