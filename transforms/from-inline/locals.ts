import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { guardsOf } from "../analysis/control-flow/guards";
import {
  definedAt,
  hasOtherThrowingOperation,
  type IsDefined,
  riskyDereferences,
} from "../analysis/control-flow/null-safety";
import { runsOncePerRender } from "../analysis/control-flow/repetition";
import { asAccess, eagerReadsIn, type Read, readsIn } from "../analysis/deps/reads";
import { isLocalTo, isRestVariable } from "../analysis/deps/variables";
import type { Component } from "../analysis/react/components";
import { mutationsOf } from "../analysis/stability/mutation";
import { firstWorkIn, impuritiesIn, isConstantGlobal } from "../analysis/stability/purity";
import { firstChangedIn, isVolatile } from "../analysis/stability/volatility";
import { narrowsAny } from "../analysis/types/narrowing";
import { quote, Refusal, refuse } from "../plan/refusal";
import { byPosition, contains, endOf, startOf } from "../syntax/range";
import { isOnlyOneOfItsName, referencesTo } from "../syntax/references";
import type { SourceFile } from "../syntax/source-file";
import { childOf, containsOwn } from "../syntax/tree";

export type Declarator = NodePath<t.VariableDeclarator>;

/** Where a call stands and where its hook would. */
export interface Route {
  call: NodePath;
  /** The top-level statement, or expression body, above which the hook goes. */
  anchor: NodePath;
  component: Component;
  file: SourceFile;
  /** The calls that have become hooks so far. */
  converted: ReadonlyMap<t.Node, unknown>;
}

/** Variables that are declared below the anchor, and how the hook gets at them. */
export interface Locals {
  /** Safe anywhere, so the declaration itself moves up. */
  moved: Declarator[];
  /** Safe only behind the guard, so the hook repeats the declaration. */
  copied: Binding[];
  /** Those of the copies that take over the comments of their original, which goes. */
  commented?: Binding[];
}

/** The reads that will be left in `code` once its inner calls have become variables. */
export function remainingReads(code: NodePath, { converted }: Route): Read[] {
  return readsIn(code).filter(
    ({ end }) => !end.find(({ node }) => converted.has(node) && contains(code, node)),
  );
}

export const initOf = (declarator: NodePath): NodePath => childOf(declarator, "init");

export function findLocals(code: NodePath[], route: Route): Locals | Refusal {
  const locals: Locals = { moved: [], copied: [] };
  const seen = new Set<Binding>();

  const bring = (read: Read): Refusal | undefined => {
    const { binding } = read;
    if (!binding || seen.has(binding) || isAvailable(binding, read, route)) return undefined;
    seen.add(binding);
    const obstacle = refuseToBring(binding, route);
    if (obstacle) return obstacle;
    const declarator = binding.path as Declarator;
    const ownReads = remainingReads(declarator, route);
    for (const ownRead of ownReads) {
      const refusal = bring(ownRead);
      if (refusal) return refusal;
    }
    const needsCopy =
      ownReads.some((own) => own.binding && locals.copied.includes(own.binding)) || !canMove(binding, route);
    if (needsCopy && isRestVariable(binding)) {
      return refuse(
        "cannot-hoist",
        `${quote(read.name)} is a rest of something that exists only behind a guard.`,
      );
    }
    if (needsCopy && isSharedObject(binding, route)) {
      return refuse(
        "cannot-hoist",
        `${quote(read.name)} is an object that exists only behind a guard, and a copy would not be the same object.`,
      );
    }
    if (needsCopy) locals.copied.push(binding);
    else if (!locals.moved.includes(declarator)) locals.moved.push(declarator);
    return undefined;
  };

  for (const read of code.flatMap((part) => remainingReads(part, route))) {
    const refusal = bring(read);
    if (refusal) return refusal;
  }
  locals.moved.sort(byPosition);
  locals.copied.sort((a, b) => byPosition(a.identifier, b.identifier));
  return locals;
}

function isSharedObject(binding: Binding, { call }: Route): boolean {
  const makesObject = containsOwn(initOf(binding.path).node, ({ type }) =>
    /^(?:(?:Object|Array)Expression|JSXElement|JSXFragment)$/.test(type),
  );
  return makesObject && referencesTo(binding).some((use) => !contains(call, use) && use.key !== "object");
}

function isAvailable(binding: Binding, read: Read, route: Route): boolean {
  const { anchor, call, component, converted } = route;
  if (
    !isLocalTo(binding, component) ||
    endOf(binding.path) <= startOf(anchor) ||
    (binding.scope.path.node === component.path.node && binding.kind === "param")
  ) {
    return true;
  }
  if (binding.path.isVariableDeclarator() && converted.get(initOf(binding.path).node) === binding) {
    return true;
  }
  if (binding.scope.path.node !== component.path.node) return false;
  // A function may name a top-level variable further down, as long as no return can come between.
  if (binding.kind === "hoisted") return read.deferred || read.use === "value";
  return (
    read.deferred &&
    (contains(binding.path, call) ||
      (contains(anchor, call) && !contains(anchor, binding.path) && !returnsEarly(route)))
  );
}

