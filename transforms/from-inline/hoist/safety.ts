/** Whether code may run while some of its guards fail: it must throw nothing, run no getter and do no real work. */
import type { NodePath } from "@babel/traverse";
import { isBinaryExpression, isLoop } from "@babel/types";
import { expressionsOf, type Guard, guardsOf } from "../../analysis/control-flow/guards";
import { definedAt, hasOtherThrowingOperation } from "../../analysis/control-flow/null-safety";
import { runsOncePerRender } from "../../analysis/control-flow/repetition";
import { type Access, accessFrom, asAccess, eagerReadsIn } from "../../analysis/deps/reads";
import { isFreshObject } from "../../analysis/deps/variables";
import { keepsItsContent } from "../../analysis/stability/trust";
import { type Effect, effectsOf, effectsOfCalling } from "../../analysis/values/effects";
import { cheapCallAt, isConstantGlobal } from "../../analysis/values/signatures";
import { functionBehind } from "../../analysis/values/sources";
import type { Context } from "../../plan/plan";
import { startsWith } from "../../syntax/collections";
import {
  type Call,
  calleeOf,
  formSelectedBy,
  isCall,
  isMember,
  isOptionalStep,
  propertyNameOf,
} from "../../syntax/nodes";
import { contains, endOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { childOf, containsOwn, defersCode, findPaths, withCasts, withoutCasts } from "../../syntax/tree";
import type { Hoisting } from "../decided";
import type { Declaration } from "../declarations";
import { narrowsOneOf, provesPresent } from "../guard/narrowing";
import { guardsPassed, isAmong } from "../site";
import { isEmptyCollection, isTextCall, isWrapperCall } from "../types/results";
import { hasPlainFields, mayBeGetter } from "./plain-fields";
import { isPresentByType } from "./present-by-type";

/** The fewest of `guards` that `code` needs: none, those that are about its inputs, or all. `required` are among them. */
export function guardsNeededBy(
  isSafeUnder: (held: Guard[]) => boolean,
  code: NodePath,
  guards: Guard[],
  required: Guard[],
  hoisting: Hoisting,
  least: "related" | "required" = "related",
): Guard[] {
  if (guards.length === 0 || (required.length === 0 && isSafeUnder([]))) return [];
  const reads = eagerReadsIn(code);
  const ofInputs = [...hoisting.decided.inputsOf(code), ...(hoisting.named?.values() ?? [])].flatMap(
    ({ validUnder }) => validUnder,
  );
  const related =
    least === "required"
      ? required
      : guards.filter(
          (guard) =>
            isAmong(guard, [...required, ...ofInputs]) || narrowsOneOf(guard, reads, hoisting.context),
        );
  const standsAlone = (guard: Guard, index: number): boolean =>
    guards.indexOf(guard) === index ||
    expressionsOf(guard).every((test) => isSafeToEvaluate(test, related.slice(0, index), hoisting));
  return related.every(standsAlone) && isSafeUnder(related) ? related : guards;
}

export function isSafeToEvaluate(code: NodePath, held: Guard[], hoisting: Hoisting): boolean {
  const { decided, named } = hoisting;
  const replaced = [...(named?.keys() ?? []), ...decided.hookPlacesIn(code)];
  // `a instanceof B` throws without a `B`.
  if (containsOwn(code.node, (node) => isBinaryExpression(node, { operator: "instanceof" }))) return false;
  return effectsOf(code).every(
    (effect) =>
      replaced.some((part) => contains(part, effect.at)) ||
      isSafeEffect(effect, [...held, ...guardsOf(effect.at, code)], hoisting),
  );
}

function isSafeEffect(effect: Effect, held: Guard[], hoisting: Hoisting): boolean {
  const { at } = effect;
  switch (effect.kind) {
    case "variable":
      return !isHostGlobal(effect.access);
    case "element":
      return eagerReadsIn(childOf(at, "name")).every(
        ({ binding }) => binding?.scope.path.isProgram() !== false,
      );
    case "coerce":
      return !hasOtherThrowingOperation(at);
    case "open":
      // Spreading into an object throws nothing, but runs every getter.
      if (/Spread/.test(at.type)) return keepsItsContent(effect.object, hoisting.context);
      return isMember(at.node) && canRead(effect.object, propertyNameOf(at.node), held, hoisting);
    case "iterate":
      return isSurelyThere(effect.object, held, hoisting) && hasPlainFields(effect.object, hoisting.context);
    case "call":
      return isCall(at.node) ? isSafeCall(at as NodePath<Call>, held, hoisting) : isEmptyCollection(at);
    default:
      return false;
  }
}

/** Behind `typeof window !== "undefined"`, even the name may not exist. */
const isHostGlobal = ({ binding, name, steps: [variable] }: Access): boolean =>
  !binding &&
  !variable?.parentPath?.isUnaryExpression({ operator: "typeof" }) &&
  (!isConstantGlobal(name) || /^(?:process$|Intl|URL|__)/.test(name));

/** The constant or hook that will stand for an expression. */
function declarationBehind(expression: NodePath, { decided, named }: Hoisting): Declaration | undefined {
  const path = withoutCasts(expression);
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  return named?.get(path) ?? decided.hooks.get(path.node) ?? (binding && decided.variables.get(binding));
}

function mayBePlaceholder(expression: NodePath, held: Guard[], hoisting: Hoisting): boolean {
  return declarationBehind(expression, hoisting)?.validUnder.some((guard) => !isAmong(guard, held)) === true;
}

const isSurelyThere = (object: NodePath, held: Guard[], hoisting: Hoisting): boolean =>
  !mayBePlaceholder(object, held, hoisting) && isPresentByType(object, held, hoisting);

/** Whether `owner.name` may be read. */
export function canRead(
  owner: NodePath,
  name: string | undefined,
  held: Guard[],
  hoisting: Hoisting,
): boolean {
  const { context, anchor, component } = hoisting;
  const access = asAccess(owner);
  if (mayBePlaceholder(owner, held, hoisting)) return false;
  if (access && !access.binding && access.properties.length === 0) return true;
  if (
    access &&
    name !== undefined &&
    isReadAnyway({ ...access, properties: [...access.properties, name] }, held, hoisting)
  ) {
    return true;
  }
  const isPresent =
    isOptionalStep(withCasts(owner).parentPath ?? undefined) ||
    isFreshObject(owner) ||
    isPresentByType(owner, held, hoisting) ||
    (access !== undefined &&
      (held.some((guard) => provesPresent(guard, access)) ||
        definedAt(anchor, component)(access.binding, access.properties)));
  return isPresent && !mayBeGetter(owner, name, context);
}

/** Whether the render reads the path by the anchor's end, with no further guard. */
function isReadAnyway({ binding, properties }: Access, held: Guard[], hoisting: Hoisting): boolean {
  const { anchor, component } = hoisting;
  const atAnchor = guardsOf(anchor, component.path);
  return (
    binding?.constant === true &&
    referencesTo(binding).some((use) => {
      if (!use.isIdentifier() || !contains(component.path, use) || endOf(use) > endOf(anchor)) return false;
      const other = accessFrom(use);
      return (
        startsWith(other.properties, properties) &&
        !other.steps
          .slice(1, properties.length + 1)
          .some(({ node }) => node.type === "OptionalMemberExpression") &&
        runsOncePerRender(use, component) &&
        !use.find(({ node }) => hoisting.decided.calls.has(node)) &&
        guardsOf(use, component.path).every((guard) => isAmong(guard, [...atAnchor, ...held]))
      );
    })
  );
}

function isSafeCall(call: NodePath<Call>, held: Guard[], hoisting: Hoisting): boolean {
  const { context, decided } = hoisting;
  const callee = calleeOf(call);
  const access = asAccess(callee);
  // What the factory of a lazy call does is not among the effects of the code around it.
  if (decided.unwrapped.has(call.node)) return formSelectedBy(callee.node) !== "lazy";
  if (cheapCallAt(call)?.reads === "nothing") {
    if (access && !access.binding) return true;
    return isMember(callee.node) && isSurelyThere(childOf(callee, "object"), held, hoisting);
  }
  // A missing translation is reported, so a key that is made of a placeholder must not be looked up.
  const takesPlaceholder = findPaths(
    call,
    () => true,
    (node) => !defersCode(node),
  ).some((part) => mayBePlaceholder(withCasts(part), held, hoisting));
  const isGuarded = guardsPassed(call, hoisting).some(
    (guard) => !isAmong(guard, held) && narrowsOneOf(guard, eagerReadsIn(call), context),
  );
  if (takesPlaceholder || isGuarded) return false;
  return isTextCall(call, context) || isWrapperCall(call, context) || onlyBuilds(callee, context);
}

/** A function of the project that puts its arguments into literals and closures, and does nothing else. */
function onlyBuilds(callee: NodePath, { project }: Context): boolean {
  const definition = functionBehind(callee, project);
  if (!definition || definition.getFunctionParent() || definition.node.async) return false;
  const isHarmless = (effect: Effect): boolean =>
    effect.kind === "variable"
      ? !isHostGlobal(effect.access)
      : effect.kind === "element" || effect.kind === "coerce" || isEmptyCollection(effect.at);
  return (
    effectsOfCalling(definition).every(isHarmless) &&
    !containsOwn(definition.node.body, (node) => node.type === "ThrowStatement" || isLoop(node))
  );
}
