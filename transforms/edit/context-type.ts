import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { elementOf, isGenericElement, tagRootOf } from "../analysis/react/elements";
import { needForContext } from "../analysis/types/prop-types";
import { namesTypeUnknownAt } from "../analysis/types/type-names";
import type { Context } from "../plan/plan";
import {
  attributeHolding,
  attributeName,
  isCall,
  isDomElement,
  isStyleName,
  propertyNameOf,
  typeArgumentsOf,
} from "../syntax/nodes";
import type { SourceFile } from "../syntax/source-file";
import type { ImportEditor } from "./import-editor";
import { printNode, printString } from "./print";

/** Writes a type out, importing what it needs. */
export type SpellType = (imports: ImportEditor) => string;

export interface TypeOptions {
  /** Ways to type the value away from its place, best first. Undefined stands for "no annotation". */
  variants: (SpellType | undefined)[];
  /** The one to take with no compiler to ask, or null if none is sure enough. */
  unchecked: SpellType | undefined | null;
}

/** How `value`, which `place` stands for, keeps its contextual type when it is declared above `anchor`. */
export function typeOptionsFor(
  value: NodePath,
  place: NodePath,
  anchor: NodePath,
  context: Context,
): TypeOptions {
  const need = needForContext(value);
  const { spell, isGeneric = false, isStyle = false } = typeAt(place, anchor, context) ?? {};
  const namesInnerType = namesTypeUnknownAt(value, anchor);
  if (need === "parameters") {
    const isSure = spell && (isStyle || !isGeneric) && !namesInnerType;
    return { variants: [spell], unchecked: isSure ? spell : null };
  }
  const variants = spell ? [undefined, spell] : [undefined];
  const hasInnerTag = need && !spell && typeAt(place, place, context);
  if (hasInnerTag || namesInnerType) return { variants, unchecked: null };
  const isSafePlain = !need || (isStyle && widensOnlyLengths(value));
  return { variants, unchecked: isSafePlain || (isGeneric && !isStyle) ? undefined : spell };
}

/** In a style, `padding: 4` loses nothing by becoming a number, but `position: "absolute"` as a string does. */
function widensOnlyLengths(value: NodePath): boolean {
  if (!value.isObjectExpression()) return false;
  return value.get("properties").every((property) => {
    const isLength =
      property.isObjectProperty() &&
      property.get("value").isNumericLiteral() &&
      propertyNameOf(property.node) !== "fontWeight";
    return isLength || !needForContext(property);
  });
}

interface PlaceType {
  spell: SpellType;
  isGeneric: boolean;
  isStyle: boolean;
}

function typeAt(place: NodePath, anchor: NodePath, context: Context): PlaceType | undefined {
  const { file } = context;
  const { parent, key } = place;
  const parentPath = place.parentPath as NodePath;
  const outer = (path: NodePath): PlaceType | undefined => typeAt(path, anchor, context);
  const attribute = attributeHolding(place);
  if (attribute) return propType(attribute, anchor, context);
  if ((parent.type === "ConditionalExpression" && key !== "test") || parent.type === "LogicalExpression") {
    return outer(parentPath);
  }
  const declared = declaredTypeAt(place);
  if (declared) {
    const text = file.textOf(declared);
    return /^(?:const|any)$/.test(text) ? undefined : { spell: () => text, isGeneric: false, isStyle: false };
  }
  if (parentPath.isJSXSpreadAttribute()) {
    const props = propsType(parentPath.parentPath as NodePath<t.JSXOpeningElement>, anchor, context);
    return props && partOf(props, place, file);
  }
  if (parentPath.isSpreadElement() && parentPath.parent.type === "ObjectExpression") {
    const whole = outer(parentPath.parentPath);
    return whole && partOf(whole, place, file);
  }
  // The value of an enclosing `memo.key(value, deps)`.
  if (isCall(parent) && key === 0 && parent.arguments[1]?.type === "ArrayExpression") {
    return outer(parentPath);
  }
  if (parent.type === "ArrayExpression") {
    const array = outer(parentPath);
    if (!array || array.isStyle) return array;
    return { ...array, spell: (imports) => printIndexed(file, array.spell(imports), "number") };
  }
  const name = parent.type === "ObjectProperty" && key === "value" ? propertyNameOf(parent) : undefined;
  const object = name === undefined ? undefined : outer(parentPath.parentPath as NodePath);
  return object && propertyOf(object, name ?? "", file);
}