const returnsEarly = ({ call, anchor, component }: Route): boolean =>
  guardsOf(call, component.path).some(({ at }) => endOf(at) > startOf(anchor));

function refuseToBring(binding: Binding, { call, component, file }: Route): Refusal | undefined {
  const { path, constant, identifier } = binding;
  const cannot = (why: string): Refusal =>
    refuse("cannot-hoist", `It reads ${quote(identifier.name)}, which ${why}.`);
  if (!runsOncePerRender(path, component) || path.parentPath?.parentPath?.isFor()) {
    return cannot("exists only inside a loop or nested function");
  }
  if (!path.isVariableDeclarator() || !path.node.init || !constant) {
    return cannot("is not a constant, and is declared after the place for hooks");
  }
  if (endOf(path) > startOf(call) || !contains(path.parentPath.parent, call)) {
    return cannot("is not sure to be declared when the call runs");
  }
  const [work] = impuritiesIn(path);
  if (work) return cannot(`is computed by ${quote(file.textOf(work))} after the place for hooks`);
  const isChanging =
    mutationsOf(binding).some(({ certain }) => certain) ||
    readsIn(path).some((read) => !read.deferred && isVolatile(read, component));
  return isChanging ? cannot("may change during the render") : undefined;
}

function canMove(binding: Binding, { anchor, component, file, converted }: Route): boolean {
  const declarator = binding.path as Declarator;
  const reads = readsIn(declarator);
  const guards = guardsOf(declarator, component.path).filter(({ at }) => endOf(at) > startOf(anchor));
  // From an inner block, the name must mean nothing else anywhere in the component.
  const keepsItsNames = Object.values(binding.scope.bindings)
    .filter(({ path }) => path === declarator)
    .every((own) => own.scope.path.node === component.path.node || isOnlyOneOfItsName(own, component.path));
  const readsHookResult = reads.some(
    (read) => read.binding?.path.isVariableDeclarator() && converted.has(initOf(read.binding.path).node),
  );
  return (
    keepsItsNames &&
    !readsHookResult &&
    (declarator.parent as t.VariableDeclaration).declarations.length === 1 &&
    isSafeToEvaluate(declarator, definedAt(anchor, component)) &&
    !(file.isTypeScript && guards.some((guard) => narrowsAny(guard, reads)))
  );
}

/** Behind `typeof window !== "undefined"` even the name may not exist, and `?.` does not help. */
export const readsHostGlobal = (code: NodePath): boolean =>
  eagerReadsIn(code).some(
    ({ binding, name }) => !binding && (!isConstantGlobal(name) || /^(?:process$|Intl|URL|__)/.test(name)),
  );

/** `new Map()` is there to be filled, so a guard inside its hook would lose the contents. */
function isEmptyCollection(code: NodePath): boolean {
  const made =
    code.isNewExpression() && code.node.arguments.length === 0
      ? asAccess(childOf(code, "callee"))
      : undefined;
  return made !== undefined && !made.binding && /^(?:Weak)?(?:Map|Set)$/.test(made.name);
}

/** Whether an expression or declarator does no work and cannot throw, given what is defined. */
export function isSafeToEvaluate(code: NodePath, isDefined: IsDefined): boolean {
  if (isEmptyCollection(code)) return true;
  if (firstWorkIn(code) || hasOtherThrowingOperation(code) || riskyDereferences(code, isDefined).length > 0) {
    return false;
  }
  if (readsHostGlobal(code)) return false;
  if (!code.isVariableDeclarator() || code.node.id.type === "Identifier") return true;
  const { id } = code.node;
  const source = asAccess(initOf(code));
  const isFlat =
    id.type === "ObjectPattern" &&
    id.properties.every(
      (entry) =>
        entry.type === "RestElement" ||
        !/^(?:Object|Array)Pattern$/.test(
          entry.value.type === "AssignmentPattern" ? entry.value.left.type : entry.value.type,
        ),
    );
  return isFlat && source !== undefined && isDefined(source.binding, source.properties);
}

export function refuseIfInputsChange(
  code: NodePath[],
  { moved, copied }: Locals,
  { anchor, call, component, file }: Route,
): Refusal | undefined {
  const reads = [...code, ...moved, ...copied.map(({ path }) => path)]
    .flatMap(readsIn)
    .filter(({ deferred }) => !deferred);
  const changed = firstChangedIn({ start: startOf(anchor), end: startOf(call) }, reads, component);
  return (
    changed &&
    refuse(
      "cannot-hoist",
      `${quote(file.textOf(changed.end))} may change between the place for hooks and the call.`,
    )
  );
}
