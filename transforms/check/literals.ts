import type { NodePath } from "@babel/traverse";
import { entriesOf, hasEntries } from "../analysis/values/entries";
import { ANY } from "../analysis/values/paths";
import { withoutCasts } from "../syntax/tree";

/** What an object or array literal is sure to hold under a name or an index. */
export function propertyIn(literal: NodePath, name: string): NodePath | undefined {
  // A later spread or computed key may replace it.
  const entries = hasEntries(literal) ? entriesOf(literal) : [];
  const last = entries.findLast((entry) => [name, ANY, undefined].includes(entry.name));
  return last?.name === name ? withoutCasts(last.value) : undefined;
}