/** The type after `as`, on the variable that takes the value, or on the function that returns it. */
function declaredTypeAt(place: NodePath): t.Node | undefined {
  const { parent } = place;
  if (parent.type === "TSAsExpression" || parent.type === "TSSatisfiesExpression") {
    return parent.typeAnnotation;
  }
  const returned = parent.type === "ReturnStatement" ? place.getFunctionParent()?.node.returnType : undefined;
  const annotation =
    parent.type === "VariableDeclarator" && parent.id.type === "Identifier"
      ? parent.id.typeAnnotation
      : returned;
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}

/** For a spread object: the properties of `whole` that it names. */
function partOf(whole: PlaceType, call: NodePath, file: SourceFile): PlaceType | undefined {
  const value = isCall(call.node) ? call.node.arguments[0] : undefined;
  const names =
    value?.type === "ObjectExpression"
      ? value.properties.map((entry) => (entry.type === "SpreadElement" ? undefined : propertyNameOf(entry)))
      : [];
  if (names.length === 0 || names.includes(undefined)) return undefined;
  const keys = (): string =>
    printNode(file, (j) => j.tsUnionType(names.map((name) => j.tsLiteralType(j.stringLiteral(name ?? "")))));
  return { ...whole, spell: (imports) => printGeneric(file, "Pick", whole.spell(imports), keys()) };
}

function propsType(
  element: NodePath<t.JSXOpeningElement>,
  anchor: NodePath,
  context: Context,
): PlaceType | undefined {
  const { file } = context;
  const isDom = isDomElement(element.node);
  const root = tagRootOf(element.node) ?? "";
  if (!isDom && anchor.scope.getBinding(root) !== element.scope.getBinding(root)) return undefined;
  const typeArguments = typeArgumentsOf(element.node);
  const tag = file.textOf(element.node.name);
  const subject = (): string =>
    isDom
      ? printString(file, tag)
      : printNode(file, (j, verbatim) =>
          j.tsTypeQuery(verbatim(tag + (typeArguments ? file.textOf(typeArguments) : ""))),
        );
  return {
    spell: (imports) => printGeneric(file, imports.fromReact("ComponentProps", anchor, true), subject()),
    isGeneric: isGenericElement(element, context) === true,
    isStyle: false,
  };
}

function propType(
  attribute: NodePath<t.JSXAttribute>,
  anchor: NodePath,
  context: Context,
): PlaceType | undefined {
  const element = elementOf(attribute);
  const prop = attributeName(attribute.node);
  const props = propsType(element, anchor, context);
  if (!props || !isDomElement(element.node) || prop !== "style") {
    return props && propertyOf(props, prop, context.file);
  }
  return { ...props, isStyle: true, spell: (imports) => imports.fromReact("CSSProperties", anchor, true) };
}

function propertyOf(object: PlaceType, name: string, file: SourceFile): PlaceType {
  return {
    ...object,
    isStyle: isStyleName(name),
    spell: (imports) =>
      printGeneric(file, "NonNullable", printIndexed(file, object.spell(imports), printString(file, name))),
  };
}

function printIndexed(file: SourceFile, type: string, index: string): string {
  return printNode(file, (j, verbatim) =>
    j.tsIndexedAccessType(j.tsTypeReference(verbatim(type)), j.tsTypeReference(verbatim(index))),
  );
}

/** `Name<First, Second>`, where all are snippets. */
export function printGeneric(file: SourceFile, name: string, ...typeArguments: string[]): string {
  return printNode(file, (j, verbatim) =>
    j.tsTypeReference(
      verbatim(name),
      j.tsTypeParameterInstantiation(typeArguments.map((text) => j.tsTypeReference(verbatim(text)))),
    ),
  );
}

/** `Type | undefined`, where both are snippets. */
export function printUnion(file: SourceFile, type: string, other: string): string {
  return printNode(file, (j, verbatim) => {
    const first = j.tsTypeReference(verbatim(type));
    return j.tsUnionType([
      type.includes("=>") ? j.tsParenthesizedType(first) : first,
      j.tsTypeReference(verbatim(other)),
    ]);
  });
}
