import type { Binding, NodePath } from "@babel/traverse";
import type { FunctionDeclaration } from "@babel/types";
import { cached } from "./cache";
import { pathAlong, type Trail } from "./node-index";
import { isHookDeps, isWriteTarget } from "./nodes";
import { startingIn } from "./range";
import { fileOf } from "./source-file";

function trailsOfName(root: NodePath, name: string): readonly Trail[] {
  const trails = fileOf(root).index.named(name);
  return root.isProgram() ? trails : startingIn(trails, root);
}

export const mentions = (root: NodePath, name: string): boolean => trailsOfName(root, name).length > 0;

/** Whether the name means this variable everywhere in `root`. */
export function isOnlyOneOfItsName(binding: Binding, root: NodePath): boolean {
  return trailsOfName(root, binding.identifier.name).length === referencesTo(binding).length + 1;
}

/** Where a name stands in `root`, whatever it means there. */
export function placesOfName(root: NodePath, name: string): NodePath[] {
  const { program } = fileOf(root);
  return trailsOfName(root, name).map((trail) => pathAlong(trail, program));
}

/** The uses of a variable in source order, in types too. Its declaration and plain assignments to it are not uses. */
export const referencesTo = (binding: Binding | undefined): NodePath[] =>
  binding ? findReferences(binding) : [];

const findReferences = cached((binding: Binding): NodePath[] => {
  const { identifier, scope } = binding;
  return placesOfName(scope.path, identifier.name).filter(
    (use) => use.node !== identifier && isUse(use) && use.scope.getBinding(identifier.name) === binding,
  );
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

/** The name of a function declaration stands in that function's scope, but is bound outside it. */
export const variableOfFunction = ({
  node,
  parentPath,
}: NodePath<FunctionDeclaration>): Binding | undefined => parentPath.scope.getBinding(node.id?.name ?? "");

export const isListedByHook = (variable: Binding | undefined): boolean =>
  referencesTo(variable).some(({ parentPath }) => parentPath && isHookDeps(parentPath));
