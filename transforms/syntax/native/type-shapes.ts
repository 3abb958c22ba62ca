import type * as es from "@oxc-project/types" with { "resolution-mode": "import" };
import type { Shapes } from "./shapes";

export const TYPE_SHAPES: Shapes = {
  TSTypeReference: withTypeParameters,
  TSTypeQuery: (node) => ({ ...withTypeParameters(node), exprName: asName(node.exprName) }),
  TSQualifiedName: (node) => ({ ...node, left: asName(node.left) }),
  TSInstantiationExpression: withTypeParameters,
  TSImportType: ({ source, ...node }) => ({ ...withTypeParameters(node), argument: source }),
  TSClassImplements: heritage,
  TSInterfaceHeritage: heritage,

  TSFunctionType: signature,
  TSConstructorType: signature,
  TSMethodSignature: signature,
  TSCallSignatureDeclaration: signature,
  TSConstructSignatureDeclaration: signature,

  TSTypeParameter: (node) => ({ ...node, name: node.name.name }),
  TSMappedType: mappedType,
  TSTemplateLiteralType: templateType,
  TSEnumDeclaration: ({ body, ...node }) => ({ ...node, members: body.members }),
  TSModuleDeclaration: namespace,
};

export function withTypeParameters(node: { typeArguments?: object | null }): object {
  const { typeArguments } = node;
  return typeArguments ? Object.assign(node, { typeParameters: typeArguments, typeArguments: null }) : node;
}

/** The `this` of `typeof this.size`. */
const asName = (node: es.Node): object =>
  node.type === "ThisExpression" ? { ...node, type: "Identifier", name: "this" } : node;

function heritage(node: es.TSInterfaceHeritage | es.TSClassImplements): object {
  return {
    ...withTypeParameters(node),
    type: "TSExpressionWithTypeArguments",
    expression: typeName(node.expression),
  };
}

function typeName(name: es.Expression): object {
  if (name.type !== "MemberExpression") return name;
  const { object, property, start, end } = name;
  return { type: "TSQualifiedName", left: typeName(object), right: property, start, end };
}

function signature({ params, returnType, ...node }: { params: object[]; returnType: object | null }): object {
  return { ...node, parameters: params, typeAnnotation: returnType };
}

function mappedType({ key: { name, start }, constraint, ...node }: es.TSMappedType): object {
  return {
    ...node,
    typeParameter: { type: "TSTypeParameter", name, constraint, start, end: constraint.end },
  };
}

function templateType({ quasis, types, start, end }: es.TSTemplateLiteralType): object {
  const literal = { type: "TemplateLiteral", quasis, expressions: types, start, end };
  return { type: "TSLiteralType", literal, start, end };
}

/** In Babel, `namespace a.b {}` is one namespace inside another. */
function namespace(
  node: Omit<es.TSModuleDeclaration | es.TSGlobalDeclaration, "id"> & { id: es.Node },
): object {
  if (node.id.type !== "TSQualifiedName") return node;
  const { left, right } = node.id;
  const inner = { ...node, id: right, kind: null, declare: false, start: right.start };
  return namespace(Object.assign({ ...node, id: left }, { body: inner }));
}
