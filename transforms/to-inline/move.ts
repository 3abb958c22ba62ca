import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { guardsOf } from "../analysis/control-flow/guards";
import type { Component } from "../analysis/react/components";
import { rangeWithComments } from "../edit/statements";
import { endOf, type Range, rangeOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";

/** The variable that holds a site's value, and the one place that reads it. */
export interface Move {
  declarator: NodePath<t.VariableDeclarator>;
  use: NodePath;
}

/** Whether a render can pass the declaration and not reach the use. */
export const entersBranch = ({ declarator, use }: Move, component: Component): boolean =>
  guardsOf(use, component.path).some(({ at }) => endOf(at) > endOf(declarator));

/** The declaration with its comments; of several declarators in one statement, only the one. */
export function travellingRange(file: SourceFile, declarator: NodePath<t.VariableDeclarator>): Range {
  const { declarations } = declarator.parent as t.VariableDeclaration;
  return declarations.length === 1 ? rangeWithComments(file, declarator.parent) : rangeOf(declarator);
}
