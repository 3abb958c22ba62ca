/** Follows a call's result to see whether anything would notice that it is a new object in every render. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { InlineCall } from "../../analysis/react/inline-memo";
import { RESULT } from "../../analysis/values/paths";
import { type KnownCall, signatureOf } from "../../analysis/values/signatures";
import { functionBehind } from "../../analysis/values/sources";
import { type Holder, holderAt, traceForward, type Use } from "../../analysis/values/uses";
import type { Project } from "../../plan/project";
import { isHookCall } from "../../syntax/nodes";
import { childOf, childrenOf, containsAny, upTo, withoutCasts } from "../../syntax/tree";
import { fateOf } from "./element-fate";
import { receptionOf } from "./receivers";

type Calls = ReadonlyMap<t.Node, InlineCall>;

/**
 * The other calls of the file that read the value, if nothing else is seen to mind a new one. Undefined if something
 * does, or if the value goes where it cannot be followed.
 */
export function readersOf(
  call: InlineCall,
  value: NodePath,
  calls: Calls,
  project: Project,
): InlineCall[] | undefined {
  const readers: InlineCall[] = [];
  let isNoticed = false;
  traceForward([holderAt(call.path)], { project, entersPackages: false }, (use, next) => {
    if (isNoticed) return [];
    const around = callsAround(use.at, call.path);
    readers.push(...around.flatMap(({ node }) => calls.get(node) ?? []));
    const onward = around.some(({ node }) => isHookCall(node) && !calls.has(node) && use.at.parent !== node)
      ? undefined
      : follow(use, next, value, calls, project);
    isNoticed = onward === undefined;
    return onward ?? [];
  });
  return isNoticed ? undefined : readers;
}

/** The calls that have `use` somewhere in their arguments, other than those that hold `origin` too. */
export const callsAround = (use: NodePath, origin: NodePath): NodePath[] =>
  [...upTo(use)]
    .filter(({ listKey }) => listKey === "arguments")
    .map(({ parentPath }) => parentPath as NodePath)
    .filter((around) => origin.findParent(({ node }) => node === around.node) === null);

/** Where the value goes next. Undefined if this use may keep it or compare it with an earlier one. */
function follow(
  use: Use,
  next: () => Holder[],
  value: NodePath,
  calls: Calls,
  project: Project,
): Holder[] | undefined {
  switch (use.kind) {
    case "call":
    case "result":
      return next();
    case "field":
      return use.within.length === 0 && !buildsParts(value) ? [] : next();
    case "method": {
      const known = signatureOf(use.call);
      return known && !known.writes && !takesWholeList(known, project) ? next() : undefined;
    }
    case "operand":
      return isUsedUp(use.at) ? [] : undefined;
    case "argument": {
      const inline = calls.get(use.call.node);
      if (inline) return throughCall(use, inline);
      return functionBehind(childOf(use.call, "callee"), project) ? next() : undefined;
    }
    case "prop": {
      const reception = fateOf(use.element, project).isOpened ? "may-notice" : receptionOf(use, project);
      return reception === "reads" ? next() : reception === "ignores" ? [] : undefined;
    }
    default:
      return undefined;
  }
}

/** The `all` of `rows.map((row, index, all) => …)`, which the walk does not enter. */
function takesWholeList({ callback, passesItemsAs = [0] }: KnownCall, project: Project): boolean {
  const parameters = (callback && functionBehind(callback, project)?.node.params) ?? [];
  return (
    parameters.length > Math.max(...passesItemsAs) + 2 ||
    parameters.some(({ type }) => type === "RestElement")
  );
}

/** A call hands on what its value holds. What it lists goes no further. */
function throughCall(use: Use, { path, form }: InlineCall): Holder[] | undefined {
  if (use.at.key !== 0) return [];
  if (form !== "lazy") return [{ ...use, at: path }];
  return use.within[0] === RESULT ? [{ ...use, at: path, within: use.within.slice(1) }] : undefined;
}

/** Whether a field of the value may be new with it, as the list in `{ tags: [tag] }` is. */
function buildsParts(value: NodePath): boolean {
  const literal = withoutCasts(value);
  if (!literal.isObjectExpression() && !literal.isArrayExpression()) return !literal.isFunction();
  const entries = childrenOf(literal, literal.isObjectExpression() ? "properties" : "elements");
  return entries.some((entry) => entry.node && containsAny(entry.node, ({ type }) => BUILDERS.has(type)));
}

const BUILDERS = new Set<t.Node["type"]>([
  "ObjectExpression",
  "ArrayExpression",
  "ArrowFunctionExpression",
  "FunctionExpression",
  "ObjectMethod",
  "CallExpression",
  "OptionalCallExpression",
  "NewExpression",
  "TaggedTemplateExpression",
  "RegExpLiteral",
]);

/** A test or an operator leaves nothing of the value. To compare it with an earlier one, that must have been kept. */
function isUsedUp({ parentPath, key }: NodePath): boolean {
  const holder = parentPath as NodePath;
  return (
    key === "test" ||
    holder.isUnaryExpression() ||
    holder.isBinary() ||
    holder.isExpressionStatement() ||
    holder.isJSXExpressionContainer() ||
    (holder.isTemplateLiteral() && holder.key !== "quasi")
  );
}
