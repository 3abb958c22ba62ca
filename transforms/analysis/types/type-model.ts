import type * as t from "@babel/types";
import { type SourceFile } from "../../syntax/source-file";
import { type Origin } from "../modules/imports";
import { type Definition, isDefinition } from "../modules/resolver";

/** The types that the type parameters around a piece of syntax stand for. */
export type Arguments = ReadonlyMap<string, DeclaredType | undefined>;

export type Member = Definition & { arguments?: Arguments };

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

export const isNullable = ({ takesNull, takesUndefined }: DeclaredType): boolean =>
  takesNull || takesUndefined;

/** `"TSStringKeyword"` for `string`; undefined for a union of several kinds. */
export function kindOf({ members }: DeclaredType): t.Node["type"] | undefined {
  const kinds = new Set(members.map((member) => (isDefinition(member) ? member.node.type : undefined)));
  return kinds.size === 1 ? [...kinds][0] : undefined;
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

export function entriesOf(node: t.Node): t.Node[] {
  if (node.type === "TSIntersectionType") return node.types.flatMap(entriesOf);
  if (node.type === "TSInterfaceDeclaration" || node.type === "ClassDeclaration") return node.body.body;
  return node.type === "TSTypeLiteral" ? node.members : [];
}

export const only = (member: Member | Origin): DeclaredType => ({
  members: [member],
  takesNull: false,
  takesUndefined: false,
});

export const keyword = (
  file: SourceFile,
  type: "TSStringKeyword" | "TSNumberKeyword" | "TSBooleanKeyword",
): DeclaredType => only({ file, node: { type } });

export const asserted = (type: DeclaredType | undefined, isAsserted = true): DeclaredType | undefined =>
  type && { ...type, isAsserted };

export function union(types: (DeclaredType | undefined)[]): DeclaredType | undefined {
  if (types.length === 0 || !types.every((type) => type !== undefined)) return undefined;
  return {
    members: types.flatMap(({ members }) => members),
    isAsserted: types.some(({ isAsserted }) => isAsserted),
    takesNull: types.some(({ takesNull }) => takesNull),
    takesUndefined: types.some(({ takesUndefined }) => takesUndefined),
  };
}

export const argumentTypesOf = (node: t.Node | null | undefined): t.Node[] =>
  node?.type === "TSTypeParameterInstantiation" ? node.params : [];
