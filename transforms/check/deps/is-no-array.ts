import type { NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { valuesOf } from "../../analysis/deps/bound-values";
import { type Access, accessFrom, asAccess, readsIn } from "../../analysis/deps/reads";
import { reactCallName } from "../../analysis/modules/imports";
import { givesPrimitive } from "../../analysis/stability/pure-calls";
import { startsWith } from "../../syntax/collections";
import { argumentsOf, type Call, isCall } from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { outcomesOf, withCasts } from "../../syntax/tree";

const NAME_OF_LIST = /(?:[^su]s|list|array|key|path|tuple)$/i;

/** Whether the second argument of a call is something else than a list of deps. */
export function isNoArray(deps: NodePath, value: NodePath): boolean {
  if (deps.isSpreadElement()) return false;
  const isOneOfSeveral = deps.inList && (deps.container as t.Node[]).length > 2;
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
      givesPrimitive(code as NodePath<Call>) || /^use(?:Callback|Ref|Id)$/.test(reactCallName(code) ?? "")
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
  const { binding, name, properties } = access;
  const declared =
    binding && properties.length === 0
      ? valuesOf(binding).flatMap(({ from, properties: taken }) =>
          typeof from === "string" ? [] : (startingValueOf(from, taken) ?? []),
        )
      : [];
  if (declared.some(({ node }) => t.isArrayExpression(node))) return false;
  if (declared.length > 0 && declared.every(buildsNoArray)) return true;

  const uses = referencesTo(binding)
    .map((use) => accessFrom(use))
    .filter((use) => startsWith(use.properties, properties));
  const fieldOf = (use: Access): string | undefined => use.properties[properties.length];
  if (
    uses.some((use) =>
      fieldOf(use) === undefined ? use.use === "call" : !((fieldOf(use) as string) in Array.prototype),
    )
  ) {
    return true;
  }
  // `memo.save(() => save(id), id)`: the value's own variable, with no sign that it is a list.
  const isOpened = (use: Access): boolean =>
    fieldOf(use) !== undefined || withCasts(use.end).key === "object" || t.isSpreadElement(use.end.parent);
  const isRead = readsIn(value).some(
    (read) => read.binding === binding && startsWith(read.properties, properties),
  );
  return isRead && !uses.some(isOpened) && !NAME_OF_LIST.test(properties.at(-1) ?? name);
}

/** State is taken to stay the kind of thing that it starts as, unless it starts as nothing. */
function startingValueOf(from: NodePath, properties: string[]): NodePath | undefined {
  if (properties.length === 0) return from;
  const isState = properties.join() === "0" && reactCallName(from) === "useState";
  const [initial] = isState ? argumentsOf(from as NodePath<Call>) : [];
  return initial &&
    !t.isFunction(initial.node) &&
    !t.isNullLiteral(initial.node) &&
    !t.isIdentifier(initial.node)
    ? initial
    : undefined;
}
