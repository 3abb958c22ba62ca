/** The types that a person would write on a value that leaves its prop. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isTSTypeParameterInstantiation } from "@babel/types";
import { librariesAround } from "../../analysis/libraries/lookup";
import { reactExportAt } from "../../analysis/modules/imports";
import { type Definition, isDefinition } from "../../analysis/modules/resolver";
import { elementOf, isGenericElement } from "../../analysis/react/elements";
import { declaredFieldOf, declaredPropOf, declaredTypeOf } from "../../analysis/types/declared-type";
import { needForContext } from "../../analysis/types/prop-types";
import { type DeclaredField, type DeclaredType, kindOf } from "../../analysis/types/type-model";
import { printGeneric, printUnion, type SpellType } from "../../edit/context-type";
import type { Context } from "../../plan/plan";
import {
  attributeHolding,
  attributeName,
  isDomElement,
  propertyNameOf,
  typeArgumentsOf,
} from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { childOf, childrenOf, resultsOf, withChoices } from "../../syntax/tree";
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

type Signature = { file: Definition["file"]; node: t.TSFunctionType | t.TSMethodSignature };

function signatureOf(type: Pick<DeclaredField, "members"> | undefined): Signature | undefined {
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

const EVENTS: [RegExp, string][] = [
  [/^on(?:Click|DoubleClick|AuxClick|ContextMenu|Mouse[A-Z]\w*)$/, "MouseEvent"],
  [/^onKey(?:Down|Up|Press)$/, "KeyboardEvent"],
  [/^on(?:Focus|Blur)$/, "FocusEvent"],
  [/^onPointer[A-Z]\w*$/, "PointerEvent"],
  [/^onTouch[A-Z]\w*$/, "TouchEvent"],
  [/^on(?:Drag\w*|Drop)$/, "DragEvent"],
  [/^on(?:Copy|Cut|Paste)$/, "ClipboardEvent"],
  [/^onWheel$/, "WheelEvent"],
  [/^onScroll$/, "UIEvent"],
  [/^on(?:Submit|Reset|Input)$/, "FormEvent"],
  [/^on(?:Load|Error)$/, "SyntheticEvent"],
];

const ELEMENTS: Record<string, string> = {
  a: "Anchor",
  button: "Button",
  canvas: "Canvas",
  div: "Div",
  form: "Form",
  img: "Image",
  input: "Input",
  label: "Label",
  li: "LI",
  p: "Paragraph",
  select: "Select",
  span: "Span",
  table: "Table",
  td: "TableCell",
  textarea: "TextArea",
  th: "TableCell",
  tr: "TableRow",
  ul: "UList",
  video: "Video",
  article: "",
  aside: "",
  footer: "",
  header: "",
  main: "",
  nav: "",
  section: "",
};

function eventTypeOf(prop: string, tag: string, { anchor }: Site, { file }: Context): SpellType | undefined {
  const isChange = prop === "onChange" && /^(?:input|select|textarea)$/.test(tag);
  const event = isChange
    ? "ChangeEvent"
    : EVENTS.find(([names]) => names.test(prop.replace(/Capture$/, "")))?.[1];
  if (!event || !Object.hasOwn(ELEMENTS, tag)) return undefined;
  return (imports) =>
    printGeneric(file, imports.fromReact(event, anchor, true), `HTML${ELEMENTS[tag]}Element`);
}

/** What a ref callback is given. */
const nodeTypeOf = (tag: string, { file }: Context): SpellType | undefined =>
  Object.hasOwn(ELEMENTS, tag) ? () => printUnion(file, `HTML${ELEMENTS[tag]}Element`, "null") : undefined;

interface ShortTyping {
  annotation: Annotation;
  /** It repeats what the prop declares, so no compiler need be asked. */
  isSure: boolean;
}

