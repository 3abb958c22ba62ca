import type { Binding } from "@babel/traverse";
import { originOfBinding, reactExportAt } from "../analysis/modules/imports";
import type { Surroundings } from "../plan/plan";
import { isHookName, isInType, isMember, lastNameOf } from "../syntax/nodes";
import { referencesTo } from "../syntax/references";

const HOOK_BY_NAME = /\{[^{}]*\buse[A-Z][^{}]*\}\s*from\s*["']react["']/;
const HOOK_AS_MEMBER = /\bReact\.use[A-Z]/;

/** Whether a file that has `React` would write `React.name` rather than import the name. */
export function writesAsMember(name: string, namespace: Binding, { file, project }: Surroundings): boolean {
  const members = referencesTo(namespace)
    .filter((use) => isMember(use.parent) && !isInType(use))
    .map(({ parent }) => lastNameOf(parent));
  const byName = Object.values(file.program.scope.bindings).flatMap((binding) => {
    const imported = reactExportAt(originOfBinding(binding));
    return imported ? referencesTo(binding).flatMap((use) => (isInType(use) ? [] : imported)) : [];
  });
  const [hooksAsMembers, hooksByName] = [members.filter(isHookName).length, byName.filter(isHookName).length];
  const isDefault = namespace.path.isImportDefaultSpecifier();
  const filesWith = (pattern: RegExp): number => project.modulesMatching(file.path, pattern).length;
  // A migration may have taken away the file's only import by name. Then the rest of the package tells.
  const isUsualHere = (): boolean =>
    !isHookName(name) || filesWith(HOOK_AS_MEMBER) >= filesWith(HOOK_BY_NAME);

  if (members.includes(name)) return true;
  if (hooksAsMembers === 0) return byName.length === 0 && (members.length > 0 || !isDefault) && isUsualHere();
  return isDefault ? hooksByName === 0 && isUsualHere() : hooksAsMembers > hooksByName;
}
