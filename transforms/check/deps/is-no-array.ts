import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { valuesOf } from "../../analysis/values/bound-values";
import { type Access, accessFrom, asAccess } from "../../analysis/deps/reads";
import { reactCallName } from "../../analysis/modules/imports";
import { cheapCallAt } from "../../analysis/values/signatures";
import { startsWith } from "../../syntax/collections";
import { argumentsOf, type Call, isCall } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { outcomesOf, withCasts } from "../../syntax/tree";

const NAME_OF_LIST = /(?:[^su]s|list|array|key|path|tuple)$/i;

/** Whether the second argument of a call is something else than a list of deps. */
export function isNoArray(deps: NodePath, value: NodePath, isOneOfSeveral: boolean): boolean {
  if (deps.isSpreadElement()) return false;
  if (isOneOfSeveral && !t.isArrayExpression(deps.node)) return true;
  return outcomesOf(deps).some((outcome) => {
    const access = asAccess(outcome);
    return access?.binding ? holdsNoArray(access, value) : buildsNoArray(outcome);
  });
}

function buildsNoArray(code: NodePath): boolean {
  const { node } = code;
  if (isCall(node)) {
    return (
      cheapCallAt(code)?.returns === "primitive" || /^use(?:Callback|Ref|Id)$/.test(reactCallName(code) ?? "")
    );
  }
  return (
    t.isLiteral(node) ||
    t.isFunction(node) ||
    /^(?:Object|Binary|Unary)Expression$/.test(node.type) ||
    t.isIdentifier(node, { name: "undefined" })
  );
}

function holdsNoArray(access: Access, value: NodePath): boolean {
  const declared = declaredValuesOf(access);
  if (declared.some(({ node }) => t.isArrayExpression(node))) return false;
  if (declared.length > 0 && declared.every(buildsNoArray)) return true;

  const uses = usesOf(access);
  if (uses.some(contradictsArray)) return true;
  // `memo.save(() => save(id), id)`: the value's own variable, with no sign that it is a list.
  const isReadByValue = uses.some(({ end }) => contains(value, end));
  return isReadByValue && !uses.some(isOpened) && !NAME_OF_LIST.test(access.properties.at(-1) ?? access.name);
}

function declaredValuesOf({ binding, properties }: Access): NodePath[] {
  const values = binding && properties.length === 0 ? valuesOf(binding) : [];
  return values.flatMap(({ from, properties: taken, isParameter }) => {
    if (from === "unknown" || isParameter) return [];
    return taken.length === 0 ? from : taken.join() === "0" ? initialStateOf(from) : [];
  });
}

/** State is taken to stay the kind of thing that it starts as, if a literal shows that. */
function initialStateOf(call: NodePath): NodePath[] {
  const given = reactCallName(call) === "useState" ? argumentsOf(call as NodePath<Call>) : [];
  return given.filter(({ node }) => !t.isFunction(node) && !t.isNullLiteral(node) && !t.isIdentifier(node));
}

/** Wherever the path is used, with only the properties that are taken from it there. */
function usesOf({ binding, properties }: Access): Access[] {
  return referencesTo(binding)
    .map((use) => accessFrom(use))
    .filter((use) => startsWith(use.properties, properties))
    .map((use) => ({ ...use, properties: use.properties.slice(properties.length) }));
}

function contradictsArray({ properties: [field], use }: Access): boolean {
  return field === undefined ? use === "call" : !(field in Array.prototype);
}

function isOpened({ properties, end }: Access): boolean {
  return properties.length > 0 || withCasts(end).key === "object" || t.isSpreadElement(end.parent);
}
