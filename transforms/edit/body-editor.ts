import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Component } from "../analysis/react/components";
import type { Context } from "../plan/plan";
import { insert, replace } from "../plan/text-edit";
import { endOf, type Range, startOf } from "../syntax/range";
import { fileOf, type SourceFile } from "../syntax/source-file";
import { childOf, upTo } from "../syntax/tree";
import { indentRest, isMultiLine } from "./snippet";
import { insertAbove, type NewStatement, printStatement } from "./statements";
import { styleOf } from "./style";

/** The statement of the component's body that holds `path`, or the body if it is an expression. */
export function topLevelStepOf(path: NodePath, { path: { node } }: Component): NodePath {
  const holder = node.body.type === "BlockStatement" ? node.body : node;
  return [...upTo(path)].find((step) => step.parent === holder) ?? path;
}

export function firstStepOf({ path }: Component): NodePath {
  const body = childOf(path, "body");
  return body.isBlockStatement() ? childOf(body, "body.0") : body;
}

/** Collects new statements, so that an arrow's expression body becomes a block only once. */
export class BodyEditor {
  private readonly additions = new Map<NodePath, NewStatement[]>();

  /** "spaced" sets the statements apart as the others in their block are. */
  constructor(
    private readonly context: Context,
    private readonly layout: "tight" | "spaced" = "tight",
  ) {}

  /** `anchor` is a statement in a block, or an arrow's expression body. */
  addAbove(anchor: NodePath, statement: NewStatement, order: "first" | "last" = "last"): void {
    const statements = this.additions.get(anchor) ?? [];
    this.additions.set(anchor, statements);
    if (order === "first") statements.unshift(statement);
    else statements.push(statement);
  }

  finish(): void {
    const { file, plan } = this.context;
    for (const [anchor, statements] of this.additions) {
      if (anchor.parent.type === "ArrowFunctionExpression") this.makeBlock(anchor.parent, statements);
      else {
        plan.edits.unshift(
          insertAbove(file, anchor, (this.layout === "spaced" ? spaced : tight)(statements, anchor)),
        );
      }
    }
  }

  private makeBlock(arrow: t.ArrowFunctionExpression, statements: NewStatement[]): void {
    const { file, plan } = this.context;
    const { indent, semicolon } = styleOf(file);
    const outer = file.indentAt(startOf(arrow));
    const { gap, body } = splitAtArrow(file, arrow);
    const lines = statements.map((statement) => printStatement(statement, semicolon));
    const comments = file.commentsIn(gap).map((comment) => file.textOf(comment));
    const opening = indentRest([" {", ...lines, ...comments, "return "].join("\n"), outer + indent);
    plan.edit(replace(gap, opening), insert(body.end, `${semicolon}\n${outer}}`));
    // A body on its own line is one level deeper already.
    if (file.lineOf(gap.start) === file.lineOf(gap.end)) plan.indented.push(body);
  }
}

/** A blank line tells `() => { return a; }` from a block that is made here, which `from-inline` folds again. */
function tight(statements: NewStatement[], anchor: NodePath): NewStatement[] {
  const isLoneReturn =
    anchor.isReturnStatement() &&
    anchor.key === 0 &&
    anchor.parentPath.parent.type === "ArrowFunctionExpression";
  return statements.map((statement, index) =>
    isLoneReturn && index === statements.length - 1 ? { ...statement, hasGapBelow: true } : statement,
  );
}

export const hasGapAbove = (statement: NodePath): boolean =>
  /\n[ \t]*\r?\n/.test(fileOf(statement).text.slice(endOf(statement.getPrevSibling()), startOf(statement)));

/** Where a block has blank lines, they stand around what is long, above the anchor if it had one, and all over if most do. */
function spaced(statements: NewStatement[], anchor: NodePath): NewStatement[] {
  const file = fileOf(anchor);
  const siblings = [...anchor.getAllPrevSiblings().reverse(), anchor, ...anchor.getAllNextSiblings()];
  const followers = siblings.slice(1);
  if (!followers.some(hasGapAbove)) return statements;
  const isShort = (one: NodePath): boolean => one.isVariableDeclaration() && !isMultiLine(file.textOf(one));
  const amongShort = followers.filter((one) => isShort(one) && isShort(one.getPrevSibling()));
  const isAiry = amongShort.filter(hasGapAbove).length * 2 > amongShort.length;
  const standsApart = (one: NewStatement | undefined): boolean => !!one && (isAiry || isMultiLine(one.code));
  const hadGap = followers.includes(anchor) && hasGapAbove(anchor);
  return statements.map((statement, index) => ({
    ...statement,
    hasGapAbove: index === 0 && !hadGap && followers.includes(anchor) && standsApart(statement),
    hasGapBelow:
      standsApart(statement) ||
      (index === statements.length - 1 ? hadGap : standsApart(statements[index + 1])),
  }));
}

/** The space after `=>`, and the body with any parentheses around it. */
export function splitAtArrow(
  file: SourceFile,
  arrow: t.ArrowFunctionExpression,
): { gap: Range; body: Range } {
  const head = {
    start: endOf(arrow.returnType ?? arrow.params.at(-1) ?? { start: 0, end: startOf(arrow) }),
    end: startOf(arrow.body),
  };
  const blanked = file.textOf(head).replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => " ".repeat(comment.length));
  const afterArrow = blanked.lastIndexOf("=>") + 2;
  const bodyStart = head.start + afterArrow + (/^\s*/.exec(blanked.slice(afterArrow))?.[0].length ?? 0);
  return {
    gap: { start: head.start + afterArrow, end: bodyStart },
    body: { start: bodyStart, end: endOf(arrow) },
  };
}
