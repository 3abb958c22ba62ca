import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import {
  argumentsOf,
  type Call,
  CALL_TYPES,
  calleeOf,
  formSelectedBy,
  type InlineForm,
  inlineFormOf,
  isCallee,
  isHookDeps,
  isInType,
  isMember,
  lastNameOf,
  looksLikeInlineCall,
  propertyNameOf,
  typeArgumentsOf,
} from "../../syntax/nodes";
import { byPosition } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import type { SourceFile } from "../../syntax/source-file";
import { childOf, withCasts } from "../../syntax/tree";
import { originOf, reactExportAt } from "../modules/imports";
import { type Component, componentAround } from "./components";
import { type FileInProject, isHookOrigin } from "./hook-imports";
import { mayImportHook } from "./mentions-runtime";

/** `memo.key(value, deps)`, `memo.key.lazy(fn, deps, id?)` or `memo.key.handler(fn, id?)`, in any spelling. */
export interface InlineCall {
  path: NodePath<Call>;
  form: InlineForm;
  /** Undefined when computed. */
  key: string | undefined;
  /** Only the plain form has one. */
  value: NodePath | undefined;
  /** The factory of a lazy call, or the function of a handler. */
  fn: NodePath | undefined;
  /** A handler has none. */
  deps: NodePath | undefined;
  /** What tells the items of a list apart. The plain form has none. */
  id: NodePath | undefined;
}

/** One `useInlineMemo()` and all that is done with its result. */
export interface MemoObject {
  hookCall: NodePath<Call>;
  component: Component | undefined;
  /** Set for `const memo = useInlineMemo()`. */
  binding: Binding | undefined;
  /** In source order. */
  calls: InlineCall[];
  /** Every key that is taken from the object, called or not, in order of first use. */
  keys: string[];
  /** Uses through which unknown keys may be taken. */
  unknownUses: NodePath[];
  /** Uses that are not calls: the object or one of its functions goes somewhere else. */
  escapes: NodePath[];
  /** Where it is listed in a hook's deps, as exhaustive-deps demands. It never changes, so that means nothing. */
  usesInDeps: NodePath[];
  /** The variables that hold the object or its functions. */
  declarators: NodePath<t.VariableDeclarator>[];
  /** The arguments of the hook; undefined unless string literals alone name the keys. */
  listedKeys: string[] | undefined;
}

export function findMemoObjects(context: FileInProject): MemoObject[] {
  const { file, options } = context;
  if (!mayImportHook(file.text, options)) return [];
  const mayBeHook = (node: Call): boolean =>
    node.arguments.every(({ type }) => !/Function|Object|JSX/.test(type));
  return file
    .findAll<Call>(CALL_TYPES, mayBeHook)
    .filter(
      (call) =>
        isUndeclaredHook(call) || (!isRequire(call) && isHookOrigin(originOf(calleeOf(call)), context)),
    )
    .map(describeMemoObject);
}

const isRequire = ({ node }: NodePath<Call>): boolean => lastNameOf(node.callee) === "require";

export function isUndeclaredHook(call: NodePath<Call>): boolean {
  return calleeOf(call).isIdentifier({ name: "useInlineMemo" }) && !call.scope.getBinding("useInlineMemo");
}

