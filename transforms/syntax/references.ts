import type { Binding, NodePath } from "@babel/traverse";
import type { Node } from "@babel/types";
import { cached } from "./cache";
import { isVariableName, isWriteTarget } from "./nodes";
import { byPosition, contains } from "./range";
import { childPath, walk } from "./tree";

/** A node and the way down to it, from which its path is made only if someone asks. */
interface Trail {
  node: Node;
  key: string;
  index: number;
  up?: Trail;
  path?: NodePath;
}

/** Every place where each variable name stands in a program or function, declarations and types included. */
const namesIn = cached((root: NodePath): Map<string, Trail[]> => {
  const places = new Map<string, Trail[]>();
  const trails: Trail[] = [];
  walk(root.node, (node, parent, key, index, depth) => {
    const trail = (trails[depth] = {
      node,
      key,
      index,
      up: trails[depth - 1],
      path: depth === 0 ? root : undefined,
    });
    if (!isVariableName(node, parent, key)) return;
    const known = places.get(node.name);
    if (known) known.push(trail);
    else places.set(node.name, [trail]);
  });
  return places;
});

function pathOf(trail: Trail): NodePath {
  return (trail.path ??= childPath(pathOf(trail.up as Trail), trail.key, trail.index));
}

export const mentions = (root: NodePath, name: string): boolean => namesIn(root).has(name);

/** Whether the name means this variable everywhere in `root`. */
export function isOnlyOneOfItsName(binding: Binding, root: NodePath): boolean {
  return namesIn(root).get(binding.identifier.name)?.length === referencesTo(binding).length + 1;
}

/** Where a name stands in `root`, whatever it means there. */
export function placesOfName(root: NodePath, name: string): NodePath[] {
  return (namesIn(root).get(name) ?? []).map(pathOf);
}

/** The uses of a variable in source order, in types too. Its declaration and plain assignments to it are not uses. */
export const referencesTo = (binding: Binding | undefined): NodePath[] =>
  binding ? findReferences(binding) : [];

const findReferences = cached((binding: Binding): NodePath[] => {
  const { identifier, scope } = binding;
  // One index serves all the variables of a top-level function.
  let root = scope;
  for (let outer = scope.getFunctionParent(); outer; outer = outer.parent.getFunctionParent()) root = outer;
  return (namesIn(root.path).get(identifier.name) ?? [])
    .filter(({ node }) => node !== identifier && (scope.path.isProgram() || contains(scope.path, node)))
    .map(pathOf)
    .filter((use) => isUse(use) && use.scope.getBinding(identifier.name) === binding)
    .sort(byPosition);
});

function isUse(path: NodePath): boolean {
  const { parent, listKey } = path;
  const namesParameterOfType =
    listKey === "parameters" || parent.type === "FunctionTypeParam" || parent.type === "TSNamedTupleMember";
  return !namesParameterOfType && (parent.type === "UpdateExpression" || !isWriteTarget(path));
}

/** Whether the program uses a name that nothing declares. */
export function usesGlobal(program: NodePath, name: string): boolean {
  return placesOfName(program, name).some(({ scope }) => !scope.getBinding(name));
}
