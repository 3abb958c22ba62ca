import type { Binding, NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { contains } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { findPaths } from "../../syntax/tree";
import { originOfBinding } from "./imports";
import { assignedTo, type Definition, isDefinition, Resolver, type Target } from "./resolver";

/** What an imported variable stands for. */
export function followBinding(binding: Binding, project: Project): Target {
  const origin = originOfBinding(binding);
  return origin && new Resolver(project).followImport(fileOf(binding.path), origin.source, origin.names);
}

/** The definition with its scopes, which are built for its module now. */
export function pathOf({ file, node: wanted }: Definition): NodePath {
  return findPaths(
    file.program,
    (node) => node === wanted,
    (node) => node !== wanted && contains(node, wanted),
  )[0] as NodePath;
}

/** The top-level variable that holds the definition, if one does. */
export function variableOf({ file, node, variable }: Definition): Binding | undefined {
  const binding = variable && file.program.scope.getBinding(variable.name);
  return binding && (contains(binding.path, node) || contains(node, binding.path)) ? binding : undefined;
}

/** The declaration that a name stands for, in this module or in the one that it is imported from. */
export function declarationOf(name: NodePath, project: Project): NodePath | undefined {
  const binding = name.isIdentifier() ? name.scope.getBinding(name.node.name) : undefined;
  if (binding?.kind !== "module") return binding?.path;
  const target = followBinding(binding, project);
  return isDefinition(target) ? pathOf(target) : undefined;
}

/** The `value` of `Card.Header = value` at the top of a module. */
export function staticOf({ scope, identifier, kind }: Binding, field: string): NodePath | undefined {
  if (!scope.path.isProgram() || kind === "module") return undefined;
  const file = fileOf(scope.path);
  const node =
    file.text.includes(`${identifier.name}.${field} =`) && assignedTo(file, [identifier.name, field]);
  return node ? pathOf({ file, node }) : undefined;
}
