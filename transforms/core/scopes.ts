import traverse, { NodePath, Scope } from "@babel/traverse";
import type { File, Identifier, Node, Program, TypeCastExpression } from "@babel/types";
import { inParentheses } from "../analysis/parentheses";
import { findPaths, walk } from "../analysis/tree";
import { MAX_DEPTH, TOO_DEEP } from "./parse";
import { endOf } from "./range";
import { SourceError } from "./result";

/** The program's path, with every binding and its references known. */
export function crawlScopes(ast: File, text: string, isTypeScript: boolean): NodePath<Program> {
  walk(ast.program, (node, _parent, _key, _index, depth) => {
    if (depth >= MAX_DEPTH) throw new SourceError(TOO_DEEP);
    if (node.type === "TypeCastExpression") includeParentheses(node, text);
  });
  const place = { parent: ast, container: ast, key: "program" } as unknown as Parameters<
    typeof NodePath.get
  >[0];
  const program = NodePath.get(place) as NodePath<Program>;
  // The parser has rejected real duplicates. What is left is legal, such as a type import beside a value.
  new Scope(program).checkBlockScopedCollisions = () => {};
  program.setContext();
  // Some versions call every import inconstant, as its module may assign it. Here it means "not assigned in this file".
  for (const binding of Object.values(program.scope.bindings))
    binding.constant = binding.constantViolations.length === 0;
  if (isTypeScript) addReferencesInAnnotations(program);
  return program;
}

/** Babel keeps every path in a weak map, which makes garbage collection a third of a run. */
export function forgetScopes(): void {
  (traverse as unknown as { cache: { clear(): void } }).cache.clear();
}

/** Babel does not look into annotations, where `typeof style` and `React.FC` use a variable all the same. */
function addReferencesInAnnotations(program: NodePath<Program>): void {
  const usesVariable = (node: Node, parent: Node, key: string): boolean =>
    node.type === "Identifier" &&
    (key === "exprName" || (key === "left" && parent.type === "TSQualifiedName"));
  for (const use of findPaths<Identifier>(program, usesVariable))
    use.scope.getBinding(use.node.name)?.reference(use);
}

/** Flow's `(x: T)` is a cast only with its parentheses, so they must move with it. */
function includeParentheses(cast: TypeCastExpression, text: string): void {
  const hasColon = /^[\s)]*:/.test(text.slice(endOf(cast.expression), endOf(cast)));
  if (hasColon) Object.assign(cast, inParentheses(text, cast));
}
