/** The types that a person would write on a value that leaves its prop. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { librariesAround } from "../../analysis/libraries/lookup";
import { reactExportAt } from "../../analysis/modules/imports";
import { type Definition, isDefinition } from "../../analysis/modules/resolver";
import { elementOf, isGenericElement } from "../../analysis/react/elements";
import { declaredFieldOf, declaredPropOf } from "../../analysis/types/declared-type";
import { needForContext } from "../../analysis/types/prop-types";
import { type DeclaredField, type DeclaredType, kindOf } from "../../analysis/types/type-model";
import { printGeneric, type SpellType } from "../../edit/context-type";
import { printString } from "../../edit/print";
import { styleOf } from "../../edit/style";
import type { Context } from "../../plan/plan";
import { attributeHolding, attributeName, isDomElement, propertyNameOf } from "../../syntax/nodes";
import { childOf, resultsOf, withChoices } from "../../syntax/tree";
import type { Annotation } from "../declarations";
import type { Site } from "../site";
import { spellType } from "./spell-type";

/** What is known of the prop that takes a value. */
export interface Prop {
  name: string;
  element: NodePath<t.JSXOpeningElement>;
  isDom: boolean;
  declared: DeclaredField | undefined;
}

export function propTaking(place: NodePath, { project, file }: Context): Prop | undefined {
  const attribute = attributeHolding(withChoices(place));
  if (!attribute) return undefined;
  const element = elementOf(attribute);
  const name = attributeName(attribute.node);
  const isDom = isDomElement(element.node);
  const root = file.textOf(element.node.name).split(".")[0] ?? "";
  const isReadable = file.isTypeScript && !isDom && element.scope.getBinding(root)?.scope.path.isProgram();
  return {
    name,
    element,
    isDom,
    declared: isReadable ? declaredPropOf(childOf(element, "name"), name, project) : undefined,
  };
}

export const takesUndefined = ({ isDom, declared }: Prop): boolean | undefined =>
  isDom || declared?.takesUndefined;

export type Signature = { file: Definition["file"]; node: t.TSFunctionType | t.TSMethodSignature };

export function signatureOf(type: Pick<DeclaredField, "members"> | undefined): Signature | undefined {
  const [member, other] = type?.members ?? [];
  const isSignature =
    isDefinition(member) && !other && /^TS(?:FunctionType|MethodSignature)$/.test(member.node.type);
  return isSignature && !(member as Signature).node.typeParameters ? (member as Signature) : undefined;
}

/** Whether whoever takes the function is declared to ignore what it returns. */
export function ignoresResult({ isDom, name, declared }: Prop): boolean {
  if (isDom) return /^on[A-Z]/.test(name);
  return signatureOf(declared)?.node.typeAnnotation?.typeAnnotation.type === "TSVoidKeyword";
}

export interface ShortTyping {
  annotation: Annotation;
  /** It repeats what the prop declares, so no compiler need be asked. */
  isSure: boolean;
}

/** For a component whose props are a union: the prop's type in the member that the tag's `type="single"` picks. */
export function typingInUnionOf({ anchor }: Site, prop: Prop | undefined, { file }: Context): Annotation[] {
  const picker = prop?.element.node.attributes.find(
    (one): one is t.JSXAttribute =>
      one.type === "JSXAttribute" &&
      one.value?.type === "StringLiteral" &&
      /^(?:type|mode|kind|variant)$/.test(attributeName(one)),
  );
  if (!prop || prop.isDom || !picker) return [];
  const { bracePadding } = styleOf(file);
  const member = `{${bracePadding}${attributeName(picker)}: ${printString(file, (picker.value as t.StringLiteral).value)}${bracePadding}}`;
  const spell: SpellType = (imports) => {
    const all = printGeneric(
      file,
      imports.fromReact("ComponentProps", anchor, true),
      `typeof ${file.textOf(prop.element.node.name)}`,
    );
    return printGeneric(
      file,
      "NonNullable",
      `${printGeneric(file, "Extract", all, member)}[${printString(file, prop.name)}]`,
    );
  };
  return [{ kind: "argument", spell }];
}

/** The type that a prop is declared with, such as `CSSProperties` or `Column[]`, for a value that is no function. */
export function declaredTypingOf(
  { anchor }: Site,
  prop: Prop | undefined,
  context: Context,
): ShortTyping | undefined {
  const written = prop?.declared?.written;
  const spell =
    written && /^TS(?:TypeReference|ArrayType)$/.test(written.node.type)
      ? spellType(written, anchor, context)
      : undefined;
  if (!prop) return undefined;
  const isStyle = prop.declared?.members.some(
    (member) => !isDefinition(member) && reactExportAt(member) === "CSSProperties",
  );
  if (spell) {
    return {
      annotation: { kind: "argument", spell },
      isSure: isStyle === true || isGenericElement(prop.element, context) === false,
    };
  }
  const isOnTheWeb = ![...librariesAround(context).values()].some((name) => name.startsWith("react-native"));
  const likely: SpellType = (imports) => imports.fromReact("CSSProperties", anchor, true);
  return /^style$|Style$/.test(prop.name) && isOnTheWeb
    ? { annotation: { kind: "argument", spell: likely }, isSure: false }
    : undefined;
}

/** Such a result may need the prop's type to keep its own narrow. */
export const returnsLiteral = (value: NodePath): boolean =>
  resultsOf(value).some((result) => needForContext(result) !== undefined);

/** Whether the prop is declared to take `null` from the function, as it does anything that renders. */
export function takesNullResult({ declared }: Prop): boolean {
  const signature = signatureOf(declared);
  return (
    signature?.node.typeAnnotation != null &&
    /ReactNode|\bnull\b/.test(signature.file.textOf(signature.node.typeAnnotation))
  );
}

/** `{ count: 1 }` loses nothing by becoming `{ count: number }` where that is what its prop declares. */
export function mayWiden(value: NodePath, type: DeclaredType | undefined, context: Context): boolean {
  if (needForContext(value) === undefined) return true;
  if (value.isLiteral()) return /^TS(?:String|Number|Boolean)Keyword$/.test((type && kindOf(type)) ?? "");
  return (
    value.isObjectExpression() &&
    value.get("properties").every((entry) => {
      const name = entry.isObjectProperty() ? propertyNameOf(entry.node) : undefined;
      return name === undefined
        ? needForContext(entry) === undefined
        : mayWiden(childOf(entry, "value"), declaredFieldOf(type, name, context.project), context);
    })
  );
}
