/** The names that a person might give each new constant, the best first. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { expressionsOf, type Guard } from "../../analysis/control-flow/guards";
import { isNullish } from "../../analysis/control-flow/null-safety";
import { asAccess, readsIn } from "../../analysis/deps/reads";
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
import { childOf, findPaths, withChoices, withoutCasts } from "../../syntax/tree";
import type { Site } from "../site";

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
/** These say too little without their owner. */
const VAGUE = /^(?:id|key|name|title|value|current|length|size|count|data|type|kind)$/;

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
  const event = prop?.slice(2);
  const withEvent = isNew(event) && action === stem && namesParameter(value, stem) ? [action + event] : [];
  const qualified = own.flatMap((qualifier) => join(qualifier, action));
  const handlers = (isShared ? [...qualified, action] : [...withEvent, action, ...qualified]).flatMap(
    (name) => join("handle", name),
  );
  return isShared ? [...handlers, ...plain] : [...plain, ...handlers];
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
    (one) => labelOf(one.places[0]),
    ({ value }) => wordOf(findPaths(value, ({ type }) => type === "StringLiteral")[0]?.node),
    ({ value }) => parameterNameOf(value),
    ({ guards }) => branchNameOf(guards.at(-1)),
    ({ value }) => subjectOf(value),
    ({ value }) => readsIn(value).at(-1)?.name,
  ];
  return traits.flatMap((trait) =>
    rivals.some((rival) => trait(rival) === trait(site)) ? [] : [trait(site)],
  );
}

/** The `name` or `label` of the element that takes a value. */
function labelOf(place: NodePath): string | undefined {
  const { attributes = [] } = (attributeHolding(withChoices(place))?.parent ??
    {}) as Partial<t.JSXOpeningElement>;
  const label = attributes.find(
    (one) =>
      one.type === "JSXAttribute" &&
      /^(?:name|id|label|title|className)$/.test(attributeName(one)) &&
      one.value?.type === "StringLiteral",
  );
  return wordOf((label as t.JSXAttribute | undefined)?.value ?? undefined);
}

/** `email` for `(email) => …`. */
function parameterNameOf(value: NodePath): string | undefined {
  const fn = withoutCasts(value);
  const name = fn.isFunction() ? wordOf(fn.node.params[0]) : undefined;
  return name !== undefined && name.length > 2 && !/^(?:event|evt|value|val|next)$/.test(name)
    ? name
    : undefined;
}

const namesParameter = (value: NodePath, name: string): boolean =>
  withoutCasts(value).scope.hasOwnBinding(name);

/** `compact` for the branch under `compact`, `done` for `status === "done"`, and `default` for what is left. */
function branchNameOf(guard: Guard | undefined): string | undefined {
  if (guard?.kind === "case") return guard.holds ? wordOf(guard.labels[0]?.node) : "default";
  if (guard?.kind !== "test") return undefined;
  const { node } = guard.at;
  if (node.type === "BinaryExpression") {
    return /^===?$/.test(node.operator) === guard.holds && /^[!=]=/.test(node.operator)
      ? wordOf(node.right)
      : guard.holds && !/^[!=]=/.test(node.operator)
        ? undefined
        : "default";
  }
  return guard.holds ? wordOf(node)?.replace(/^(?:is|has|show)(?=[A-Z])/, "") : "default";
}

function wordOf(node: t.Node | undefined): string | undefined {
  if (!node || isNullish(node)) return undefined;
  const word = node.type === "StringLiteral" ? node.value : lastNameOf(isCall(node) ? node.callee : node);
  return word !== undefined && word.length <= 24 ? camelCase(word) || undefined : undefined;
}

