// `--max-lines` also bounds what one element or statement gains from all the values that move into it.
import type { NodePath } from "@babel/traverse";
import type { Context } from "../plan/plan";
import { type Refusal, refuse } from "../plan/refusal";
import { groupBy } from "../syntax/collections";
import { type Move, travellingRange } from "./move";

/**
 * Where the sum is too large, only values of one line move. Moving as many as fit would leave room that depends on
 * the formatter, and a second run could then move more.
 */
export function refuseCrowdedMoves(moves: Move[], { file, options }: Context): Map<Move, Refusal> {
  const gainOf = ({ declarator }: Move): number => {
    const { start, end } = travellingRange(file, declarator);
    return file.lineOf(end) - file.lineOf(start);
  };
  const refusals = new Map<Move, Refusal>();
  for (const [holder, group] of groupBy(moves, ({ use }) => holderOf(use))) {
    const gain = group.reduce((sum, move) => sum + gainOf(move), 0);
    if (gain <= options.maxLines) continue;
    const place = holder?.isJSX() ? "element" : "statement";
    const message = `The ${place} that uses it would gain ${gain} lines, and --max-lines is ${options.maxLines}.`;
    for (const move of group.filter((one) => gainOf(one) > 0)) {
      refusals.set(move, refuse("too-long", message));
    }
  }
  return refusals;
}

const holderOf = (use: NodePath): NodePath | null =>
  use.find((step) => step.isJSXElement() || step.isJSXFragment() || step.isStatement());
