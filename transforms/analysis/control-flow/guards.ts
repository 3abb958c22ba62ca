import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isCompletionStatement, isExpression, isLoop } from "@babel/types";
import { cached } from "../../syntax/cache";
import { isCall, isMember } from "../../syntax/nodes";
import { endOf, startOf } from "../../syntax/range";
import { childOf, childrenOf, containsAny, defersCode, upTo } from "../../syntax/tree";
import { isUsedAbove, usesOfHelper } from "./repetition";

/** One thing that is true whenever a piece of code runs. `at` is the code that decides it. */
export type Guard =
  | { kind: "test"; at: NodePath; holds: boolean }
  | { kind: "nullish"; at: NodePath }
  | { kind: "case"; at: NodePath; labels: NodePath[]; holds: boolean }
  /** An early return under several conditions was not taken. */
  | { kind: "not-all"; at: NodePath; parts: Guard[] }
  /** A loop, a `try`, a function: no expression tells whether the code runs. */
  | { kind: "opaque"; at: NodePath };

/** What holds at `path` inside `boundary`, in the order in which it is evaluated. */
export function guardsOf(path: NodePath, boundary: NodePath): Guard[] {
  return [...upTo(path, boundary)]
    .reverse()
    .flatMap((step) => [
      ...(step.parent === boundary.node && defersCode(boundary.node) ? [] : guardsFromParent(step)),
      ...guardsFromEarlierStatements(step),
    ]);
}

/** What the parent requires before it evaluates this child. */
export function guardsFromParent(child: NodePath): Guard[] {
  const parent = child.parentPath as NodePath;
  const { key } = child;
  if (parent.isConditional()) {
    return key === "test" ? [] : testGuards(childOf(parent, "test"), key === "consequent");
  }
  if (parent.isLogicalExpression() && key === "right") {
    const { operator } = parent.node;
    return operator === "??"
      ? [{ kind: "nullish", at: parent.get("left") }]
      : testGuards(parent.get("left"), operator === "&&");
  }
  if (child.isSwitchCase()) return [caseGuard(child)];
  return mayNotEvaluate(parent.node, key) ? [{ kind: "opaque", at: parent }] : [];
}

function mayNotEvaluate(parent: t.Node, key: string | number | null): boolean {
  if (isLoop(parent)) return key !== "right" && key !== "init";
  if (parent.type === "AssignmentPattern") return key === "right";
  if (parent.type === "AssignmentExpression") {
    return key === "right" && /^(?:&&|\|\||\?\?)=$/.test(parent.operator);
  }
  if (isCall(parent) || isMember(parent)) {
    return /^Optional/.test(parent.type) && key !== "callee" && key !== "object";
  }
  return parent.type === "TryStatement" || defersCode(parent);
}

/** What holds when `test` is truthy, or with `holds` false, falsy. */
export function testGuards(test: NodePath, holds: boolean): Guard[] {
  if (test.isUnaryExpression({ operator: "!" })) return testGuards(childOf(test, "argument"), !holds);
  if (test.isLogicalExpression({ operator: holds ? "&&" : "||" })) {
    return [...testGuards(childOf(test, "left"), holds), ...testGuards(childOf(test, "right"), holds)];
  }
  return [{ kind: "test", at: test, holds }];
}

function caseGuard(clause: NodePath<t.SwitchCase>): Guard {
  const statement = clause.parentPath as NodePath<t.SwitchStatement>;
  const clauses = statement.get("cases");
  const last = Number(clause.key);
  let first = last;
  while (clauses[first - 1]?.node.consequent.length === 0) first--;
  const previous = clauses[first - 1];
  if (previous && !alwaysLeaves(previous.node.consequent)) return { kind: "opaque", at: statement };

  const own = clauses.slice(first, last + 1);
  const holds = own.every(({ node }) => node.test);
  const labelled = holds ? own : clauses.filter((other) => !own.includes(other));
  const labels = labelled.map((other) => childOf(other, "test"));
  return { kind: "case", at: statement.get("discriminant"), labels, holds };
}

function guardsFromEarlierStatements(statement: NodePath): Guard[] {
  // A hoisted function may be called from within an early return above it.
  if (!statement.inList || !statement.isStatement() || isUsedAbove(statement, statement)) return [];
  return exitsInBlock(statement.parentPath)
    .filter((exit) => endOf(exit.statement) <= startOf(statement))
    .flatMap((exit) => exit.guards);
}

