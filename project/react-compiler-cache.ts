/**
 * Reads from React Compiler's output what it caches, and by which keys:
 *
 *   if ($[0] !== id) { t0 = () => save(id); $[0] = id; $[1] = t0; } else { t0 = $[1]; }
 *
 * The nodes of that output keep their places in the input.
 */
import * as t from "@babel/types";
import type { CachedCode } from "../transforms/plan/project/react-compiler";
import { isMember, propertyNameOf } from "../transforms/syntax/nodes";
import { walk } from "../transforms/syntax/tree";

const TEMPORARY = /^t\d+$/;
/** A function that captures nothing is moved to the top level, under such a name. */
const OUTLINED = /^_temp\d*$/;

export function cachedCodeIn({ program }: t.File): CachedCode[] {
  const found: CachedCode[] = [];
  walk(program, (node) => {
    if (t.isIdentifier(node) && OUTLINED.test(node.name)) found.push(...placed(node, []));
    else if (t.isFunction(node)) found.push(...cachedByFunction(node));
  });
  return found;
}

function cachedByFunction({ body }: t.Function): CachedCode[] {
  /** What each of the compiler's own variables is made from. */
  const inputs = new Map<string, t.Node[]>();
  const keysOf = (test: t.Node): string[][] => {
    const path = pathOf(test);
    const made = path && inputs.get(path[0] as string);
    if (path && !made) return [path];
    return (made ?? operandsOf(test)).flatMap(keysOf);
  };

  const found: CachedCode[] = [];
  const visit = (root: t.Node, tests: t.Node[] | undefined): void =>
    walk(root, (node) => {
      const ownTests = t.isIfStatement(node) ? comparedWithCache(node.test) : undefined;
      if (t.isIfStatement(node) && ownTests) {
        visit(node.consequent, ownTests);
        return false;
      }
      if (t.isVariableDeclarator(node) && isTemporary(node.id) && node.init) {
        inputs.set(node.id.name, [node.init]);
      }
      if (t.isAssignmentExpression(node) && isTemporary(node.left) && tests) {
        inputs.set(node.left.name, tests);
      }
      if (t.isExpression(node) && tests) found.push(...placed(node, tests.flatMap(keysOf)));
      return !t.isFunction(node);
    });
  visit(body, undefined);
  return found;
}

const placed = ({ loc }: t.Node, keys: string[][]): CachedCode[] =>
  loc?.start ? [{ start: loc.start.index, end: loc.end.index, keys }] : [];

const isTemporary = (node: t.Node): node is t.Identifier => t.isIdentifier(node) && TEMPORARY.test(node.name);

/** `a` and `b` for `$[0] !== a || $[1] !== b`, and none for a test whether the cache is still empty. */
function comparedWithCache(test: t.Node): t.Node[] | undefined {
  if (t.isLogicalExpression(test)) {
    const [left, right] = [comparedWithCache(test.left), comparedWithCache(test.right)];
    return left && right && [...left, ...right];
  }
  if (
    !t.isBinaryExpression(test) ||
    !isMember(test.left) ||
    !t.isIdentifier(test.left.object, { name: "$" })
  ) {
    return undefined;
  }
  return test.operator === "!==" ? [test.right] : [];
}

function pathOf(node: t.Node): string[] | undefined {
  if (t.isIdentifier(node)) return [node.name];
  const owner = isMember(node) ? pathOf(node.object) : undefined;
  const name = isMember(node) ? propertyNameOf(node) : undefined;
  return owner && name !== undefined ? [...owner, name] : undefined;
}

/** Anything but an operator may give a new object each time, so it stands for a key that no deps list. */
function operandsOf(node: t.Node): t.Node[] {
  if (t.isBinary(node)) return [node.left, node.right];
  if (t.isUnaryExpression(node)) return [node.argument];
  if (t.isConditionalExpression(node)) return [node.test, node.consequent, node.alternate];
  if (t.isTemplateLiteral(node)) return node.expressions;
  return t.isLiteral(node) && !t.isRegExpLiteral(node) ? [] : [t.identifier("$")];
}
