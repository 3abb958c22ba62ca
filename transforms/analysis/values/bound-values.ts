import type { Binding, NodePath } from "@babel/traverse";
import { cached } from "../../syntax/cache";
import { propertyNameOf } from "../../syntax/nodes";
import { childOf, findPaths, upTo } from "../../syntax/tree";
import { ANY } from "./paths";

/** One thing that a variable or a pattern may hold: `from.a.b`, or with `isRest` a copy of what is left of that. */
export interface BoundValue {
  from: NodePath | "unknown";
  properties: string[];
  isRest?: boolean;
  /** `from` is a parameter, as a whole. */
  isParameter?: boolean;
}

/** What a variable is declared with, defaults to, or is assigned. */
export const valuesOf = cached((binding: Binding): BoundValue[] => {
  const { path, constantViolations } = binding;
  if (path.isFunction() || path.isClass()) return [{ from: path, properties: [] }];
  const assigned = constantViolations.map((write): BoundValue => ({
    from:
      write.isAssignmentExpression() && write.node.left.type === "Identifier"
        ? childOf(write, "right")
        : "unknown",
    properties: [],
  }));
  const name = declaringNameOf(binding);
  return [...(name ? valuesBoundTo(name) : [{ from: "unknown" as const, properties: [] }]), ...assigned];
});

export function declaringNameOf({ path, identifier }: Binding): NodePath | undefined {
  return findPaths(
    path,
    (node) => node === identifier,
    (_node, _parent, key) => key !== "init",
  )[0];
}

/** What a part of a pattern receives. */
export function valuesBoundTo(target: NodePath): BoundValue[] {
  const values: BoundValue[] = [];
  const isRest = target.parent.type === "RestElement";
  let properties: string[] = [];
  for (const step of upTo(target)) {
    const { parent } = step;
    const holder = step.parentPath as NodePath;
    if (parent.type === "ObjectProperty") properties = [propertyNameOf(parent) ?? ANY, ...properties];
    else if (parent.type === "ArrayPattern" && !step.isRestElement()) {
      properties = [String(step.key), ...properties];
    } else if (parent.type === "AssignmentPattern") {
      values.push({ from: childOf(holder, "right"), properties, isRest });
    } else if (!/Pattern$|^RestElement$/.test(parent.type)) {
      const whole = receivedBy(step, holder);
      return whole
        ? [...values, { ...whole, properties: [...whole.properties, ...properties], isRest }]
        : values;
    }
  }
  return values;
}

function receivedBy(pattern: NodePath, holder: NodePath): BoundValue | undefined {
  if (pattern.listKey === "params") return { from: pattern, properties: [], isParameter: true };
  if (holder.isAssignmentExpression()) return { from: childOf(holder, "right"), properties: [] };
  if (!holder.isVariableDeclarator()) return { from: "unknown", properties: [] };
  if (holder.node.init) return { from: childOf(holder, "init"), properties: [] };
  const loop = holder.parentPath.parentPath;
  return loop?.isForOfStatement() ? { from: childOf(loop, "right"), properties: [ANY] } : undefined;
}
