import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { argumentsOf, type Call, isHookCall, looksLikeInlineCall } from "../../syntax/nodes";
import { childOf, resultsOf, withoutCasts } from "../../syntax/tree";
import { followBinding, pathOf } from "./definitions";
import { reactCallName } from "./imports";
import { isDefinition } from "./resolver";

const MAX_ALIASES = 8;

/** The function that an expression stands for, through variables, imports and memoization. */
export function functionBehind(
  expression: NodePath,
  project: Project,
  budget = MAX_ALIASES,
): NodePath<t.Function> | undefined {
  const path = withoutCasts(expression);
  if (path.isFunction()) return path;
  const next = budget > 0 ? stepBack(path, project, budget) : undefined;
  return next && functionBehind(next, project, budget - 1);
}

function stepBack(path: NodePath, project: Project, budget: number): NodePath | undefined {
  if (path.isCallExpression()) {
    const [first] = argumentsOf(path as NodePath<Call>);
    const hook = reactCallName(path);
    if (hook === "useMemo" && first?.isFunction()) return resultsOf(first)[0];
    if (hook === "useCallback" || looksLikeInlineCall(path.node)) return first;
    const customHook = isHookCall(path.node)
      ? functionBehind(childOf(path, "callee"), project, budget >> 1)
      : undefined;
    return customHook && resultsOf(customHook)[0];
  }
  const binding = path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;
  if (!binding?.constant) return undefined;
  if (binding.kind === "module") {
    const target = followBinding(binding, project);
    return isDefinition(target) ? pathOf(target) : undefined;
  }
  const declaration = binding.path;
  if (declaration.isFunctionDeclaration()) return declaration;
  const isWhole =
    declaration.isVariableDeclarator() && declaration.node.id === binding.identifier && declaration.node.init;
  return isWhole ? childOf(declaration, "init") : undefined;
}
