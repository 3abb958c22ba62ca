import type { Binding, NodePath } from "@babel/traverse";
import { cached } from "../../syntax/cache";
import { startsWith } from "../../syntax/collections";
import {
  type Call,
  isCall,
  isCallee,
  isHookCall,
  isMember,
  isWriteTarget,
  lastNameOf,
  propertyNameOf,
} from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { withCasts } from "../../syntax/tree";
import { accessFrom } from "../deps/reads";
import { parameterReceiving } from "../modules/local-functions";
import { isPureBuiltIn } from "./pure-calls";

export interface Mutation {
  at: NodePath;
  /** Below the variable, the part that changes. */
  properties: string[];
  /** False for `store.refresh();` and `prepare(options);`, which are called for some effect. */
  certain: boolean;
}

const MUTATING_METHODS =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear|next|set[A-Z]\w*)$/;
export const isMutatingMethod = (name: string): boolean =>
  MUTATING_METHODS.test(name) && !/^set[A-Z]/.test(name);
const MUTATING_FUNCTIONS = /^(?:assign|defineProperty|defineProperties|setPrototypeOf)$/;

/** The places in this file that change the object in a variable, through aliases and local functions too. */
export const mutationsOf = cached(
  (binding: Binding): Mutation[] =>
    referencesTo(binding)
      .filter((reference) => reference.isIdentifier())
      .flatMap(mutationsThrough),
  [],
);

function mutationsThrough(reference: NodePath): Mutation[] {
  const { properties, end } = accessFrom(reference);
  let use = withCasts(end);
  const isExact = !(use.key === "object" && isMember(use.parent));
  while (use.key === "object" && isMember(use.parent)) use = withCasts(use.parentPath as NodePath);
  const { parent, node } = use;
  const here = (changed: string[], certain: boolean): Mutation[] => [
    { at: use, properties: changed, certain },
  ];
  const through = (alias: Binding | undefined, below: string[], at?: NodePath): Mutation[] =>
    (alias ? mutationsOf(alias) : []).map((mutation) => ({
      ...mutation,
      at: at ?? mutation.at,
      properties: isExact ? [...properties, ...below, ...mutation.properties] : properties,
    }));

  if (isWriteTarget(use)) return use.node === reference.node ? [] : here(properties, true);
  if (isCallee(use)) {
    if (!isMember(node)) return [];
    const receiver = isExact ? properties.slice(0, -1) : properties;
    // `props.setOpen()` is a callback, not a method.
    if (receiver.length === 0 && reference.isIdentifier({ name: "props" })) return [];
    const method = propertyNameOf(node) ?? "";
    if (MUTATING_METHODS.test(method)) return here(receiver, isMutatingMethod(method));
    return isCalledForEffect(use.parentPath as NodePath<Call>) ? here(receiver, false) : [];
  }
  if (use.listKey === "arguments" && isCall(parent)) {
    const call = use.parentPath as NodePath<Call>;
    if (use.key === 0 && MUTATING_FUNCTIONS.test(lastNameOf(parent.callee) ?? "")) {
      return here(properties, true);
    }
    const parameter = parameterReceiving(call, Number(use.key));
    if (parameter) return through(parameter, [], use);
    return isCalledForEffect(call) ? here(properties, false) : [];
  }
  if (parent.type !== "VariableDeclarator" || use.key !== "init") return [];
  if (parent.id.type === "Identifier") return through(use.scope.getBinding(parent.id.name), []);
  return (parent.id.type === "ObjectPattern" ? parent.id.properties : []).flatMap((entry) =>
    entry.type === "ObjectProperty" && entry.value.type === "Identifier"
      ? through(use.scope.getBinding(entry.value.name), [propertyNameOf(entry) ?? ""])
      : [],
  );
}

function isCalledForEffect(call: NodePath<Call>): boolean {
  const { callee } = call.node;
  const isLogging =
    /^(?:log|warn|warning|invariant|assert)$/.test(lastNameOf(callee) ?? "") ||
    (isMember(callee) && lastNameOf(callee.object) === "console");
  const isStatement = call.parent.type === "ExpressionStatement";
  return isStatement && !isLogging && !isHookCall(call.node) && !isPureBuiltIn(call);
}

/** The mutations that can change what `variable.a.b` holds or contains. */
export function mutationsAffecting(binding: Binding, properties: string[]): Mutation[] {
  return mutationsOf(binding).filter(
    (mutation) => startsWith(properties, mutation.properties) || startsWith(mutation.properties, properties),
  );
}

export function isMutated(binding: Binding, properties: string[]): boolean {
  return mutationsAffecting(binding, properties).some(({ certain }) => certain);
}
