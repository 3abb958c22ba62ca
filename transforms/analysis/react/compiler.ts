/**
 * React Compiler, and the lint rules built on it, know that a hook or a JSX prop calls its function later.
 * To them `memo.key(fn)` is an ordinary call, which may run `fn` during render.
 */
import type { Binding, NodePath } from "@babel/traverse";
import type { Surroundings } from "../../plan/plan";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import {
  argumentsOf,
  attributeHolding,
  attributeName,
  isHookCall,
  isRefName,
  isWriteTarget,
  lastNameOf,
} from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { childOf, defersCode, findPaths, withoutCasts } from "../../syntax/tree";
import { accessFrom, asAccess, pathName, type Read, readsIn } from "../deps/reads";
import type { Component } from "./components";
import { findMemoHooks } from "./memo-hooks";

const IMPURE_FUNCTIONS = ["Date.now", "Math.random", "performance.now"];
/** The compiler sees through these, to what they are given. */
const TRANSPARENT_HOOK = /^use(?:Callback|Memo)$/;

/** Refuses arguments of an inline call that would bring a lint error, or cost the component its compilation. */
export function refuseIfCompilerObjects(
  value: NodePath,
  component: Component,
  context: Surroundings,
): Refusal | undefined {
  const { file, project } = context;
  const use = project.reactCompilerUseFor(file.path);
  if (!use) return undefined;
  const code = codeReachedFrom(value, component);
  const reads = code.flatMap(readsIn);
  const objection = (read: Read | NodePath | undefined, verb: string): string | undefined =>
    read &&
    `would take it for code that ${verb} ${quote(file.textOf("end" in read ? read.end : read))} during render`;
  const cause =
    objection(reads.find(isRef), "uses the ref") ??
    objection(reads.find(isImpureCall), "calls") ??
    objection(code.flatMap((part) => globalWritesIn(part, component))[0], "assigns to") ??
    objection(sharedWithEarlierHook(reads, value, component, context), "may change");
  const subject = use === "compiler" ? "React Compiler" : "React Compiler's lint rules";
  return cause === undefined ? undefined : refuse("react-compiler", `Inline, ${subject} ${cause}.`);
}

/** The code, and the code behind each of the component's variables that it reads, to any depth. */
function codeReachedFrom(start: NodePath, component: Component): NodePath[] {
  const reached = new Set([start]);
  for (const code of reached) {
    for (const { binding } of readsIn(code)) {
      const definition = binding && isInside(component, binding) ? definitionOf(binding) : undefined;
      const isOpaque =
        definition?.isCallExpression() &&
        isHookCall(definition.node) &&
        !TRANSPARENT_HOOK.test(lastNameOf(definition.node.callee) ?? "");
      if (definition && !isOpaque) reached.add(definition);
    }
  }
  return [...reached];
}

const isInside = ({ path }: Component, binding: Binding): boolean =>
  binding.path.node !== path.node && contains(path, binding.identifier);

function definitionOf({ path }: Binding): NodePath | undefined {
  if (path.isVariableDeclarator()) return path.node.init ? withoutCasts(childOf(path, "init")) : undefined;
  return path.type === "FunctionDeclaration" ? path : undefined;
}

/** The compiler knows a ref by `useRef`, by a `ref` attribute, or by its name together with `.current`. */
function isRef({ binding, name, properties }: Read): boolean {
  if (!binding || binding.scope.path.isProgram()) return false;
  const definition = definitionOf(binding);
  if (definition?.isCallExpression() && lastNameOf(definition.node.callee) === "useRef") return true;
  // A component's second parameter is the forwarded ref.
  if (binding.kind === "param" && binding.path.key === 1 && /ref/i.test(name)) return true;
  return referencesTo(binding).some((reference) => {
    const access = accessFrom(reference);
    const attribute = attributeHolding(access.end);
    if (attribute && attributeName(attribute.node) === "ref") {
      return access.properties[0] === properties[0] || access.properties.length === 0;
    }
    return access.properties[0] === "current" && isRefName(name);
  });
}

const isImpureCall = ({ binding, name, properties }: Read): boolean =>
  !binding && IMPURE_FUNCTIONS.includes(pathName(name, properties));

/** Assignments to a variable from outside the component or to a part of one, also through a local name for it. */
function globalWritesIn(code: NodePath, component: Component): NodePath[] {
  const leadsOutside = (expression: NodePath, seen: Binding[]): boolean => {
    let root = withoutCasts(expression);
    while ("object" in root.node) root = withoutCasts(childOf(root, "object"));
    const access = asAccess(root);
    if (!access?.binding || !isInside(component, access.binding)) return access !== undefined;
    const definition =
      root.node === expression.node && seen.length === 0 ? undefined : definitionOf(access.binding);
    return (
      !!definition && !seen.includes(access.binding) && leadsOutside(definition, [...seen, access.binding])
    );
  };
  return findPaths(code, (_node, _parent, key) => key === "left" || key === "argument").filter(
    (target) => isWriteTarget(target) && leadsOutside(target, []),
  );
}

/**
 * An object made during render counts as changing until the last call that gets it. An earlier hook that depends on
 * a part of it can then no longer be preserved, unless the hook holds the object itself, which freezes it.
 */
function sharedWithEarlierHook(
  reads: Read[],
  value: NodePath,
  component: Component,
  { file }: Surroundings,
): Read | undefined {
  const hooks = findMemoHooks(file).filter(
    ({ call }) => contains(component.path, call) && !contains(call, value),
  );
  return reads.find(({ binding }) => {
    if (!binding || !isInside(component, binding) || !isMadeDuringRender(binding)) return false;
    const isRead = (code: NodePath): boolean => readsIn(code).some((read) => read.binding === binding);
    const firstHolder = hooks.find(({ call }) => isRead(call))?.call;
    return hooks.some(({ call }) => {
      const [, deps] = argumentsOf(call);
      const isFrozen = firstHolder !== undefined && startOf(firstHolder) < endOf(call);
      return deps && !isFrozen && codeReachedFrom(deps, component).some(isRead);
    });
  });
}

function isMadeDuringRender(binding: Binding): boolean {
  const definition = definitionOf(binding);
  if (!definition || isHookCall(definition.node) || defersCode(definition.node)) return false;
  return /^(?:(?:Optional)?Call|New|Object|Array)Expression$/.test(definition.type);
}
