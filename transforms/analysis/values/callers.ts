import type { NodePath } from "@babel/traverse";
import { isCall } from "../../syntax/nodes";
import { childOf, childrenOf } from "../../syntax/tree";
import { ANY, type Value, valueAt } from "./paths";
import { signatureOf } from "./signatures";

/** What runs a function, and what it gives it in each parameter. */
export interface Caller {
  at: NodePath;
  gives(index: number): Value[];
  /** It is not read, but a grant covers the methods of what it gives. */
  isGranted?: boolean;
}

/** Code that is not read, such as a package that is handed the function. */
export const unreadCallerOf = (fn: NodePath): Caller => ({ at: fn, gives: () => [] });

/** An element renders its component, a known call runs its callback, and any other call its callee. */
export function callerAt(at: NodePath): Caller {
  if (at.isJSXOpeningElement()) {
    return { at, gives: (index) => [index === 0 ? valueAt(at) : valueAt(at, "ref")] };
  }
  const { subject, passesItemsAs } = signatureOf(at) ?? {};
  if (subject && passesItemsAs) {
    // What `reduce` has gathered so far is like its result.
    const gives = (index: number): Value[] =>
      passesItemsAs.includes(index) ? [valueAt(subject, ANY)] : index === 0 ? [valueAt(at)] : [];
    return { at, gives };
  }
  const given = isCall(at.node) ? childrenOf(at, "arguments") : [];
  const firstSpread = given.findIndex((one) => one.isSpreadElement());
  const gives = (index: number): Value[] =>
    (firstSpread !== -1 && index >= firstSpread
      ? given.slice(firstSpread)
      : given.slice(index, index + 1)
    ).map((one) => (one.isSpreadElement() ? valueAt(childOf(one, "argument"), ANY) : valueAt(one)));
  return { at, gives };
}