/** An annotation for each parameter of a function, from its prop or else from what it does with them. */
export function parameterTypingOf(
  site: Site,
  prop: Prop | undefined,
  context: Context,
): ShortTyping | undefined {
  const { value, anchor } = site;
  if (
    !value.isFunction() ||
    !prop ||
    value.node.params.some(({ type }) => type === "RestElement" || type === "AssignmentPattern")
  ) {
    return undefined;
  }
  const parameters = childrenOf(value, "params");
  const typing = (spells: (SpellType | undefined)[], isSure: boolean): ShortTyping | undefined =>
    spells.length === parameters.length && spells.every((spell) => spell !== undefined)
      ? {
          annotation: {
            kind: "parameters",
            spell: (imports) => spells.map((spell) => spell(imports)),
          },
          isSure,
        }
      : undefined;
  if (prop.isDom) {
    const tag = context.file.textOf(prop.element.node.name);
    return typing(
      [prop.name === "ref" ? nodeTypeOf(tag, context) : eventTypeOf(prop.name, tag, site, context)],
      true,
    );
  }

  const signature = signatureOf(prop.declared);
  const declared =
    signature && parameters.map((_, index) => spellParameter(signature, index, anchor, context));
  const fromUse = (): (SpellType | undefined)[] =>
    parameters.map(
      (parameter, index) =>
        typeByUse(parameter, site, context) ??
        (index === 0 ? likelyTypeOf(parameter, prop, site, context) : undefined),
    );
  return (
    (declared &&
      typing(
        declared,
        (ignoresResult(prop) || !returnsLiteral(value)) && isGenericElement(prop.element, context) === false,
      )) ??
    typing(fromUse(), false)
  );
}

function spellParameter(
  { file, node }: Signature,
  index: number,
  anchor: NodePath,
  context: Context,
): SpellType | undefined {
  const parameter = node.parameters[index];
  const annotation = parameter?.type === "RestElement" ? undefined : parameter?.typeAnnotation;
  const spell =
    annotation?.type === "TSTypeAnnotation"
      ? spellType({ file, node: annotation.typeAnnotation }, anchor, context)
      : undefined;
  return spell && (parameter as t.Identifier).optional
    ? (imports) => printUnion(context.file, spell(imports), "undefined")
    : spell;
}

/** The type that `(name) => onRename(name)` hands its parameter to. */
function typeByUse(parameter: NodePath, { anchor, value }: Site, context: Context): SpellType | undefined {
  const binding = parameter.isIdentifier() ? value.scope.getOwnBinding(parameter.node.name) : undefined;
  const spells = referencesTo(binding).map(({ parentPath, listKey, key }): SpellType | undefined => {
    if (listKey !== "arguments" || !parentPath) return undefined;
    const signature = signatureOf(declaredTypeOf(childOf(parentPath, "callee"), context.project));
    return signature && spellParameter(signature, Number(key), anchor, context);
  });
  return spells.find((spell) => spell !== undefined);
}

/** A guess from the parameter's name or the tag's type argument, for TypeScript to judge. Most components hand on the event of an element. */
function likelyTypeOf(
  parameter: NodePath,
  { name, element }: Prop,
  site: Site,
  context: Context,
): SpellType | undefined {
  const own = parameter.isIdentifier() ? parameter.node.name : "";
  if (/^(?:open|checked|is[A-Z]\w*)$/.test(own)) return () => "boolean";
  if (/^(?:date|day)$/.test(own)) return () => printUnion(context.file, "Date", "undefined");
  if (!/^_?(?:e|ev|evt|event)$/.test(own)) {
    const typeArguments = typeArgumentsOf(element.node);
    const argument = isTSTypeParameterInstantiation(typeArguments) ? typeArguments.params[0] : undefined;
    return argument && (() => context.file.textOf(argument));
  }
  const native = site.anchor.scope.getBinding("Event") ? undefined : () => "Event";
  return eventTypeOf(name, name === "onChange" ? "input" : "section", site, context) ?? native;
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
const returnsLiteral = (value: NodePath): boolean =>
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
