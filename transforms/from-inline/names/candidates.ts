/** The names that a person might give each new constant, the best first. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { expressionsOf, type Guard } from "../../analysis/control-flow/guards";
import { type Access, asAccess, readsIn } from "../../analysis/deps/reads";
import { camelCase, capitalize } from "../../edit/names";
import {
  attributeHolding,
  attributeName,
  isCall,
  isHandlerName,
  isHookName,
  isMember,
  lastNameOf,
  propertyNameOf,
} from "../../syntax/nodes";
import { fileOf } from "../../syntax/source-file";
import { childOf, withChoices, withoutCasts } from "../../syntax/tree";
import { presentPathOf } from "../deps/optional-paths";
import type { Site } from "../site";
import { argumentOf, shownBy, subjectOf, wordOf } from "./subjects";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
/** These say too little without their owner. */
const VAGUE = /^(?:id|key|name|title|value|current|length|size|count|data|type|kind)$/;
const PERMISSION = /role|owner|admin|permission/i;

const join = (first: string | undefined, second: string): string[] =>
  first ? [camelCase(first) + capitalize(second)] : [];

const singular = (word: string): string => word.replace(/ies$/, "y").replace(/(?<!s)s$/, "");

/** `rivals` are the other values of the same key. */
export function namesForHook(site: Site, rivals: Site[]): string[] {
  const { key, value } = site;
  const isShared = rivals.length > 0;
  const isFunction = withoutCasts(value).isFunction();
  const word = (IDENTIFIER.test(key) ? key : camelCase(key) || "value").replace(isShared ? /\d+$/ : /^$/, "");
  const stem = isHookName(word) && !isFunction ? camelCase(word.slice(3)) || "value" : word;
  const { prop, element } = holderOf(site);
  const plain = isHookName(stem) ? [] : [stem];
  const isNew = (part: string | undefined): part is string =>
    part !== undefined && !stem.toLowerCase().includes(part.toLowerCase());
  const own = (isShared ? distinguish(site, rivals) : [element, subjectOf(value)]).filter(isNew);

  const isHandler = isFunction && (prop === undefined ? !/^(?:render|get)/.test(stem) : isHandlerName(prop));
  if (!isHandler) {
    const qualified = own.flatMap((qualifier) => join(qualifier, stem));
    const withProp = isNew(prop) && IDENTIFIER.test(prop) ? [stem + capitalize(prop)] : [];
    return isShared
      ? [...qualified, ...plain, ...withProp]
      : [
          ...plain,
          ...withProp,
          ...qualified.slice(0, Number(isNew(element))),
          ...join("memoized", stem),
          ...qualified,
        ];
  }
  const action = stem.replace(/^(?:on|handle)(?=[A-Z])/, "");
  const event = prop?.slice(2) ?? "";
  const hint = action === stem && element ? hintInKey(stem, element, event) : undefined;
  if (hint !== undefined) {
    const qualified = [hint, ...(isShared || hint ? own : [])].flatMap((word) =>
      join(word.endsWith(event) ? word.slice(0, -event.length) : word, event),
    );
    const inFull = isShared ? own.flatMap((word) => join(word, stem)) : [];
    return [...qualified, ...inFull, stem].flatMap((name) => join("handle", name));
  }
  // A key that is also a parameter, as in `memo.name((name) => …)`, names no action.
  const withEvent = prop && withoutCasts(value).scope.hasOwnBinding(stem) ? [action + prop.slice(2)] : [];
  const qualified = own.flatMap((qualifier) => join(qualifier, action));
  const handlers = (isShared ? [...qualified, action] : [...withEvent, action, ...qualified]).flatMap(
    (name) => join("handle", name),
  );
  return isShared ? [...handlers, ...plain] : [...plain, ...handlers];
}

/** `save` for `saveButtonClick`, and "" for `buttonClick`: keys that `wrap-props` makes up, and that name no action. */
function hintInKey(key: string, element: string, event: string): string | undefined {
  const ending = camelCase(element, event).toLowerCase();
  return key.toLowerCase().endsWith(ending) ? key.slice(0, -ending.length) : undefined;
}

