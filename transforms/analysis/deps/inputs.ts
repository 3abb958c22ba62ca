import type { Binding, NodePath } from "@babel/traverse";
import { isLoop } from "@babel/types";
import { argumentsOf, type Call, inlineFormOf, isCall, looksLikeInlineCall } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { withoutCasts } from "../../syntax/tree";
import { reactCallName } from "../modules/imports";
import type { Component } from "../react/components";
import { writesTo } from "../values/writes";
import { callsHook, impuritiesIn } from "../values/effects";
import { isChangingGlobal } from "../stability/volatility";
import { valuesOf } from "../values/bound-values";
import { ANY } from "../values/paths";
import { iterationOf } from "./iteration";
import { asDepsArray } from "./missing-deps";
import { type Read, readsIn } from "./reads";
import { isReactive } from "./variables";

/** A read, and the expression or statement that makes it. */
export interface Input {
  read: Read;
  code: NodePath;
}

export const inputsIn = (code: NodePath): Input[] => readsIn(code).map((read) => ({ read, code }));

/**
 * What a local is computed from. Undefined if it can change while all of that stays the same, as a prop or the
 * result of a hook can. Calls are taken to be pure, which React asks of all that a render does.
 */
export function inputsOf(binding: Binding, component: Component): Input[] | undefined {
  const parts = [
    ...declaredInputsOf(binding),
    ...statementsWriting(binding).map((statement) => statement && inputsIn(statement)),
  ];
  if (parts.includes(undefined)) return undefined;
  const inputs = parts.flatMap((part) => part ?? []).filter(({ read }) => read.binding !== binding);
  if (inputs.some(({ read }) => !read.deferred && readsTheMoment(read))) return undefined;
  // `const id = nanoid()` is made from nothing that the deps could hold.
  const hasVariables = inputs.some(({ read }) => isReactive(read.binding, component));
  return !hasVariables && inputs.some(callsUnknownFunction) ? undefined : inputs;
}

const callsUnknownFunction = ({ read, code }: Input): boolean =>
  read.use === "call" && read.properties.length === 0 && impuritiesIn(code).length > 0;

function declaredInputsOf(binding: Binding): (Input[] | undefined)[] {
  const iteration = iterationOf(binding);
  if (iteration) return [inputsIn(iteration.list)];
  const isDeclaration = (code: NodePath): boolean => contains(binding.path, code);
  return valuesOf(binding).flatMap(({ from, properties, isParameter }) => {
    if (isParameter) return [undefined];
    if (from === "unknown") return binding.kind !== "param" && !binding.constant ? [] : [undefined];
    if (!isDeclaration(from)) return [];
    const code = withoutCasts(from);
    // A handler calls the latest function, whatever that reads, and is new only with its id.
    if (inlineFormOf(code.node) === "handler") {
      return argumentsOf(code as NodePath<Call>)
        .slice(1)
        .map(inputsIn);
    }
    const remembered = depsOfMemoized(code);
    if (remembered) return [remembered.length > 0 ? remembered : undefined];
    if (callsHook(code) || properties.includes(ANY)) return [undefined];
    const taken = (read: Read): Read =>
      read.end.node === code.node ? { ...read, properties: [...read.properties, ...properties] } : read;
    return [readsIn(code).map((read) => ({ read: taken(read), code }))];
  });
}

/** A memoized value changes with its deps. They are not read for their content, so they count as deferred. */
function depsOfMemoized(code: NodePath): Input[] | undefined {
  const isMemoized =
    isCall(code.node) &&
    (looksLikeInlineCall(code.node) || /^use(?:Memo|Callback)$/.test(reactCallName(code) ?? ""));
  const deps = isMemoized ? asDepsArray(argumentsOf(code as NodePath<Call>)[1]) : undefined;
  return deps && readsIn(deps).map((read) => ({ read: { ...read, deferred: true }, code: deps }));
}

/** The statements of the variable's block that assign it or fill it in. Undefined stands for a write elsewhere. */
function statementsWriting(binding: Binding): (NodePath | undefined)[] {
  const mutations = writesTo(binding)
    .filter(({ certain }) => certain)
    .map(({ at }) => at);
  const block = binding.path.getStatementParent()?.parent;
  return [...binding.constantViolations, ...mutations].map((write) => {
    const statement = write.find(({ parent }) => parent === block);
    const isComputation =
      statement && (isLoop(statement.node) || /^(?:Expression|If|Switch|Try)Statement$/.test(statement.type));
    return isComputation && !callsHook(statement) ? statement : undefined;
  });
}

/** A ref, the clock, chance, or a global or module variable that anything may change. */
function readsTheMoment(read: Read): boolean {
  const { binding, properties } = read;
  if (properties.includes("current")) return true;
  return binding
    ? binding.scope.path.isProgram() && !binding.constant
    : isChangingGlobal(read) || properties[0] === "random";
}
