import { type Hub, NodePath, Scope } from "@babel/traverse";
import type * as t from "@babel/types";
import { isFunction } from "@babel/types";
import { inParentheses } from "./parentheses";
import { MAX_DEPTH, TOO_DEEP } from "./parse";
import { endOf } from "./range";
import { SourceError } from "./source-error";
import { childOf, childrenOf, findPaths } from "./tree";

/**
 * The program's path, with Babel's scopes and bindings filled in. Babel's own crawl makes a path for every node,
 * and takes 2.5 times as long. This visits only declarations and assignments, and `referencesTo` finds uses on
 * demand. It sets fields that are not public, so @babel/traverse is pinned, and a test compares the two crawls.
 */
export function buildScopes(ast: t.File, text: string, hub: Hub): NodePath<t.Program> {
  const place = { hub, parent: ast, container: ast, key: "program" } as unknown as Parameters<
    typeof NodePath.get
  >[0];
  const program = NodePath.get(place) as NodePath<t.Program>;
  Object.assign(new Scope(program), {
    // While the program counts as being crawled, no scope starts a crawl of its own.
    crawling: true,
    // The parser has rejected real duplicates. What is left is legal, such as a type import beside a value.
    checkBlockScopedCollisions: () => {},
  });
  program.setContext();

  const paths = findPaths(program, (node, _parent, _key, depth) => {
    if (depth >= MAX_DEPTH) throw new SourceError(TOO_DEEP);
    if (node.type === "TypeCastExpression") includeParentheses(node, text);
    return declares(node) || assigns(node);
  });
  for (const path of paths) declare(path);
  // To Babel no import is constant, as its module may assign it. Here, constant means "not assigned in this file".
  for (const binding of Object.values(program.scope.bindings)) {
    binding.constant = binding.constantViolations.length === 0;
  }
  for (const path of paths) if (assigns(path.node)) path.scope.registerConstantViolation(path);
  return program;
}

const DECLARATIONS = new Set([
  "VariableDeclaration",
  "FunctionDeclaration",
  "ClassDeclaration",
  "ImportDeclaration",
  "TSImportEqualsDeclaration",
  "TSEnumDeclaration",
  "EnumDeclaration",
  "FunctionExpression",
  "ClassExpression",
  "CatchClause",
]);

const declares = (node: t.Node): boolean =>
  DECLARATIONS.has(node.type) || (isFunction(node) && node.params.length > 0);

function assigns(node: t.Node): boolean {
  if (node.type === "UpdateExpression") return node.argument.type !== "MemberExpression";
  const isAssignment =
    node.type === "AssignmentExpression" || node.type === "ForInStatement" || node.type === "ForOfStatement";
  return isAssignment && node.left.type !== "MemberExpression" && node.left.type !== "VariableDeclaration";
}

function declare(path: NodePath): void {
  const { node, scope } = path;
  const outer = (scope.path === path ? scope.parent : scope).getBlockParent();
  if (path.isFunction()) {
    for (const parameter of childrenOf(path, "params")) scope.registerBinding("param", parameter);
  }

  if (node.type === "FunctionExpression" || node.type === "ClassExpression") {
    if (node.id) scope.registerBinding("local", childOf(path, "id"), path);
  } else if (node.type === "TSEnumDeclaration" || node.type === "EnumDeclaration") {
    outer.registerBinding("var", childOf(path, "id"), path);
  } else if (node.type === "CatchClause") {
    scope.registerBinding("let", path);
  } else if (node.type === "VariableDeclaration" && node.kind === "var") {
    (scope.getFunctionParent() ?? scope.getProgramParent()).registerDeclaration(path);
  } else if (DECLARATIONS.has(node.type) && !("id" in node && node.id === null)) {
    outer.registerDeclaration(path);
  }
}

/** Flow's `(x: T)` is a cast only with its parentheses, so they must move with it. */
function includeParentheses(cast: t.TypeCastExpression, text: string): void {
  const hasColon = /^[\s)]*:/.test(text.slice(endOf(cast.expression), endOf(cast)));
  if (hasColon) Object.assign(cast, inParentheses(text, cast));
}
