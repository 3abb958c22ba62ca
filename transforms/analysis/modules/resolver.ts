/**
 * Follows names from module to module. Only top-level names matter for that, so the other modules are
 * parsed but their scopes are not crawled.
 */
import type * as t from "@babel/types";
import {
  isAssignmentExpression,
  isCallExpression,
  isObjectExpression,
  isObjectProperty,
  isTSAsExpression,
  matchesPattern,
} from "@babel/types";
import { basename } from "node:path";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { unique } from "../../syntax/collections";
import { isMember, lastNameOf, propertyNameOf } from "../../syntax/nodes";
import type { SourceFile } from "../../syntax/source-file";
import { isListed } from "../libraries/lookup";
import { declaredNames, exportsOf, listedSourcesOf, modulesHandedOn } from "./exports";
import { exportName, type Origin, requiredModule } from "./imports";
import { isInstalled, moduleAt, readablePathOf } from "./parsed-modules";

export { moduleAt };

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

const MAX_STEPS = 300;

/** One search. It gives up after a number of steps, which also ends cycles. */
export class Resolver {
  private steps = 0;

  constructor(
    private readonly project: Project,
    private readonly entersPackages = false,
  ) {}

  /** Follows an expression, tag or type name that stands at the top level of `file`. */
  follow(file: SourceFile, node: t.Node): Target {
    if (++this.steps > MAX_STEPS) return undefined;
    if (node.type === "Identifier" && node.name === "undefined") return { file, node };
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
    const path = isListed(source, this.project)
      ? undefined
      : readablePathOf(importer, source, this.project, this.entersPackages);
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

  /** A list, since a chain of `export *` may be longer than the stack. */
  private followExport(module: SourceFile, name: string): Target {
    const files = new Set([module]);
    let unreadable: string | undefined;
    for (const file of files) {
      const own = this.followOwnExport(file, name);
      if (own || name === "default" || exportsOf(file).has(name)) return own;
      for (const path of modulesHandedOn(file, name, this.project, this.entersPackages)) {
        const next = moduleAt(path, this.project);
        if (next) files.add(next);
        else if (!isInstalled(path)) unreadable ??= path;
      }
    }
    if (unreadable) return { source: `./${basename(unreadable)}`, names: [name], unreadable };
    // `export * from "tamagui"`
    const [source, other] = unique([...files].flatMap((file) => listedSourcesOf(file, this.project)));
    return source && !other ? { source, names: [name] } : undefined;
  }

  private followOwnExport(file: SourceFile, name: string): Target {
    const exported = exportsOf(file).get(name);
    if (exported) {
      if (++this.steps > MAX_STEPS) return undefined;
      if ("value" in exported) return this.follow(file, exported.value);
      return "local" in exported
        ? this.followName(file, exported.local)
        : this.followImport(file, exported.source, exported.names);
    }
    const assigned =
      name === "default"
        ? assignedTo(file, ["module", "exports"])
        : (assignedTo(file, ["exports", name]) ?? assignedTo(file, ["module", "exports", name]));
    if (assigned) return this.follow(file, assigned);
    const whole = assignedTo(file, ["module", "exports"]);
    return whole && this.property(this.follow(file, whole), name);
  }
}

const topLevelNames = cached((file: SourceFile): Map<string, { node: t.Node; parent: t.Node }> => {
  const declarations = file.ast.program.body.map(
    (statement) => ("declaration" in statement && statement.declaration) || statement,
  );
  return new Map(
    declarations.flatMap((parent) => declaredNames(parent).map(([name, node]) => [name, { node, parent }])),
  );
});

const topLevelAssignments = cached((file: SourceFile): t.AssignmentExpression[] =>
  file.ast.program.body.flatMap((statement) =>
    statement.type === "ExpressionStatement" && isAssignmentExpression(statement.expression)
      ? statement.expression
      : [],
  ),
);

/** The `value` of `Card.Header = value`. */
export const assignedTo = (file: SourceFile, path: string[]): t.Node | undefined =>
  topLevelAssignments(file).find(({ left }) => matchesPattern(left, path))?.right;
