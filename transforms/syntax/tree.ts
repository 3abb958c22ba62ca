import type { NodePath } from "@babel/traverse";
import { isFunction, type Node, VISITOR_KEYS } from "@babel/types";
import { byPosition } from "./range";
import { childPath } from "./tree-path";

type Children = Record<string, Node | (Node | null)[] | null | undefined>;
type Visitor = (node: Node, parent: Node, key: string, index: number, depth: number) => boolean | void;
type NodeTest = (node: Node, parent: Node, key: string) => boolean;

/** Visits `root` and its descendants without making paths. Return false to pass over a node's children. */
export function walk(root: Node, visit: Visitor): void {
  descend(root, root, "", -1, 0, visit);
}

const CHILD_KEYS = new Map(Object.entries(VISITOR_KEYS));

// The hottest function here, so it makes no closures or iterators.
function descend(node: Node, parent: Node, key: string, index: number, depth: number, visit: Visitor): void {
  if (visit(node, parent, key, index, depth) === false) return;
  const keys = CHILD_KEYS.get(node.type) ?? [];
  for (let position = 0; position < keys.length; position++) {
    const childKey = keys[position] as string;
    const value = (node as unknown as Children)[childKey];
    if (!value) continue;
    if (!Array.isArray(value)) descend(value, node, childKey, -1, depth + 1, visit);
    else {
      for (let at = 0; at < value.length; at++) {
        if (value[at]) descend(value[at] as Node, node, childKey, at, depth + 1, visit);
      }
    }
  }
}

/**
 * The paths of `root` and its descendants that match, in source order. Unlike Babel's traversal it makes
 * paths only on the way to a match, which is many times faster.
 */
export function findPaths<Found extends Node = Node>(
  root: NodePath,
  matches: NodeTest,
  enters?: NodeTest,
): NodePath<Found>[] {
  const found: NodePath[] = [];
  // The way down to the current node, by depth. Only the first `known` of its paths have been made.
  const [keys, indexes, paths]: [string[], number[], NodePath[]] = [[], [], [root]];
  let known = 1;
  descend(
    root.node,
    root.parent,
    root.listKey ?? String(root.key),
    -1,
    0,
    (node, parent, key, index, depth) => {
      keys[depth] = key;
      indexes[depth] = index;
      if (depth > 0 && known > depth) known = depth;
      if (matches(node, parent, key)) {
        for (; known <= depth; known++) {
          paths[known] = childPath(
            paths[known - 1] as NodePath,
            keys[known] as string,
            indexes[known] as number,
          );
        }
        found.push(paths[depth] as NodePath);
      }
      return enters?.(node, parent, key);
    },
  );
  return found.sort(byPosition) as NodePath<Found>[];
}

// `path.get(key) as NodePath` makes tsc infer through every kind of node, which takes seconds for each call.
export const childOf = (path: NodePath, key: string): NodePath => path.get(key) as unknown as NodePath;
export const childrenOf = (path: NodePath, key: string): NodePath[] => path.get(key) as unknown as NodePath[];

/** Code in these runs later than the expression that holds them, if at all. */
export const defersCode = (node: Node): boolean => isFunction(node) || node.type === "ClassBody";

export function containsAny(
  root: Node,
  matches: (node: Node) => boolean,
  enters?: (node: Node) => boolean,
): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= matches(node);
    return !found && (enters?.(node) ?? true);
  });
  return found;
}

/** Whether a node matches, outside any nested function. */
export function containsOwn(root: Node, matches: (node: Node) => boolean): boolean {
  return containsAny(root, matches, (node) => !defersCode(node));
}

const CASTS = new Set([
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TypeCastExpression",
]);

export const isCast = (node: Node): boolean => CASTS.has(node.type);

/** `x` for `(x as T)!`. */
export function withoutCasts(path: NodePath): NodePath {
  return isCast(path.node) ? withoutCasts(childOf(path, "expression")) : path;
}

/** `(x as T)!` for `x`. */
export function withCasts(path: NodePath): NodePath {
  return path.parentPath && isCast(path.parent) && path.key === "expression"
    ? withCasts(path.parentPath)
    : path;
}

/** `path` and its ancestors, innermost first, up to but without `boundary`. */
export function* upTo(path: NodePath, boundary?: NodePath): Generator<NodePath> {
  for (let step: NodePath | null = path; step && step.node !== boundary?.node; step = step.parentPath) {
    yield step;
  }
}

/** The expressions that a function returns. */
export function resultsOf(fn: NodePath): NodePath[] {
  const body = childOf(fn, "body");
  if (!body.isBlockStatement()) return [body];
  const isResult = (_node: Node, parent: Node): boolean => parent.type === "ReturnStatement";
  return findPaths(body, isResult, (node) => !defersCode(node));
}

/** Climbs to `a ? b : c` or `a ?? b`, whose value may be that of `path`. */
export function withChoices(path: NodePath): NodePath {
  const use = withCasts(path);
  const { parent, key } = use;
  const isArm =
    parent.type === "LogicalExpression"
      ? key === "right" || parent.operator !== "&&"
      : parent.type === "ConditionalExpression" && key !== "test";
  return isArm ? withChoices(use.parentPath as NodePath) : use;
}

/** The expressions that may give `a ? b : c` or `a ?? b` its value, without casts. */
export function outcomesOf(expression: NodePath): NodePath[] {
  const path = withoutCasts(expression);
  const { node } = path;
  if (node.type !== "ConditionalExpression" && node.type !== "LogicalExpression") return [path];
  const arms =
    node.type === "ConditionalExpression"
      ? ["consequent", "alternate"]
      : node.operator === "&&"
        ? ["right"]
        : ["left", "right"];
  return arms.flatMap((arm) => outcomesOf(childOf(path, arm)));
}