function holderOf({ places: [place] }: Site): { prop?: string; element?: string } {
  const attribute = attributeHolding(withChoices(place));
  return attribute
    ? {
        prop: attributeName(attribute.node),
        element: lastNameOf((attribute.parent as t.JSXOpeningElement).name),
      }
    : {};
}

/** The words that fit this value of a key and none of the others. */
function distinguish(site: Site, rivals: Site[]): (string | undefined)[] {
  const traits: ((one: Site) => string | undefined)[] = [
    ({ guards }) => branchNameOf(guards.at(-1))?.replace(/^default$/, "") || undefined,
    (one) => holderOf(one).element,
    ({ value }) => (withoutCasts(value).isFunction() ? subjectOf(value) : undefined),
    ({ places: [place] }) => shownBy(place),
    ({ value }) => argumentOf(value),
    ({ value }) => parameterNameOf(value),
    ({ guards }) => branchNameOf(guards.at(-1)),
    ({ value }) => subjectOf(value),
  ];
  return traits.flatMap((trait) =>
    rivals.some((rival) => trait(rival) === trait(site)) ? [] : [trait(site)],
  );
}

/** `email` for `(email) => …`. */
function parameterNameOf(value: NodePath): string | undefined {
  const fn = withoutCasts(value);
  const name = fn.isFunction() ? wordOf(fn.node.params[0]) : undefined;
  return name !== undefined && name.length > 2 && !/^(?:event|evt|value|val|next)$/.test(name)
    ? name
    : undefined;
}

/** `compact` for the branch under `compact`, `done` for `status === "done"`, and `default` for what is left. */
function branchNameOf(guard: Guard | undefined): string | undefined {
  if (guard?.kind === "case") return guard.holds ? wordOf(guard.labels[0]?.node) : "default";
  if (guard?.kind !== "test") return undefined;
  const { node } = guard.at;
  if (node.type === "BinaryExpression") {
    if (!/^[!=]=/.test(node.operator)) return guard.holds ? undefined : "default";
    return node.operator.startsWith("=") === guard.holds ? wordOf(node.right) : "default";
  }
  return guard.holds ? wordOf(node)?.replace(/^(?:is|has|show)(?=[A-Z])/, "") : "default";
}

/** For part of a value. `use` is a place where the value reads it. */
export function namesForRead(code: NodePath, use: NodePath | undefined): string[] {
  const property =
    use?.parentPath?.isObjectProperty() && use.key === "value"
      ? propertyNameOf(use.parentPath.node)
      : undefined;
  const own = namesForExpression(withoutCasts(code));
  const isFitting =
    property !== undefined &&
    IDENTIFIER.test(property) &&
    (asAccess(code)?.properties.at(-1) ?? property) === property;
  const candidates = isFitting ? [property, ...own, ...join(readsIn(code)[0]?.name, property)] : own;
  return use?.isJSX() ? candidates.map(capitalize) : candidates;
}

function namesForExpression(code: NodePath): string[] {
  const path = asAccess(code);
  const { node } = code;
  if (path) return namesForPath([path.name, ...path.properties]);
  if (isMember(node)) {
    const [owner = "item"] = namesForExpression(withoutCasts(childOf(code, "object")));
    const name = propertyNameOf(node);
    const item = singular(owner);
    return name === undefined
      ? [...(item === owner ? [] : [item]), ...join("current", item), `${owner}Entry`]
      : namesForPath([owner, camelCase(name)]);
  }
  const reads = readsIn(code).filter(({ binding }) => binding);
  if (!isCall(node)) return namesForPath([reads.at(-1)?.properties.at(-1) ?? reads[0]?.name ?? "value"]);
  const verb = lastNameOf(node.callee) ?? "value";
  if (/^(?:stringify|join|toString)$/.test(verb)) return [`${reads[0]?.name ?? "deps"}Key`];
  return [camelCase(verb.replace(/^(?:get|to)(?=[A-Z])/, "")), `${verb}Result`];
}

