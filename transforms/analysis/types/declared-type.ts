/** Reads types off the annotations in the project's source. Whatever needs inference is unknown. */
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isFunction, matchesPattern } from "@babel/types";
import type { Project } from "../../plan/project";
import {
  argumentsOf,
  type Call,
  isCall,
  isMember,
  lastNameOf,
  propertyNameOf,
  typeArgumentsOf,
} from "../../syntax/nodes";
import { fileOf, type SourceFile } from "../../syntax/source-file";
import { childOf, findPaths, isCast, resultsOf, upTo } from "../../syntax/tree";
import { pathOf } from "../modules/definitions";
import { functionBehind } from "../modules/function-behind";
import { type Origin, reactCallName, reactExportAt } from "../modules/imports";
import { type Definition, isDefinition, Resolver } from "../modules/resolver";
import { asComponent } from "../react/components";

/** The types that the type parameters around a piece of syntax stand for. */
type Arguments = ReadonlyMap<string, DeclaredType | undefined>;

type Member = Definition & { arguments?: Arguments };

/** The members of a union, without its aliases. One that belongs to a package is known by its origin. */
export interface DeclaredType {
  members: (Member | Origin)[];
  takesNull: boolean;
  takesUndefined: boolean;
  /** It rests on an `as` or a `!`, so the value may be something else. */
  isAsserted?: boolean;
}

export interface DeclaredField extends DeclaredType {
  /** Its type as it is written, if all members of the owner's union write it in one place. */
  written: Definition | undefined;
}

const MAX_STEPS = 300;
const KNOWN_MEMBERS =
  /^TS(?:(?:String|Number|Boolean|Void)Keyword|(?:Array|Function|Intersection|Literal)Type|TypeLiteral|InterfaceDeclaration)$|^ClassDeclaration$/;
const KEEPS_FIELDS = /^(?:Readonly|PropsWithChildren|Pick|Omit)$/;
const TAKES_PROPS = /^(?:FC|VFC|FunctionComponent|ComponentType|NamedExoticComponent)$/;

export const isNullable = ({ takesNull, takesUndefined }: DeclaredType): boolean =>
  takesNull || takesUndefined;

