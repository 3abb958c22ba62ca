import type { Hub, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { FUNCTION_TYPES } from "@babel/types";
import { type NodeIndex, pathAlong } from "./node-index";
import { inParentheses } from "./parentheses";
import { endOf } from "./range";
import { childOf, childrenOf } from "./tree";
import { programPath } from "./tree-path";

/**
 * The program's path, with Babel's scopes and bindings filled in. Babel's own crawl makes a path for every node,
 * and is several times slower. This visits only declarations and assignments, and `referencesTo` finds uses on
 * demand. It relies on how Babel's classes call each other, so @babel/traverse is pinned, and a test compares the
 * two crawls.
 */
export function buildScopes(ast: t.File, text: string, index: NodeIndex, hub: Hub): NodePath<t.Program> {
  const program = programPath(ast, hub);
  for (const { node } of index.ofTypes(["TypeCastExpression"])) {
    includeParentheses(node as t.TypeCastExpression, text);
  }
  const paths = index.ofTypes(DECLARING_TYPES, declares).map((trail) => pathAlong(trail, program));
  for (const path of paths) declare(path);
  // To Babel no import is constant, as its module may assign it. Here, constant means "not assigned in this file".
  for (const binding of Object.values(program.scope.bindings)) {
    binding.constant = binding.constantViolations.length === 0;
  }
  for (const trail of index.ofTypes(ASSIGNING_TYPES, assigns)) {
    const path = pathAlong(trail, program);
    path.scope.registerConstantViolation(path);
  }
  return program;
}

const DECLARATIONS = new Set<t.Node["type"]>([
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

const DECLARING_TYPES = [...new Set([...DECLARATIONS, ...(FUNCTION_TYPES as t.Node["type"][])])];
const ASSIGNING_TYPES = [
  "UpdateExpression",
  "AssignmentExpression",
  "ForInStatement",
  "ForOfStatement",
] as const;

const declares = (node: t.Node): boolean =>
  DECLARATIONS.has(node.type) || (node as t.Function).params.length > 0;

function assigns(node: t.Node): boolean {
  const target = node.type === "UpdateExpression" ? node.argument : (node as t.ForXStatement).left;
  return target.type !== "MemberExpression" && target.type !== "VariableDeclaration";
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