/** `color` for `user.color`, but `userId` for `user.id`. */
export function namesForPath(names: string[]): string[] {
  const last = names.at(-1) ?? "value";
  const owners = names.slice(0, -1).filter((name) => !/^(?:props|rest|data|current)$/.test(name));
  const qualified = [
    ...join(owners.at(-1), last),
    ...(owners.length > 1 ? join(camelCase(...owners), last) : []),
  ];
  const fallbacks = ["current", "active"].flatMap((word) => (last.startsWith(word) ? [] : join(word, last)));
  if (names.length === 1) return fallbacks.toReversed();
  if (/^props$|Props$|^rest$/.test(names[0] ?? "") && names.length === 2) return [last, `${last}Prop`];
  if (last === "length") {
    return [...owners.slice(-1).map((owner) => `${singular(owner)}Count`), ...qualified, ...fallbacks];
  }
  return VAGUE.test(last) && names.at(-2) !== "data"
    ? [...qualified, last, ...fallbacks]
    : [last, ...qualified, ...fallbacks];
}

/** For a test, such as `userIsAdmin` for `isAdmin(user)` and `canEdit` for `can(user, "edit")`. */
export function namesForTest(test: NodePath): string[] {
  const { node } = test;
  if (!isCall(node)) return ["isMatch", "isApplicable"];
  const verb = lastNameOf(node.callee) ?? "";
  const question = /^(?:is|has|can|may|should)(?![a-z])/.exec(verb)?.[0];
  const literal = wordOf(node.arguments.find(({ type }) => type === "StringLiteral"));
  return [
    ...(literal ? join(question ?? "has", literal) : []),
    ...(question ? [verb, ...join(node.arguments.map(lastNameOf).find(Boolean), verb)] : []),
    "hasMatch",
    "isMatch",
  ];
}

/** For the condition that several guards make together, or one guard that the deps cannot list. */
export function namesForCondition(guards: Guard[]): string[] {
  const last = guards.at(-1);
  const own = last ? namesForGuard(last, guards.length === 1) : [];
  const isPermission = guards
    .flatMap(expressionsOf)
    .some((test) => PERMISSION.test(fileOf(test).textOf(test)));
  return [
    ...(isPermission ? ["isAllowed"] : []),
    ...own,
    "isReady",
    "isShown",
    "isActive",
    "isAvailable",
    "canRender",
  ];
}

/** `isDone` for `status === "done"`, `hasUser` for `user`, and `hasItems` for `items.length > 0`. */
function namesForGuard(guard: Guard, isAlone: boolean): string[] {
  const present = presentPathOf(guard) ?? countedPathOf(guard);
  if (!present) {
    const branch = branchNameOf(guard);
    return branch && branch !== "default" && !isCall(guard.at.node) ? join("is", branch) : [];
  }
  const word = [present.name, ...present.properties].findLast((name) => name !== "length") ?? "items";
  const stem = word.replace(/^(?:is|has|show)(?=[A-Z])/, "");
  const isAdjective = /^(?:is|show|can)[A-Z]|(?:ed|ing|ble|open|ready)$/.test(word);
  return isAdjective ? (isAlone ? join("is", stem) : []) : join("has", stem);
}

function countedPathOf(guard: Guard): Access | undefined {
  if (guard.kind !== "test" || !guard.at.isBinaryExpression()) return undefined;
  const path = asAccess(childOf(guard.at, "left"));
  const hasSome = /^(?:!=|>)/.test(guard.at.node.operator) === guard.holds;
  return hasSome && path?.properties.at(-1) === "length" ? path : undefined;
}

/** For a variable that several branches declare. */
export const namesForBranch = (name: string, guards: Guard[]): string[] =>
  join(branchNameOf(guards.at(-1)), name);

/** For an object whose `.current` is read: `inputRef` for `props.input`. */
export const namesForRef = (owner: NodePath): string[] =>
  [lastNameOf(owner.node) ?? "", ...namesForRead(owner, undefined)].map((candidate) =>
    /^ref$|Ref$/.test(candidate) ? candidate : `${candidate}Ref`,
  );