/** `"TSStringKeyword"` for `string`; undefined for a union of several kinds. */
export function kindOf({ members }: DeclaredType): t.Node["type"] | undefined {
  const kinds = new Set(members.map((member) => (isDefinition(member) ? member.node.type : undefined)));
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

export const declaredTypeOf = (expression: NodePath, project: Project): DeclaredType | undefined =>
  new TypeSearch(project).ofExpression(expression);

export const declaredTypeOfVariable = (binding: Binding, project: Project): DeclaredType | undefined =>
  new TypeSearch(project).ofVariable(binding);

export const declaredTypeOfPattern = (pattern: NodePath, project: Project): DeclaredType | undefined =>
  new TypeSearch(project).ofPattern(pattern);

export const declaredFieldOf = (
  owner: DeclaredType | undefined,
  name: string,
  project: Project,
): DeclaredField | undefined => new TypeSearch(project).field(owner, name);

/** The type of a prop of the component that `tag` names. */
export function declaredPropOf(tag: NodePath, name: string, project: Project): DeclaredField | undefined {
  const search = new TypeSearch(project);
  return search.field(search.propsOf(new Resolver(project).follow(fileOf(tag), tag.node)), name);
}

/** Whether it is a list, a string, or an interface without methods, as data has and instances have not. */
export function describesData({ members }: DeclaredType): boolean {
  return members.every((member) => {
    const type = isDefinition(member) ? member.node.type : "";
    const hasOnlyFields =
      isDefinition(member) &&
      entriesOf(member.node).every((entry) => /^TS(?:Property|Index)Signature$/.test(entry.type));
    return (
      /^TS(?:ArrayType|StringKeyword|TypeLiteral|InterfaceDeclaration|IntersectionType)$/.test(type) &&
      hasOnlyFields
    );
  });
}

function entriesOf(node: t.Node): t.Node[] {
  if (node.type === "TSIntersectionType") return node.types.flatMap(entriesOf);
  if (node.type === "TSInterfaceDeclaration" || node.type === "ClassDeclaration") return node.body.body;
  return node.type === "TSTypeLiteral" ? node.members : [];
}

const only = (member: Member | Origin): DeclaredType => ({
  members: [member],
  takesNull: false,
  takesUndefined: false,
});

const keyword = (
  file: SourceFile,
  type: "TSStringKeyword" | "TSNumberKeyword" | "TSBooleanKeyword",
): DeclaredType => only({ file, node: { type } });

const asserted = (type: DeclaredType | undefined, isAsserted = true): DeclaredType | undefined =>
  type && { ...type, isAsserted };

function union(types: (DeclaredType | undefined)[]): DeclaredType | undefined {
  if (types.length === 0 || !types.every((type) => type !== undefined)) return undefined;
  return {
    members: types.flatMap(({ members }) => members),
    isAsserted: types.some(({ isAsserted }) => isAsserted),
    takesNull: types.some(({ takesNull }) => takesNull),
    takesUndefined: types.some(({ takesUndefined }) => takesUndefined),
  };
}

const argumentTypesOf = (node: t.Node | null | undefined): t.Node[] =>
  node?.type === "TSTypeParameterInstantiation" ? node.params : [];

/** One search. It gives up after a number of steps, which also ends cycles. */
class TypeSearch {
  private steps = 0;

  constructor(private readonly project: Project) {}

  ofExpression(path: NodePath): DeclaredType | undefined {
    const { node } = path;
    const file = fileOf(path);
    const child = (key: string): DeclaredType | undefined => this.ofExpression(childOf(path, key));
    if (++this.steps > MAX_STEPS) return undefined;
    if (isCall(node)) return this.ofCall(path as NodePath<Call>);
    if (isMember(node)) {
      const owner = child("object");
      const field = this.field(owner, propertyNameOf(node) ?? "");
      const mayStop = node.type === "OptionalMemberExpression" && owner !== undefined && isNullable(owner);
      return field && { ...field, takesUndefined: field.takesUndefined || mayStop };
    }
    switch (node.type) {
      case "Identifier": {
        const binding = path.scope.getBinding(node.name);
        return (
          binding &&
          (binding.path.isFunctionDeclaration()
            ? only({ file, node: binding.path.node })
            : this.ofVariable(binding))
        );
      }
      case "TSAsExpression":
        return asserted(this.resolve(file, node.typeAnnotation));
      case "TSNonNullExpression": {
        const type = child("expression");
        return asserted(type && { ...type, takesNull: false, takesUndefined: false });
      }
      case "ObjectExpression":
      case "ArrowFunctionExpression":
        return only({ file, node });
      case "StringLiteral":
      case "TemplateLiteral":
        return keyword(file, "TSStringKeyword");
      case "NumericLiteral":
        return keyword(file, "TSNumberKeyword");
      case "BooleanLiteral":
        return keyword(file, "TSBooleanKeyword");
      case "UnaryExpression":
        return node.operator === "!" ? keyword(file, "TSBooleanKeyword") : undefined;
      case "BinaryExpression":
        return this.ofOperation(node.operator, child("left"), child("right"), file);
      case "LogicalExpression": {
        const left = child("left");
        const kept =
          node.operator === "&&" ? left : left && { ...left, takesNull: false, takesUndefined: false };
        return union([kept, child("right")]);
      }
      default:
        return undefined;
    }
  }

  private ofOperation(
    operator: string,
    left: DeclaredType | undefined,
    right: DeclaredType | undefined,
    file: SourceFile,
  ): DeclaredType | undefined {
    if (/^(?:[!=]==?|[<>]=?|in|instanceof)$/.test(operator)) return keyword(file, "TSBooleanKeyword");
    const kinds = [left, right].map((type) => type && kindOf(type));
    if (operator === "+" && kinds.includes("TSStringKeyword")) return keyword(file, "TSStringKeyword");
    const isNumber =
      operator === "+"
        ? kinds.every((kind) => kind === "TSNumberKeyword")
        : kinds.includes("TSNumberKeyword");
    return isNumber ? keyword(file, "TSNumberKeyword") : undefined;
  }

  ofVariable({ path, identifier }: Binding): DeclaredType | undefined {
    const [name] = findPaths(
      path,
      (node) => node === identifier,
      (_node, _parent, key) => key !== "init",
    );
    return name && !name.parentPath?.isRestElement() ? this.ofPattern(name) : undefined;
  }

  /** The type that a variable or a pattern receives. */
  ofPattern(pattern: NodePath): DeclaredType | undefined {
    const { node, parent } = pattern;
    const holder = pattern.parentPath as NodePath;
    if (++this.steps > MAX_STEPS) return undefined;
    if ("typeAnnotation" in node && node.typeAnnotation) {
      const type = this.resolve(fileOf(pattern), node.typeAnnotation);
      return (
        type && {
          ...type,
          takesUndefined:
            type.takesUndefined ||
            ("optional" in node && node.optional === true && node.type === "Identifier"),
        }
      );
    }
    if (parent.type === "AssignmentPattern") {
      const type = this.ofPattern(holder);
      return type && { ...type, takesUndefined: false };
    }
    if (parent.type === "ObjectProperty") {
      return this.field(this.ofPattern(holder.parentPath as NodePath), propertyNameOf(parent) ?? "");
    }
    if (parent.type === "ArrayPattern") return pattern.key === 0 ? this.ofState(holder) : undefined;
    if (parent.type === "VariableDeclarator") {
      return parent.init ? this.ofExpression(childOf(holder, "init")) : undefined;
    }
    return holder.isFunction() && pattern.key === 0 && asComponent(holder)
      ? this.propsGivenTo(holder)
      : undefined;
  }

  private ofState({ parentPath }: NodePath): DeclaredType | undefined {
    const call = parentPath?.isVariableDeclarator() ? childOf(parentPath, "init") : undefined;
    if (!call?.isCallExpression() || reactCallName(call) !== "useState") return undefined;
    const [written] = argumentTypesOf(typeArgumentsOf(call.node));
    const [initial] = argumentsOf(call);
    const type = written ? this.resolve(fileOf(call), written) : initial && this.ofExpression(initial);
    return asserted(
      type && { ...type, takesUndefined: type.takesUndefined || !initial },
      initial !== undefined && isCast(initial.node),
    );
  }

  /** The props of `const Row: FC<Props> = (props) => …` and of `forwardRef<Element, Props>((props) => …)`. */
  private propsGivenTo(component: NodePath): DeclaredType | undefined {
    const file = fileOf(component);
    const holder = [...upTo(component)].slice(1).find(({ node }) => !isCall(node) || typeArgumentsOf(node));
    if (holder?.isVariableDeclarator()) {
      return this.propsIn(file, (holder.node.id as t.Identifier).typeAnnotation);
    }
    return holder && isCall(holder.node)
      ? this.resolve(file, argumentTypesOf(typeArgumentsOf(holder.node)).at(-1))
      : undefined;
  }

  private propsIn(file: SourceFile, annotation: t.Node | null | undefined): DeclaredType | undefined {
    const type = annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
    if (type?.type !== "TSTypeReference") return undefined;
    const target = new Resolver(this.project).follow(file, type.typeName);
    const isComponentType = !isDefinition(target) && TAKES_PROPS.test(reactExportAt(target) ?? "");
    return isComponentType ? this.resolve(file, argumentTypesOf(type.typeParameters)[0]) : undefined;
  }

  propsOf(component: Definition | Origin | undefined): DeclaredType | undefined {
    if (!isDefinition(component) || ++this.steps > MAX_STEPS) return undefined;
    const { file, node, variable } = component;
    if (variable?.annotation) return this.propsIn(file, variable.annotation);
    if ("params" in node && /Function/.test(node.type)) {
      return this.resolve(file, (node.params?.[0] as t.Identifier | undefined)?.typeAnnotation);
    }
    if (
      node.type !== "CallExpression" ||
      !/^(?:memo|forwardRef|observer)$/.test(lastNameOf(node.callee) ?? "")
    ) {
      return undefined;
    }
    const written = argumentTypesOf(typeArgumentsOf(node)).at(-1);
    const [inner] = node.arguments;
    return written
      ? this.resolve(file, written)
      : inner && this.propsOf(new Resolver(this.project).follow(file, inner));
  }

  private ofCall(call: NodePath<Call>): DeclaredType | undefined {
    const callee = childOf(call, "callee");
    const [first] = argumentsOf(call);
    if (reactCallName(call) === "useContext" && first) {
      const made = new Resolver(this.project).follow(fileOf(call), first.node);
      return isDefinition(made) && isCall(made.node)
        ? asserted(
            this.resolve(made.file, argumentTypesOf(typeArgumentsOf(made.node))[0]),
            made.node.arguments.some(isCast),
          )
        : undefined;
    }
    if (isMember(callee.node) && /^(?:find|findLast|at)$/.test(propertyNameOf(callee.node) ?? "")) {
      const item = this.eachMember(
        this.ofExpression(childOf(callee, "object")),
        ({ file, node, arguments: given }) =>
          node.type === "TSArrayType" ? this.resolve(file, node.elementType, given) : undefined,
      );
      return item && { ...item, takesUndefined: true };
    }
    const start = argumentsOf(call)[1];
    if (lastNameOf(callee.node) === "reduce" && start?.isLiteral()) return this.ofExpression(start);
    if (matchesPattern(callee.node, "Math", true)) return keyword(fileOf(call), "TSNumberKeyword");
    const body = functionBehind(callee, this.project);
    if (body) return this.ofResult(body);
    return this.eachMember(call.isCallExpression() ? this.ofExpression(callee) : undefined, (member) => {
      const { file, node } = member;
      if (node.type === "TSFunctionType") {
        return node.typeParameters ? undefined : this.resolve(file, node.typeAnnotation, member.arguments);
      }
      return isFunction(node) ? this.ofResult(pathOf(member) as NodePath<t.Function>) : undefined;
    });
  }

  private ofResult(body: NodePath<t.Function>): DeclaredType | undefined {
    const { typeParameters, returnType, async } = body.node;
    if (typeParameters || async) return undefined;
    return returnType
      ? this.resolve(fileOf(body), returnType)
      : union(resultsOf(body).map((result) => this.ofExpression(result)));
  }

  private eachMember(
    type: DeclaredType | undefined,
    map: (member: Member) => DeclaredType | undefined,
  ): DeclaredType | undefined {
    return type && union(type.members.map((member) => (isDefinition(member) ? map(member) : undefined)));
  }

  private resolve(
    file: SourceFile,
    type: t.Node | null | undefined,
    given?: Arguments,
  ): DeclaredType | undefined {
    if (!type || ++this.steps > MAX_STEPS) return undefined;
    switch (type.type) {
      case "TSTypeAnnotation":
      case "TSParenthesizedType":
      case "TSTypeAliasDeclaration":
        return this.resolve(file, type.typeAnnotation, given);
      case "TSTypeOperator":
        return type.operator === "readonly" ? this.resolve(file, type.typeAnnotation, given) : undefined;
      case "TSUnionType":
        return union(type.types.map((part) => this.resolve(file, part, given)));
      case "TSNullKeyword":
      case "TSUndefinedKeyword":
        return {
          members: [],
          takesNull: type.type === "TSNullKeyword",
          takesUndefined: type.type !== "TSNullKeyword",
        };
      case "TSTypeReference":
      case "TSExpressionWithTypeArguments": {
        const written = argumentTypesOf(type.typeParameters).map((argument) =>
          this.resolve(file, argument, given),
        );
        const name = type.type === "TSTypeReference" ? type.typeName : type.expression;
        return given?.has(file.textOf(name))
          ? given.get(file.textOf(name))
          : this.resolveName(file, name, written);
      }
      default:
        return KNOWN_MEMBERS.test(type.type) ? only({ file, node: type, arguments: given }) : undefined;
    }
  }

  private resolveName(
    file: SourceFile,
    name: t.Node,
    written: (DeclaredType | undefined)[],
  ): DeclaredType | undefined {
    const target = new Resolver(this.project).follow(file, name);
    if (!isDefinition(target)) {
      return KEEPS_FIELDS.test(file.textOf(name).replace(/^React\./, ""))
        ? written[0]
        : target && only(target);
    }
    const declared = "typeParameters" in target.node ? target.node.typeParameters : undefined;
    const parameters: t.TSTypeParameter[] =
      declared?.type === "TSTypeParameterDeclaration" ? declared.params : [];
    return this.resolve(
      target.file,
      target.node,
      new Map(parameters.map((parameter, index) => [parameter.name, written[index]])),
    );
  }

  /** Members of a union that lack the field are passed over, as code that reads it has narrowed them away. */
  field(owner: DeclaredType | undefined, name: string): DeclaredField | undefined {
    const found = (owner?.members ?? [])
      .map((member) => this.fieldOfMember(member, name))
      .filter((field) => field !== "absent");
    const type = union(found);
    return (
      type && {
        ...type,
        isAsserted: type.isAsserted || owner?.isAsserted,
        written: found.length === 1 ? found[0]?.written : undefined,
      }
    );
  }

  private fieldOfMember(member: Member | Origin, name: string): DeclaredField | "absent" | undefined {
    if (!isDefinition(member)) return undefined;
    const { file, node, arguments: given } = member;
    const unwritten = (type: DeclaredType | undefined): DeclaredField | undefined =>
      type && { ...type, written: undefined };
    if (name === "length" && /^TS(?:ArrayType|StringKeyword)$/.test(node.type)) {
      return unwritten(keyword(file, "TSNumberKeyword"));
    }
    if (node.type === "ObjectExpression") {
      const last = node.properties.findLast(
        (one) => one.type === "SpreadElement" || propertyNameOf(one) === name,
      );
      return last?.type === "ObjectProperty"
        ? unwritten(this.ofExpression(childOf(pathOf({ file, node: last }), "value")))
        : undefined;
    }
    const entries = node.type === "TSIntersectionType" ? [] : entriesOf(node);
    const entry = entries.find((one) => "key" in one && lastNameOf(one.key) === name);
    if (entry?.type === "ClassProperty" && !entry.typeAnnotation && entry.value) {
      return unwritten(this.ofExpression(pathOf({ file, node: entry.value })));
    }
    if (entry?.type === "TSPropertySignature" || entry?.type === "ClassProperty") {
      const written =
        entry.typeAnnotation?.type === "TSTypeAnnotation"
          ? { file, node: entry.typeAnnotation.typeAnnotation }
          : undefined;
      const type = this.resolve(file, written?.node, given);
      return type && { ...type, takesUndefined: type.takesUndefined || entry.optional === true, written };
    }
    if (entry?.type === "TSMethodSignature" && entry.kind === "method") {
      return unwritten({ ...only({ file, node: entry }), takesUndefined: entry.optional === true });
    }
    if (entry || !/^TS/.test(node.type) || entries.some(({ type }) => type === "TSIndexSignature")) {
      return undefined;
    }
    const bases =
      node.type === "TSIntersectionType"
        ? node.types
        : node.type === "TSInterfaceDeclaration"
          ? (node.extends ?? [])
          : [];
    if (bases.length === 0) return "absent";
    return bases
      .map((base) => this.field(this.resolve(file, base, given), name))
      .find((field) => field !== undefined);
  }
}
