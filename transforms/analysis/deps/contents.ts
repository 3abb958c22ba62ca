import type { NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { argumentsOf, looksLikeInlineCall, propertyNameOf } from "../../syntax/nodes";
import { childOf, childrenOf, outcomesOf, resultsOf } from "../../syntax/tree";
import { functionBehind } from "../modules/function-behind";
import { reactCallName } from "../modules/imports";
import { valuesGivenAs, valuesOf } from "./bound-values";

export interface Content {
  /** A function's code, or an expression that is not a literal. */
  part: NodePath;
  /** The name under which it is handed over. */
  key: string | undefined;
  /** The expression that names it. */
  source: NodePath;
}

const MAX_DEPTH = 4;

/** What a value carries, through the literals, variables and memo calls that hold it. */
export function contentsOf(value: NodePath, key: string | undefined, project: Project, depth = 0): Content[] {
  const inside = (part: NodePath, name = key): Content[] =>
    depth < MAX_DEPTH ? contentsOf(part, name, project, depth + 1) : [];
  return outcomesOf(value).flatMap((source): Content[] => {
    const code = functionBehind(source, project);
    if (code) return [{ part: code, key, source }];
    if (source.isArrayExpression() || source.isObjectExpression()) {
      return childrenOf(source, source.isArrayExpression() ? "elements" : "properties").flatMap((entry) => {
        if (entry.isSpreadElement()) return inside(childOf(entry, "argument"));
        if (entry.isObjectProperty()) return inside(childOf(entry, "value"), propertyNameOf(entry.node));
        return entry.node ? inside(entry, entry.isObjectMethod() ? propertyNameOf(entry.node) : key) : [];
      });
    }
    return [{ part: source, key, source }, ...heldBy(source).flatMap((held) => inside(held))];
  });
}

function heldBy(holder: NodePath): NodePath[] {
  if (holder.isCallExpression()) {
    const [first] = argumentsOf(holder);
    if (first && looksLikeInlineCall(holder.node)) return [first];
    return first?.isFunction() && reactCallName(holder) === "useMemo" ? resultsOf(first) : [];
  }
  const binding = holder.isIdentifier() ? holder.scope.getBinding(holder.node.name) : undefined;
  return (binding ? valuesOf(binding) : []).flatMap(({ from, properties: [name, ...below] }) => {
    if (from === "props") return binding && name && below.length === 0 ? valuesGivenAs(name, binding) : [];
    return from !== "unknown" && name === undefined ? from : [];
  });
}
