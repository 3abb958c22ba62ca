/** Reads types off the annotations in the project's source. Whatever needs inference is unknown. */
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isFunction } from "@babel/types";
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
import { functionBehind } from "../values/sources";
import { type Origin, reactCallName, reactExportAt } from "../modules/imports";
import { type Definition, isDefinition, Resolver } from "../modules/resolver";
import { asComponent } from "../react/components";
import {
  type DeclaredType,
  type DeclaredField,
  isNullable,
  kindOf,
  only,
  keyword,
  asserted,
  union,
  argumentTypesOf,
} from "./type-model";
import { TypeReader } from "./type-reader";

const TAKES_PROPS = /^(?:FC|VFC|FunctionComponent|ComponentType|NamedExoticComponent)$/;
const GIVES_NUMBER = /^(?:Math\.\w+|Number|(?:Number\.)?parse(?:Int|Float))$/;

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

export const mayBeUnion = (type: DeclaredType | undefined, project: Project): boolean =>
  type === undefined || new TypeSearch(project).isUnion(type);

/** The type of a prop of the component that `tag` names. */
export function declaredPropOf(tag: NodePath, name: string, project: Project): DeclaredField | undefined {
  const search = new TypeSearch(project);
  const provided = name === "value" ? search.ofProvider(tag) : undefined;
  if (provided) return provided;
  return search.field(search.propsOf(new Resolver(project).follow(fileOf(tag), tag.node)), name);
}

/** Finds the annotation that stands behind an expression. */
class TypeSearch extends TypeReader {
  ofExpression(path: NodePath): DeclaredType | undefined {
    const { node } = path;
    const file = fileOf(path);
    const child = (key: string): DeclaredType | undefined => this.ofExpression(childOf(path, key));
    if (this.isExhausted()) return undefined;
    if (isCall(node)) return this.ofCall(path as NodePath<Call>);
    if (isMember(node)) {
      const owner = child("object");
      if (node.computed && node.property.type !== "StringLiteral") return asserted(this.itemOf(owner));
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
    if (this.isExhausted()) return undefined;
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
    if (parent.type === "ArrayPattern") {
      return (
        (pattern.key === 0 ? this.ofState(holder) : undefined) ??
        asserted(this.itemOf(this.ofPattern(holder)))
      );
    }
    if (parent.type === "VariableDeclarator") {
      return parent.init ? this.ofExpression(childOf(holder, "init")) : undefined;
    }
    return holder.isFunction() && pattern.key === 0 && asComponent(holder)
      ? this.propsGivenTo(holder)
      : undefined;
  }

  private itemOf(list: DeclaredType | undefined): DeclaredType | undefined {
    return this.eachMember(list, ({ file, node, arguments: given }) =>
      node.type === "TSArrayType" ? this.resolve(file, node.elementType, given) : undefined,
    );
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
    if (!isDefinition(component) || this.isExhausted()) return undefined;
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

  /** What `<Session.Provider>` or `<Session>` takes. As it is written, that leaves out the `| null` of the default. */
  ofProvider(tag: NodePath): DeclaredField | undefined {
    const { node } = tag;
    const context =
      node.type === "JSXMemberExpression" && node.property.name === "Provider" ? node.object : node;
    const made = new Resolver(this.project).follow(fileOf(tag), context);
    if (!isDefinition(made) || !isCall(made.node) || lastNameOf(made.node.callee) !== "createContext") {
      return undefined;
    }
    const [argument] = argumentTypesOf(typeArgumentsOf(made.node));
    const [main, other] = (argument?.type === "TSUnionType" ? argument.types : [argument]).filter(
      (member) => !/^TS(?:Null|Undefined)Keyword$/.test(member?.type ?? ""),
    );
    const type = this.resolve(made.file, argument);
    return type && { ...type, written: main && !other ? { file: made.file, node: main } : undefined };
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
      const item = this.itemOf(this.ofExpression(childOf(callee, "object")));
      return item && { ...item, takesUndefined: true };
    }
    const start = argumentsOf(call)[1];
    if (lastNameOf(callee.node) === "reduce" && start?.isLiteral()) return this.ofExpression(start);
    if (GIVES_NUMBER.test(fileOf(call).textOf(callee))) return keyword(fileOf(call), "TSNumberKeyword");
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
}

export function hasPrimitiveType(expression: NodePath, project: Project): boolean {
  const type = fileOf(expression).isTypeScript ? declaredTypeOf(expression, project) : undefined;
  const isPrimitive = (member: DeclaredType["members"][number]): boolean =>
    isDefinition(member) &&
    /^TS(?:(?:String|Number|Boolean)Keyword|LiteralType|EnumDeclaration)$/.test(member.node.type);
  return type !== undefined && type.members.every(isPrimitive);
}
