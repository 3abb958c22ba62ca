import * as t from "@babel/types";
import type { Origin } from "../modules/imports";
import { isMember, lastNameOf, propertyNameOf } from "../../syntax/nodes";
import { containsAny, walk } from "../../syntax/tree";

/** The parts of `styled(Row).attrs(…)(…)` or `connect(…)(Row)`. */
export interface CallChain {
  /** What is called first. */
  root: t.Node;
  /** The arguments of the first and of the last call. */
  innermost: t.Node[];
  outermost: t.Node[];
}

export function callChainOf(call: t.CallExpression | t.TaggedTemplateExpression): CallChain {
  const [callee, outermost] = t.isCallExpression(call) ? [call.callee, call.arguments] : [call.tag, []];
  const before = t.isMemberExpression(callee) ? callee.object : callee;
  return t.isCallExpression(before)
    ? { ...callChainOf(before), outermost }
    : { root: callee, innermost: outermost, outermost };
}

/** The export that `() => import("./Row")` loads, or `() => import("./rows").then((rows) => ({ default: rows.Row }))`. */
export function lazyImportIn(loader: t.Node | undefined): Origin | undefined {
  if (!t.isFunction(loader) || loader.params.length > 0 || containsAny(loader, t.isJSXElement)) {
    return undefined;
  }
  const sources: string[] = [];
  const picked: (string | undefined)[] = [];
  walk(loader.body, (node) => {
    const source = t.isImportExpression(node)
      ? node.source
      : t.isCallExpression(node) && t.isImport(node.callee)
        ? node.arguments[0]
        : undefined;
    if (t.isStringLiteral(source)) sources.push(source.value);
    if (isMember(node) && propertyNameOf(node) !== "then") picked.push(propertyNameOf(node));
    if (t.isObjectPattern(node)) {
      picked.push(
        ...node.properties.map((entry) => (t.isObjectProperty(entry) ? propertyNameOf(entry) : undefined)),
      );
    }
  });
  const [source] = sources;
  return source && sources.length === 1 && picked.length <= 1
    ? { source, names: [picked[0] ?? "default"] }
    : undefined;
}

/** `.attrs({ style })` and `.attrs(() => ({ tags: [] }))` give the component a new object on each render. */
export function mayAddNewProps(styled: t.Node): boolean {
  const isNew = (node: t.Node): boolean =>
    t.isObjectProperty(node) &&
    (propertyNameOf(node) === "style" || /^(?:Object|Array|ArrowFunction)Expression$/.test(node.value.type));
  return containsAny(
    styled,
    (node) =>
      t.isCallExpression(node) &&
      lastNameOf(node.callee) === "attrs" &&
      node.arguments.some((one) => containsAny(one, isNew)),
  );
}

/** The options of `connect`, which may set `areOwnPropsEqual` and its like. */
export function mayHoldComparator(options: t.Node): boolean {
  return (
    !t.isObjectExpression(options) ||
    options.properties.some((entry) => t.isSpreadElement(entry) || /Equal$/.test(propertyNameOf(entry) ?? ""))
  );
}
