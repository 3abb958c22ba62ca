/** Annotations for the parameters of a function that leaves its prop. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isTSTypeParameterInstantiation } from "@babel/types";
import { isGenericElement } from "../../analysis/react/elements";
import { declaredTypeOf } from "../../analysis/types/declared-type";
import { printUnion, type SpellType } from "../../edit/context-type";
import { printString } from "../../edit/print";
import type { Context } from "../../plan/plan";
import { typeArgumentsOf } from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { childOf, childrenOf } from "../../syntax/tree";
import type { Site } from "../site";
import {
  ignoresResult,
  type Prop,
  returnsLiteral,
  type ShortTyping,
  type Signature,
  signatureOf,
} from "./annotations";
import { eventTypeOf, likelyTagOf, nodeTypeOf } from "./dom-types";
import { spellType } from "./spell-type";

/** What the prop declares, or else guesses for TypeScript to judge, the likeliest first. */
export function parameterTypingsOf(site: Site, prop: Prop | undefined, context: Context): ShortTyping[] {
  const { value, anchor } = site;
  const parameters = value.isFunction() ? childrenOf(value, "params") : [];
  if (
    !prop ||
    parameters.length === 0 ||
    parameters.some((one) => one.isRestElement() || one.isAssignmentPattern())
  ) {
    return [];
  }
  const typing = (spells: (SpellType | undefined)[], isSure: boolean): ShortTyping[] =>
    spells.length === parameters.length && spells.every((spell) => spell !== undefined)
      ? [
          {
            annotation: {
              kind: "parameters",
              spell: (imports) => spells.map((spell) => spell(imports)),
              isGuess: !isSure,
            },
            isSure,
          },
        ]
      : [];
  if (prop.isDom) {
    const tag = context.file.textOf(prop.element.node.name);
    return typing(
      [prop.name === "ref" ? nodeTypeOf(tag, context) : eventTypeOf(prop.name, tag, site, context)],
      true,
    );
  }

  const signature = signatureOf(prop.declared);
  const isSure =
    (ignoresResult(prop) || !returnsLiteral(value)) && isGenericElement(prop.element, context) === false;
  const declared = signature
    ? typing(
        parameters.map((_, index) => spellParameter(signature, index, anchor, context)),
        isSure,
      )
    : [];
  if (declared.length > 0) return declared;
  const [first, ...others] = parameters.map((parameter) => typeByUse(parameter, site, context));
  return [first, ...likelyTypesOf(parameters[0] as NodePath, prop, site, context)].flatMap((guess) =>
    typing([guess, ...others], false),
  );
}

/**
 * What TypeScript is shown in the place of `name` while it judges a guess. A prop that is declared as a method accepts
 * a narrower parameter, and any prop a wider one. This compiles only if each has the very type that the prop gives it.
 */
export function printSameTypeProbe(name: string, types: string[]): string {
  const parameters = types.map((_, index) => `$${index}`).join(", ");
  const refills = types.map((type, index) => `$${index} = null as unknown as ${type};`).join(" ");
  return `((${parameters}) => { const $result = ${name}(${parameters}); ${refills} return $result; })`;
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

/** Guesses from the parameter's name, the prop's, or the tag's type argument. Most components hand on the event of an element. */
function likelyTypesOf(
  parameter: NodePath,
  { name, element }: Prop,
  site: Site,
  context: Context,
): (SpellType | undefined)[] {
  const { file } = context;
  const own = parameter.isIdentifier() ? parameter.node.name : "";
  const plain = (...types: string[]): SpellType[] => types.map((type) => () => type);
  if (name === "onCheckedChange") {
    return plain("boolean", printUnion(file, "boolean", printString(file, "indeterminate")));
  }
  if (name === "onOpenChange" || /^(?:open|checked|is[A-Z]\w*)$/.test(own)) return plain("boolean");
  if (/^(?:date|day)$/.test(own)) return plain(printUnion(file, "Date", "undefined"));
  if (/^_?(?:e|ev|evt|event)$/.test(own)) {
    const ofElement = eventTypeOf(name, likelyTagOf(file.textOf(element.node.name), name), site, context);
    const ofAnyElement = eventTypeOf(name, "section", site, context);
    return ofElement
      ? [ofElement, ofAnyElement]
      : site.anchor.scope.getBinding("Event")
        ? []
        : plain("Event");
  }
  const typeArguments = typeArgumentsOf(element.node);
  const argument = isTSTypeParameterInstantiation(typeArguments) ? typeArguments.params[0] : undefined;
  if (argument) return plain(file.textOf(argument));
  return name.endsWith("Change") ? plain("string", "string[]") : [];
}
