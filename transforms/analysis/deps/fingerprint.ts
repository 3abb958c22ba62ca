import type { Binding, NodePath } from "@babel/traverse";
import { type Node, VISITOR_KEYS } from "@babel/types";
import { isVariableName, startsType } from "../../syntax/nodes";
import { contains, startOf } from "../../syntax/range";
import { childOf, withoutCasts } from "../../syntax/tree";

const DETAILS = ["name", "value", "operator", "computed", "kind", "async", "pattern", "flags"];

/**
 * A text that is equal for two pieces of code that say the same about the same variables. Layout, comments,
 * types, `?.` and the names of the code's own variables do not count. `standIn` may give the text for a part.
 */
export function fingerprintOf(code: NodePath, standIn?: (part: NodePath) => string | undefined): string {
  const own: Binding[] = [];
  const nameOf = (binding: Binding): string => {
    if (!contains(code, binding.identifier)) return `@${startOf(binding.identifier)}`;
    if (!own.includes(binding)) own.push(binding);
    return `own${own.indexOf(binding)}`;
  };
  const print = (part: NodePath): string => {
    if (!part.node) return "";
    const path = withoutCasts(part);
    const { node, parent, key, scope } = path;
    const binding = isVariableName(node, parent, String(key)) ? scope.getBinding(node.name) : undefined;
    const known = standIn?.(path) ?? (binding && nameOf(binding));
    if (known !== undefined) return known;
    const children = (VISITOR_KEYS[node.type] ?? [])
      .filter((name) => !startsType(node, name))
      .map((name) => [childOf(path, name)].flat().map(print).join());
    return `${node.type.replace("Optional", "")}${detailsOf(node)}(${children.join(";")})`;
  };
  return print(code);
}

function detailsOf(node: Node): string {
  if (node.type === "TemplateElement") return JSON.stringify(node.value.raw);
  if (node.type === "JSXText") return JSON.stringify(node.value.trim().replace(/\s+/g, " "));
  const details = DETAILS.map((name) => (node as unknown as Record<string, unknown>)[name]);
  return JSON.stringify(
    details.filter((detail) => detail !== false && !/object|undefined/.test(typeof detail)).map(String),
  );
}
