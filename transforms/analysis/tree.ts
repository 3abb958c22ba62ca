import { NodePath } from "@babel/traverse";
import { isFunction, type Node, VISITOR_KEYS } from "@babel/types";
import { byPosition } from "../core/range";

type Children = Record<string, Node | (Node | null)[] | null | undefined>;
type NodeTest = (node: Node, parent: Node, key: string) => boolean;

function forEachChild(node: Node, visit: (child: Node, key: string, index?: number) => void): void {
  for (const key of VISITOR_KEYS[node.type] ?? []) {
    const value = (node as unknown as Children)[key];
    if (Array.isArray(value)) value.forEach((child, index) => child && visit(child, key, index));
    else if (value) visit(value, key);
  }
}

/** Visits `root` and its descendants without making paths. Return false to pass over a node's children. */
export function walk(root: Node, visit: (node: Node, parent: Node, key: string) => boolean | void): void {
  const enter = (node: Node, parent: Node, key: string): void => {
    if (visit(node, parent, key) !== false)
      forEachChild(node, (child, childKey) => enter(child, node, childKey));
  };
  enter(root, root, "");
}

export function isDeeperThan(node: Node, limit: number): boolean {
  let isDeeper = limit === 0;
  if (!isDeeper) forEachChild(node, (child) => (isDeeper ||= isDeeperThan(child, limit - 1)));
  return isDeeper;
}

/**
 * The paths of `root` and its descendants that match, in source order. Unlike Babel's traversal it makes
 * paths only on the way to a match, which is many times faster.
 */
export function findPaths<Found extends Node = Node>(
  root: NodePath,
  matches: NodeTest,
  enters: NodeTest = () => true,
): NodePath<Found>[] {
  const found: NodePath[] = [];
  const visit = (node: Node, parent: Node, key: string, getPath: () => NodePath): void => {
    if (matches(node, parent, key)) found.push(getPath());
    if (!enters(node, parent, key)) return;
    forEachChild(node, (child, childKey, index) => {
      let path: NodePath | undefined;
      visit(child, node, childKey, () => (path ??= childPath(getPath(), childKey, index)));
    });
  };
  visit(root.node, root.parent, root.listKey ?? String(root.key), () => root);
  return found.sort(byPosition) as NodePath<Found>[];
}

function childPath(parentPath: NodePath, key: string, index: number | undefined): NodePath {
  const parent = parentPath.node;
  const place =
    index === undefined
      ? { container: parent, key }
      : { container: (parent as unknown as Children)[key], listKey: key, key: index };
  const path = NodePath.get({ parentPath, parent, ...place } as Parameters<
    typeof NodePath.get
  >[0]) as NodePath;
  // The crawl has not been inside type annotations.
  if (!path.scope) path.setContext();
  return path;
}

/** Code in these runs later than the expression that holds them, if at all. */
export const defersCode = (node: Node): boolean => isFunction(node) || node.type === "ClassBody";

/** Whether a node matches, outside any nested function. */
export function containsOwn(root: Node, matches: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= matches(node);
    return !found && !defersCode(node);
  });
  return found;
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
  return isCast(path.node) ? withoutCasts(path.get("expression") as NodePath) : path;
}

/** `(x as T)!` for `x`. */
export function withCasts(path: NodePath): NodePath {
  return path.parentPath && isCast(path.parent) && path.key === "expression"
    ? withCasts(path.parentPath)
    : path;
}

/** `path` and its ancestors, innermost first, up to but without `boundary`. */
export function* upTo(path: NodePath, boundary?: NodePath): Generator<NodePath> {
  for (let step: NodePath | null = path; step && step.node !== boundary?.node; step = step.parentPath)
    yield step;
}