function describeMemoObject(hookCall: NodePath<Call>): MemoObject {
  const memo: MemoObject = {
    hookCall,
    component: componentAround(hookCall),
    binding: variableHolding(withCasts(hookCall)),
    calls: [],
    keys: [],
    unknownUses: [],
    escapes: [],
    usesInDeps: [],
    declarators: [],
    listedKeys:
      !isNamedByType(hookCall.node) && hookCall.node.arguments.every((key) => key.type === "StringLiteral")
        ? hookCall.node.arguments.map((key) => key.value)
        : undefined,
  };
  const keyUses: { at: NodePath; key: string }[] = [];

  const followVariable = (holder: NodePath, binding: Binding, follow: (use: NodePath) => void): void => {
    const declarator = holder.parentPath as NodePath<t.VariableDeclarator>;
    if (!memo.declarators.includes(declarator)) memo.declarators.push(declarator);
    for (const reference of referencesTo(binding)) follow(withCasts(reference));
  };
  const followFunction =
    (key: string | undefined) =>
    (use: NodePath): void => {
      const alias = variableHolding(use);
      if (key !== undefined) keyUses.push({ at: use, key });
      const form = use.key === "object" ? formSelectedBy(use.parent) : undefined;
      const callee = form ? withCasts(use.parentPath as NodePath) : use;
      if (isCallee(callee)) memo.calls.push(inlineCallAt(callee.parentPath as NodePath<Call>, key, form));
      else if (alias) followVariable(use, alias, followFunction(key));
      else memo.escapes.push(use);
    };
  const followObject = (use: NodePath): void => {
    const { parent } = use;
    const alias = variableHolding(use);
    const destructured = destructuredFrom(use);
    if (use.key === "object" && isMember(parent)) {
      const key = propertyNameOf(parent);
      if (key === undefined) memo.unknownUses.push(use.parentPath as NodePath);
      followFunction(key)(withCasts(use.parentPath as NodePath));
    } else if (alias) {
      followVariable(use, alias, followObject);
    } else if (destructured) {
      for (const { key, binding } of destructured) {
        keyUses.push({ at: referencesTo(binding)[0] ?? use, key });
        followVariable(use, binding, followFunction(key));
      }
    } else if (isHookDeps(use.parentPath as NodePath)) {
      memo.usesInDeps.push(use);
    } else if (parent.type !== "ExpressionStatement") {
      memo.escapes.push(use);
      if (!isInType(use)) memo.unknownUses.push(use);
    }
  };
  followObject(withCasts(hookCall));

  memo.calls.sort((a, b) => byPosition(a.path, b.path));
  memo.keys = [...new Set(keyUses.sort((a, b) => byPosition(a.at, b.at)).map(({ key }) => key))];
  return memo;
}

/** `useInlineMemo<Keys>()` */
function isNamedByType(hookCall: Call): boolean {
  const typeArguments = typeArgumentsOf(hookCall);
  return (
    typeArguments?.type === "TSTypeParameterInstantiation" &&
    typeArguments.params[0]?.type === "TSTypeReference"
  );
}

function inlineCallAt(path: NodePath<Call>, key: string | undefined, form: InlineForm = "value"): InlineCall {
  const [first, second, third] = argumentsOf(path);
  const call = { path, form, key, value: undefined, fn: undefined, deps: undefined, id: undefined };
  if (form === "value") return { ...call, value: first, deps: second };
  return form === "lazy"
    ? { ...call, fn: first, deps: second, id: third }
    : { ...call, fn: first, id: second };
}

/** The `name` of `const name = value`. */
export function variableHolding({ parent, key, scope }: NodePath): Binding | undefined {
  if (parent.type !== "VariableDeclarator" || key !== "init" || parent.id.type !== "Identifier") {
    return undefined;
  }
  const binding = scope.getBinding(parent.id.name);
  return binding?.constant ? binding : undefined;
}

function destructuredFrom({ parent, key, scope }: NodePath): { key: string; binding: Binding }[] | undefined {
  if (parent.type !== "VariableDeclarator" || key !== "init" || parent.id.type !== "ObjectPattern") {
    return undefined;
  }
  const entries = parent.id.properties.flatMap((property) => {
    if (property.type !== "ObjectProperty" || property.value.type !== "Identifier") return [];
    const name = propertyNameOf(property);
    const binding = scope.getBinding(property.value.name);
    return name !== undefined && binding?.constant ? [{ key: name, binding }] : [];
  });
  return entries.length > 0 && entries.length === parent.id.properties.length ? entries : undefined;
}

/** Whether the hook names its keys, as arguments or as a type. */
export function hasExplicitKeys({ hookCall: { node } }: MemoObject): boolean {
  return node.arguments.length > 0 || typeArgumentsOf(node) !== undefined;
}

/** Calls on a `memo` that nothing declares, or that is React's `memo`, which has no such methods. */
export function findUndeclaredCalls(file: SourceFile): InlineCall[] {
  return file
    .findAll<Call>(CALL_TYPES, looksLikeInlineCall)
    .map((path) => inlineCallAt(path, lastNameOf(keyAccessOf(path).node), inlineFormOf(path.node)))
    .filter(({ path, key }) => {
      const object = memoVariableOf(path);
      if (!object.scope.getBinding(object.node.name)) return true;
      return reactExportAt(originOf(object)) === "memo" && !/^(?:call|apply|bind)$/.test(key ?? "");
    });
}

/** The `memo.key` of a call that has the shape of an inline call. */
const keyAccessOf = (call: NodePath<Call>): NodePath =>
  inlineFormOf(call.node) === "value" ? calleeOf(call) : childOf(calleeOf(call), "object");

export const memoVariableOf = (call: NodePath<Call>): NodePath<t.Identifier> =>
  childOf(keyAccessOf(call), "object") as NodePath<t.Identifier>;
