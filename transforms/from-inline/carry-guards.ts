import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { matchesPattern } from "@babel/types";
import { alwaysLeaves, containsStatement, expressionsOf, type Guard } from "../analysis/control-flow/guards";
import { definedAt } from "../analysis/control-flow/null-safety";
import { type Read, readsIn } from "../analysis/deps/reads";
import { impuritiesIn } from "../analysis/stability/purity";
import { looksInside } from "../analysis/stability/volatility";
import { narrowsAny } from "../analysis/types/narrowing";
import { quote, Refusal, refuse } from "../plan/refusal";
import { unique } from "../syntax/collections";
import { attributeHolding, isCall, isDomElement, isFunctionLiteral } from "../syntax/nodes";
import { byPosition, contains, startOf } from "../syntax/range";
import { referencesTo } from "../syntax/references";
import { childOf, upTo } from "../syntax/tree";
import type { Hoisting } from "./forms";
import { findLocals, isSafeToEvaluate, type Locals, refuseIfInputsChange } from "./locals";

type Carried = Locals & { guards: Guard[] };

/** Takes along only the guards that concern the value, if that is provably enough; otherwise all of them. */
export function carryGuards(locals: Locals, hoisting: Hoisting): Carried | Refusal {
  const { value, deps, guards, needsAllGuards } = hoisting;
  const reads = [value, ...deps, ...locals.copied.map(({ path }) => path)].flatMap(readsIn);
  const assertion = findAssertion(reads, hoisting);
  if (assertion) {
    return refuse("cannot-hoist", `It may rely on ${quote(hoisting.file.textOf(assertion))} having thrown.`);
  }
  const relevant = needsAllGuards
    ? undefined
    : withGuards(
        guards.filter((guard) => narrowsAny(guard, reads)),
        hoisting,
      );
  return relevant && !(relevant instanceof Refusal) && isEnough(relevant, hoisting)
    ? relevant
    : withGuards(guards, hoisting);
}

/** `invariant(user)` and `if (!user) redirect("/")` guard what follows, but no condition can stand in for them. */
function findAssertion(reads: Read[], { call, anchor, component }: Hoisting): NodePath | undefined {
  const opened = reads.filter((read) => !read.deferred && read.binding && looksInside(read));
  if (opened.length === 0) return undefined;
  const isAboutValue = (code: NodePath): boolean =>
    readsIn(code).some(({ binding }) => opened.some((read) => read.binding === binding));
  return [...upTo(call, component.path)]
    .flatMap((step) => (step.isStatement() && step.inList ? step.getAllPrevSiblings() : []))
    .filter((statement) => startOf(statement) >= startOf(anchor))
    .flatMap(callsThatFallThrough)
    .find((code) => isAboutValue(code.at) || code.tests.some(isAboutValue))?.at;
}

/** The calls that a statement makes for their effect, on the paths that go on after it. */
function callsThatFallThrough(statement: NodePath): { at: NodePath; tests: NodePath[] }[] {
  if (!statement.node || alwaysLeaves([statement.node])) return [];
  if (statement.isBlockStatement()) return statement.get("body").flatMap(callsThatFallThrough);
  if (statement.isIfStatement()) {
    return [childOf(statement, "consequent"), childOf(statement, "alternate")]
      .flatMap(callsThatFallThrough)
      .map(({ at, tests }) => ({ at, tests: [...tests, childOf(statement, "test")] }));
  }
  if (!statement.isExpressionStatement()) return [];
  const { expression } = statement.node;
  const action = expression.type === "LogicalExpression" ? expression.right : expression;
  const mayThrow = isCall(action) && !matchesPattern(action.callee, "console", true);
  return mayThrow ? [{ at: childOf(statement, "expression"), tests: [] }] : [];
}

function withGuards(guards: Guard[], hoisting: Hoisting): Carried | Refusal {
  const { value, deps, file } = hoisting;
  const opaque = guards.find(({ kind }) => kind === "opaque");
  if (opaque) {
    return refuse(
      "cannot-hoist",
      `No condition tells whether it runs, because of the code on line ${file.lineOf(startOf(opaque.at))}.`,
    );
  }
  const tests = guards.flatMap(expressionsOf);
  const [effect] = tests.flatMap(impuritiesIn);
  if (effect) {
    return refuse(
      "cannot-hoist",
      `It needs its guard, and ${quote(file.textOf(effect))} in that guard cannot be repeated.`,
    );
  }

  const code = [...tests, value, ...deps];
  const locals = findLocals(code, hoisting);
  if (locals instanceof Refusal) return locals;
  const reads = [...code, ...locals.copied.map(({ path }) => path)].flatMap(readsIn);
  const clash = reads.find((read) =>
    locals.copied.some((local) => local.identifier.name === read.name && local !== read.binding),
  );
  if (clash) return refuse("cannot-hoist", `${quote(clash.name)} means two things on the way to the call.`);
  return refuseIfInputsChange(tests, locals, hoisting) ?? { ...locals, guards };
}

function isEnough({ guards, copied }: Carried, { value, deps, anchor, component }: Hoisting): boolean {
  const tests = guards.flatMap(expressionsOf);
  const isSafeBehind = (code: NodePath): boolean => {
    const earlier = guards.filter(
      (guard) => byPosition(guard.at, code) < 0 && !expressionsOf(guard).includes(code),
    );
    return isSafeToEvaluate(code, definedAt(anchor, component, earlier));
  };
  return [...tests, ...unique(copied.map(({ path }: Binding) => path)), value, ...deps].every(isSafeBehind);
}

/** The guard and the copied locals must mean the same inside the function, and when it is called. */
export function canGuardInside({ guards, copied }: Carried, { value }: Hoisting): boolean {
  if (!isFunctionLiteral(value.node)) return false;
  const reads = [...guards.flatMap(expressionsOf), ...copied.map(({ path }) => path)].flatMap(readsIn);
  const { scope } = value;
  const isUsedInParameters = copied.some((local) =>
    referencesTo(local).some(
      (use) => contains(value, use) && !contains((value.node as t.Function).body, use),
    ),
  );
  const isSteady = ({ binding, properties }: Read): boolean =>
    binding?.constant === true && !properties.includes("current");
  return (
    !isUsedInParameters &&
    reads.every((read) => isSteady(read) && !scope.hasOwnBinding(read.name)) &&
    !copied.some(({ identifier }) => scope.hasOwnBinding(identifier.name))
  );
}

/** An added `return` changes a function's type, unless it returned nothing or nobody looks. */
export function isResultIgnored({ value, call }: Hoisting): boolean {
  const { body, returnType } = value.node as t.Function;
  const attribute = attributeHolding(call);
  if (returnType) return false;
  if (body.type !== "BlockStatement") {
    return attribute !== undefined && isDomElement(attribute.parent as t.JSXOpeningElement);
  }
  return !containsStatement(body, (node) => node.type === "ReturnStatement" && !!node.argument);
}
