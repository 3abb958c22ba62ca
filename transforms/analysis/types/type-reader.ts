import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { lastNameOf, propertyNameOf } from "../../syntax/nodes";
import { type SourceFile } from "../../syntax/source-file";
import { childOf } from "../../syntax/tree";
import { pathOf } from "../modules/definitions";
import { type Origin } from "../modules/imports";
import { isDefinition, Resolver } from "../modules/resolver";
import {
  type Arguments,
  type Member,
  type DeclaredType,
  type DeclaredField,
  entriesOf,
  only,
  keyword,
  union,
  argumentTypesOf,
} from "./type-model";

const MAX_STEPS = 300;
const KNOWN_MEMBERS =
  /^TS(?:(?:String|Number|Boolean|Void)Keyword|(?:Array|Function|Intersection|Literal)Type|TypeLiteral|InterfaceDeclaration)$|^ClassDeclaration$/;
const KEEPS_FIELDS = /^(?:Readonly|PropsWithChildren|Pick|Omit)$/;

/** Reads type syntax, through aliases and imports. It gives up after a number of steps, which also ends cycles. */
export abstract class TypeReader {
  private steps = 0;

  constructor(protected readonly project: Project) {}

  abstract ofExpression(path: NodePath): DeclaredType | undefined;

  protected isExhausted(): boolean {
    return ++this.steps > MAX_STEPS;
  }

  /** `(A | B) & C` is one too. */
  isUnion({ members: [member, other] }: DeclaredType): boolean {
    if (!member || other) return true;
    if (!isDefinition(member) || member.node.type !== "TSIntersectionType") return false;
    return member.node.types.some((part) => {
      const type = this.resolve(member.file, part, member.arguments);
      return type !== undefined && this.isUnion(type);
    });
  }

  protected eachMember(
    type: DeclaredType | undefined,
    map: (member: Member) => DeclaredType | undefined,
  ): DeclaredType | undefined {
    return type && union(type.members.map((member) => (isDefinition(member) ? map(member) : undefined)));
  }

  protected resolve(
    file: SourceFile,
    type: t.Node | null | undefined,
    given?: Arguments,
  ): DeclaredType | undefined {
    if (!type || this.isExhausted()) return undefined;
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
