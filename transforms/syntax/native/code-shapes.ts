import type { TSInstantiationExpression } from "@babel/types";
import type * as es from "@oxc-project/types" with { "resolution-mode": "import" };
import type { Shapes } from "./shapes";
import { withTypeParameters } from "./type-shapes";

export const CODE_SHAPES: Shapes = {
  Program: program,
  BlockStatement: block,
  ExportAllDeclaration: exportAll,
  ExportNamedDeclaration: namedExport,
  ExportDefaultDeclaration: fromFirstDecorator,
  Literal: literal,
  Property: property,
  ChainExpression: chain,
  ImportExpression: dynamicImport,
  ParenthesizedExpression: ({ expression, start }) =>
    Object.assign(expression, { extra: { parenthesized: true, parenStart: start } }),
  TemplateElement: (node) => ({ ...node, start: node.start + 1, end: node.end - (node.tail ? 1 : 2) }),

  ClassDeclaration: classShape,
  ClassExpression: classShape,
  MethodDefinition: classMethod,
  TSAbstractMethodDefinition: classMethod,
  PropertyDefinition: classProperty,
  TSAbstractPropertyDefinition: classProperty,
  AccessorProperty: classProperty,
  TSAbstractAccessorProperty: classProperty,
  PrivateIdentifier: privateName,

  CallExpression: withTypeParameters,
  NewExpression: withTypeParameters,
  TaggedTemplateExpression: withTypeParameters,
};

function program({ hashbang, ...node }: es.Program): object {
  const interpreter = hashbang && { ...hashbang, type: "InterpreterDirective" };
  return { ...withDirectives(node), interpreter, start: 0 };
}

function block(node: es.BlockStatement | es.FunctionBody): object {
  // In TypeScript, oxc leaves this error to the type checker.
  if (node.body.some(({ type }) => /^(?:Import|Export)/.test(type))) {
    throw new SyntaxError("Not at the top level");
  }
  return withDirectives(node);
}

function withDirectives(node: Pick<es.Program, "body">): object {
  const directives: object[] = [];
  for (const statement of node.body) {
    if (statement.type !== "ExpressionStatement" || typeof statement.directive !== "string") break;
    const { expression, directive, start, end } = statement;
    const value = { ...expression, type: "DirectiveLiteral", value: directive };
    directives.push({ type: "Directive", value, start, end });
  }
  node.body.splice(0, directives.length);
  return Object.assign(node, { directives });
}

function namedExport(node: es.ExportNamedDeclaration): object {
  const { declaration, start } = node;
  return declaration?.type === "TSImportEqualsDeclaration"
    ? { ...declaration, isExport: true, start }
    : fromFirstDecorator(node);
}

function exportAll({ exported, ...node }: es.ExportAllDeclaration): object {
  if (!exported) return node;
  // ESTree does not say where the `*` stands.
  const specifier = { type: "ExportNamespaceSpecifier", exported, start: exported.start, end: exported.end };
  return { ...node, type: "ExportNamedDeclaration", specifiers: [specifier] };
}

function literal(node: Extract<es.Node, { type: "Literal" }>): object {
  const { value, start, end } = node;
  if (typeof value === "string") return { type: "StringLiteral", value, start, end };
  if (typeof value === "number") return { type: "NumericLiteral", value, start, end };
  if (typeof value === "boolean") return { type: "BooleanLiteral", value, start, end };
  if ("regex" in node) return { type: "RegExpLiteral", ...node.regex, start, end };
  if (value === null) return { type: "NullLiteral", start, end };
  return { type: "BigIntLiteral", value: node.raw?.replace(/[_n]/g, ""), start, end };
}

function property(node: Extract<es.Node, { type: "Property" }>): object {
  const { key, value, computed, shorthand, method, kind, start, end } = node;
  return method || kind !== "init"
    ? { ...value, type: "ObjectMethod", kind: method ? "method" : kind, method, key, computed, start, end }
    : { type: "ObjectProperty", key, value, computed, shorthand, start, end };
}

function chain({ expression }: es.ChainExpression): object {
  markOptionalLinks(expression);
  return expression;
}

/** In Babel, each link from the first `?.` on has a type of its own. Tells whether `link` is one of them. */
function markOptionalLinks(link: es.Expression): boolean {
  if (link.type === "TSNonNullExpression") return markOptionalLinks(link.expression);
  if (link.type !== "MemberExpression" && link.type !== "CallExpression") return false;
  const isOptional =
    markOptionalLinks(link.type === "CallExpression" ? link.callee : link.object) || link.optional;
  if (isOptional) {
    Object.assign(link, {
      type: link.type === "CallExpression" ? "OptionalCallExpression" : "OptionalMemberExpression",
    });
  }
  return isOptional;
}

function dynamicImport(node: es.ImportExpression): object {
  const { source, options, phase, start, end } = node;
  const callee = { type: "Import", start, end: start + "import".length };
  return phase
    ? node
    : { type: "CallExpression", callee, arguments: options ? [source, options] : [source], start, end };
}

function classShape({ superTypeArguments, ...node }: es.Class): object {
  const start = Math.min(node.start, node.decorators[0]?.start ?? Infinity);
  // `extends (Base<T>)`
  if (node.superClass?.type === "TSInstantiationExpression") {
    const { expression, typeParameters } = node.superClass as unknown as TSInstantiationExpression;
    return { ...node, superClass: expression, superTypeParameters: typeParameters, start };
  }
  return { ...node, superTypeParameters: superTypeArguments, start };
}

function fromFirstDecorator(node: es.ExportNamedDeclaration | es.ExportDefaultDeclaration): object {
  return Object.assign(node, { start: Math.min(node.start, node.declaration?.start ?? Infinity) });
}

function classMethod({ value, ...member }: es.MethodDefinition): object {
  const concrete = isPrivate(member.key) ? "ClassPrivateMethod" : "ClassMethod";
  return {
    ...value,
    ...member,
    type: value.body ? concrete : "TSDeclareMethod",
    abstract: isAbstract(member),
  };
}

function classProperty(member: es.PropertyDefinition | es.AccessorProperty): object {
  const plain = isPrivate(member.key) ? "ClassPrivateProperty" : "ClassProperty";
  const type = member.type.includes("Accessor") ? "ClassAccessorProperty" : plain;
  return { ...member, type, abstract: isAbstract(member) };
}

function privateName({ name, start, end }: es.PrivateIdentifier): object {
  return { type: "PrivateName", id: { type: "Identifier", name, start: start + 1, end }, start, end };
}

const isPrivate = ({ type }: { type: string }): boolean => type === "PrivateName";
const isAbstract = ({ type }: { type: string }): boolean => type.startsWith("TSAbstract");