/** What tells a value from others of its key: its first property, or what it calls. */
function subjectOf(value: NodePath): string | undefined {
  const { node } = withoutCasts(value);
  const first =
    node.type === "ObjectExpression"
      ? node.properties.find(({ type }) => type === "ObjectProperty")
      : undefined;
  return first ? propertyNameOf(first as t.ObjectProperty) : readsIn(value)[0]?.name;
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
  const [first] = readsIn(code).filter(
    ({ binding, use, properties }) => binding && (use !== "call" || properties.length > 0),
  );
  const subject = first && [first.name, ...first.properties].at(first.use === "call" ? -2 : -1);
  if (!isCall(node)) {
    return [
      ...namesForPath([readsIn(code).at(-1)?.properties.at(-1) ?? subject ?? "value"]),
      ...join(subject, "value"),
    ];
  }
  const verb = lastNameOf(node.callee) ?? "value";
  if (/^(?:stringify|join|toString)$/.test(verb)) return [`${subject ?? "deps"}Key`];
  const noun = /^(?:get|to|compute|read)(?=[A-Z])/.test(verb)
    ? camelCase(verb.replace(/^[a-z]+/, ""))
    : undefined;
  return noun ? [noun, ...join(subject, noun)] : [...join(subject, verb), `${verb}Result`];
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
  const verb = lastNameOf(node.callee) ?? "is";
  const literal = wordOf(node.arguments.find(({ type }) => type === "StringLiteral"));
  const argument = node.arguments.map(lastNameOf).find(Boolean);
  const receiver = isMember(node.callee) ? lastNameOf(node.callee.object) : undefined;
  const isQuestion = /^(?:is|has|can|may|should)(?![a-z])/.test(verb);
  const subject = receiver && !/^\p{Lu}/u.test(receiver) ? receiver : argument;
  const question = isQuestion
    ? [
        ...(literal ? join(/^[a-z]+/.exec(verb)?.[0], literal) : []),
        ...(receiver ? [verb] : []),
        ...join(subject, verb),
      ]
    : [];
  return [
    ...question,
    ...join("has", literal ?? (receiver ? argument : undefined) ?? "match"),
    ...join(subject, verb),
    "isMatch",
  ];
}

/** For the condition that several guards make together, or one guard that the deps cannot list. */
export function namesForCondition(guards: Guard[]): string[] {
  const words = guards
    .flatMap(expressionsOf)
    .flatMap(readsIn)
    .flatMap(({ name, properties }) => [name, ...properties]);
  const isPermission = words.some((word) => /role|owner|admin|permission|^can(?![a-z])/i.test(word));
  const last = guards.at(-1);
  return [
    ...(isPermission ? ["isAllowed"] : []),
    ...(last ? namesForGuard(last, guards.length === 1) : []),
    "isReady",
    "isShown",
    "isActive",
    "isAvailable",
    "canRender",
  ];
}

function namesForGuard(guard: Guard, isAlone: boolean): string[] {
  const branch = branchNameOf(guard);
  const ofBranch = branch && branch !== "default" ? join("is", branch) : [];
  if (guard.kind !== "test") return ofBranch;
  const {
    at: { node },
    holds,
  } = guard;
  if (node.type === "BinaryExpression") {
    if (node.operator === "instanceof") return holds ? join("is", wordOf(node.right) ?? "instance") : [];
    if (node.operator === "in") return holds ? join("has", wordOf(node.left) ?? "field") : [];
    const isPresence = /^(?:!=|>)/.test(node.operator) === holds;
    if (isNullish(node.right)) {
      return isPresence
        ? join("has", wordOf(node.left) ?? "value")
        : join("hasNo", wordOf(node.left) ?? "value");
    }
    const isCount =
      isMember(node.left) &&
      propertyNameOf(node.left) === "length" &&
      node.right.type === "NumericLiteral" &&
      node.right.value === 0;
    return isCount
      ? isPresence
        ? join("has", wordOf((node.left as t.MemberExpression).object) ?? "items")
        : ["isEmpty"]
      : ofBranch;
  }
  if (!holds || !branch || isCall(node)) return [];
  if (isMember(node) && branch === "length") return join("has", wordOf(node.object) ?? "items");
  const isAdjective = /^(?:is|show|can)[A-Z]|(?:ed|ing|ble|open|ready)$/.test(lastNameOf(node) ?? "");
  return isAdjective ? (isAlone ? ofBranch : []) : join("has", branch);
}

/** For a variable that several branches declare. */
export const namesForBranch = (name: string, guards: Guard[]): string[] =>
  join(branchNameOf(guards.at(-1)), name);

/** For an object whose `.current` is read: `inputRef` for `props.input`. */
export const namesForRef = (owner: NodePath): string[] =>
  [lastNameOf(owner.node) ?? "", ...namesForRead(owner, undefined)].map((candidate) =>
    /^ref$|Ref$/.test(candidate) ? candidate : `${candidate}Ref`,
  );