const exitsInBlock = cached((block: NodePath): { statement: NodePath; guards: Guard[] }[] =>
  statementsOf(block)
    .filter((statement) => canLeave(statement.node))
    .map((statement) => ({
      statement,
      guards: exitConditions(statement).flatMap((parts) => negate(parts, statement)),
    })),
);

const statementsOf = (block: NodePath): NodePath[] =>
  childrenOf(block, block.isSwitchCase() ? "consequent" : "body");

function negate(parts: Guard[], statement: NodePath): Guard[] {
  const [only, second] = parts;
  if (!only || parts.some(({ kind }) => kind === "opaque")) return [{ kind: "opaque", at: statement }];
  if (!second && only.kind === "test") return testGuards(only.at, !only.holds);
  if (!second && only.kind === "case") return [{ ...only, holds: !only.holds }];
  return [{ kind: "not-all", at: only.at, parts }];
}

/** Each entry is a set of conditions under which the statement leaves its block. */
function exitConditions(statement: NodePath): Guard[][] {
  if (!statement.node || !canLeave(statement.node)) return [];
  if (alwaysLeaves([statement.node])) return [[]];
  if (statement.isBlockStatement()) return statementsOf(statement).flatMap(exitConditions);
  if (statement.isIfStatement()) {
    const under = (holds: boolean, branch: NodePath): Guard[][] =>
      exitConditions(branch).map((rest) => [{ kind: "test", at: statement.get("test"), holds }, ...rest]);
    return [...under(true, statement.get("consequent")), ...under(false, childOf(statement, "alternate"))];
  }
  if (statement.isSwitchStatement()) {
    return statement
      .get("cases")
      .filter(({ node }) => node.consequent.some((inner) => canLeave(inner, true)))
      .map((clause) => [
        alwaysLeaves(clause.node.consequent) && !clause.node.consequent.some(hasBreak)
          ? caseGuard(clause)
          : { kind: "opaque", at: statement },
      ]);
  }
  return [[{ kind: "opaque", at: statement }]];
}

export function alwaysLeaves(statements: t.Node[]): boolean {
  return statements.some((node) => {
    if (node.type === "BlockStatement") return alwaysLeaves(node.body);
    if (node.type !== "IfStatement") return isCompletionStatement(node);
    return !!node.alternate && alwaysLeaves([node.consequent]) && alwaysLeaves([node.alternate]);
  });
}

export function containsStatement(
  root: t.Node,
  matches: (node: t.Node) => boolean,
  enters = (node: t.Node): boolean => !defersCode(node),
): boolean {
  return containsAny(root, matches, (node) => !isExpression(node) && enters(node));
}

/** A `break` or `continue` that no loop or switch inside the statement catches. */
export function hasBreak(statement: t.Node): boolean {
  const isJump = (node: t.Node): boolean =>
    node.type === "BreakStatement" || node.type === "ContinueStatement";
  return containsStatement(
    statement,
    isJump,
    (node) => !defersCode(node) && !isLoop(node) && node.type !== "SwitchStatement",
  );
}

function canLeave(statement: t.Node, ignoringBreak = false): boolean {
  const leavesFunction = (node: t.Node): boolean =>
    node.type === "ReturnStatement" ||
    node.type === "ThrowStatement" ||
    (node.type === "BreakStatement" && !!node.label);
  return containsStatement(statement, leavesFunction) || (!ignoringBreak && hasBreak(statement));
}

/** Whether a `try` inside `boundary` may catch what `path` throws, also around a call of the helper that holds it. */
export function isInTry(path: NodePath, boundary: NodePath, seen = new Set<t.Node>()): boolean {
  return [...upTo(path, boundary)].some((step) => {
    if (step.key === "block" && step.parent.type === "TryStatement") return true;
    if (!step.isFunction() || seen.has(step.node)) return false;
    seen.add(step.node);
    return usesOfHelper(step).some((use) => isInTry(use, boundary, seen));
  });
}

/** The expressions that a guard evaluates. */
export function expressionsOf(guard: Guard): NodePath[] {
  if (guard.kind === "opaque") return [];
  if (guard.kind === "not-all") return guard.parts.flatMap(expressionsOf);
  return guard.kind === "case" ? [guard.at, ...guard.labels] : [guard.at];
}
