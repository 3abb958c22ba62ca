import type { Binding, NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { contains } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { findPaths } from "../../syntax/tree";
import { originOfBinding } from "./imports";
import { type Definition, Resolver, type Target } from "./resolver";

/** What an imported variable stands for. `member` is taken from it if it is a namespace. */
export function followBinding(binding: Binding, project: Project, member?: string): Target {
  const origin = originOfBinding(binding);
  if (!origin) return undefined;
  const names = origin.names.length === 0 && member !== undefined ? [member] : origin.names;
  return new Resolver(project).followImport(fileOf(binding.path), origin.source, names);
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
