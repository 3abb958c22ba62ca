import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { type Call, calleeOf, isCall, isMember, propertyNameOf } from "../../syntax/nodes";
import type { SourceFile } from "../../syntax/source-file";
import { childOf, walk, withoutCasts } from "../../syntax/tree";

/** Where a value comes from: `React.useMemo` is `{ source: "react", names: ["default", "useMemo"] }`. */
export interface Origin {
  source: string;
  names: string[];
  /** The path behind `source`, if that is a module of the project that cannot be read. */
  unreadable?: string;
}

const MAX_ALIASES = 10;

/** Follows imports, `require`, properties and constant aliases by binding. */
export function originOf(expression: NodePath, budget = MAX_ALIASES): Origin | undefined {
  const path = withoutCasts(expression);
  const { node } = path;
  if (budget === 0) return undefined;
  if (isMember(node) || node.type === "JSXMemberExpression") {
    const name = isMember(node) ? propertyNameOf(node) : node.property.name;
    return extend(originOf(childOf(path, "object"), budget), name);
  }
  if (node.type === "Identifier" || node.type === "JSXIdentifier") {
    const binding = path.scope.getBinding(node.name);
    if (binding) return originOfBinding(binding, budget - 1);
    return node.name === "React" ? { source: "react", names: [] } : undefined;
  }
  // `await import("satori")`
  const loaded =
    node.type === "AwaitExpression" &&
    node.argument.type === "CallExpression" &&
    node.argument.callee.type === "Import"
      ? node.argument.arguments[0]
      : undefined;
  if (loaded?.type === "StringLiteral") return { source: loaded.value, names: [] };
  const source = requiredModule(node);
  return source === undefined || path.scope.getBinding("require") ? undefined : { source, names: [] };
}

export function originOfBinding(
  { path, identifier, constant }: Binding,
  budget = MAX_ALIASES,
): Origin | undefined {
  const { node, parent } = path;
  if (parent.type === "ImportDeclaration") {
    const source = parent.source.value;
    if (node.type === "ImportSpecifier") return { source, names: [exportName(node.imported)] };
    return { source, names: node.type === "ImportDefaultSpecifier" ? ["default"] : [] };
  }
  if (
    node.type === "TSImportEqualsDeclaration" &&
    node.moduleReference.type === "TSExternalModuleReference"
  ) {
    return { source: node.moduleReference.expression.value, names: [] };
  }
  if (node.type !== "VariableDeclarator" || !node.init || !constant) return undefined;
  const origin = originOf(childOf(path, "init"), budget);
  if (node.id.type !== "ObjectPattern") return node.id === identifier ? origin : undefined;
  const property = node.id.properties.find(
    (entry) => entry.type === "ObjectProperty" && entry.value === identifier,
  );
  return property?.type === "ObjectProperty" ? extend(origin, propertyNameOf(property)) : undefined;
}

export const exportName = (node: t.Identifier | t.StringLiteral): string =>
  node.type === "Identifier" ? node.name : node.value;

function extend(origin: Origin | undefined, name: string | undefined): Origin | undefined {
  return origin && name !== undefined ? { source: origin.source, names: [...origin.names, name] } : undefined;
}

export function requiredModule(node: t.Node): string | undefined {
  if (node.type !== "CallExpression" || node.callee.type !== "Identifier" || node.callee.name !== "require") {
    return undefined;
  }
  const [argument] = node.arguments;
  return argument?.type === "StringLiteral" ? argument.value : undefined;
}

/** The export of React that an origin means, or "" for the React object itself. */
export function reactExportAt(origin: Origin | undefined): string | undefined {
  return origin?.source === "react" ? origin.names.filter((name) => name !== "default").join(".") : undefined;
}

/** `"useState"` for any call of React's `useState`, however it was imported. */
export function reactCallName(expression: NodePath): string | undefined {
  const path = withoutCasts(expression);
  return isCall(path.node) ? reactExportAt(originOf(calleeOf(path as NodePath<Call>))) : undefined;
}

export function importsModule(file: SourceFile, source: string): boolean {
  if (!file.text.includes(source)) return false;
  let isImported = file.ast.program.body.some(
    (node) => node.type === "ImportDeclaration" && node.source.value === source,
  );
  walk(file.ast.program, (node, parent, key) => {
    if (node.type === "StringLiteral" && node.value === source) {
      const isDynamic = isCall(parent) && parent.callee.type === "Import";
      isImported ||= key === "source" || isDynamic || requiredModule(parent) === source;
      isImported ||= parent.type === "TSExternalModuleReference" || parent.type === "TSImportType";
    }
    return !isImported;
  });
  return isImported;
}
