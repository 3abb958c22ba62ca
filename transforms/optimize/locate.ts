// Finds the recorded components in the source. It goes by name and file, so that edits do not outdate a profile.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isInPackage, type Profile, type RecordedComponent } from "../../record/format";
import { followBinding } from "../analysis/modules/definitions";
import { isDefinition, moduleAt } from "../analysis/modules/resolver";
import { asComponent } from "../analysis/react/components";
import type { Project } from "../plan/project";
import { cached } from "../syntax/cache";
import { groupBy, unique } from "../syntax/collections";
import { isMember, lastNameOf } from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import { fileOf, type SourceFile } from "../syntax/source-file";

/** A function or class of the project that React renders. */
export interface Declared {
  code: NodePath;
  name: string;
  /** All that React may call it. */
  names: string[];
}

/** What each recorded component is in the source, by its index. */
export type Located = (Declared | undefined)[];

export interface Recorded {
  profile: Profile;
  located: Located;
}

export const COMPONENT_TYPES = [
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
  "ClassDeclaration",
] as const;

/** A bundle, which also holds packages, never ends so. */
const JSX_FILE = /\.[jt]sx$/;

/** Of two files that fit alike, one of `selected` wins over one that is only `around`, as in a sibling app. */
export function locateComponents(
  { components, rows }: Profile,
  selected: string[],
  around: string[],
  project: Project,
): Located {
  const files = unique([...selected, ...around]);
  const byFileName = groupBy(files, (file) => segmentsOf(file)[0]);
  const declaredIn = (paths: string[]): Declared[] =>
    paths.flatMap((path) => {
      const file = moduleAt(path, project);
      return file ? componentsOf(file) : [];
    });

  const isOwn = (component: RecordedComponent): boolean => !component.isProvider && !isFromPackage(component);

  const byFile = components.map((component) => {
    const { name, file = "", line = 0 } = component;
    if (!isOwn(component)) return undefined;
    const closest = closestTo(file, byFileName.get(segmentsOf(file)[0]) ?? []);
    const preferred = closest.filter((path) => selected.includes(path));
    const hinted = declaredIn(preferred.length > 0 ? preferred : closest);
    const matches = name ? named(name, hinted) : hinted.filter(({ code }) => hasNoName(code));
    const startsBefore = ({ code }: Declared): boolean => fileOf(code).lineOf(startOf(code)) <= line;
    // A component that a function makes may get any name.
    const isMadeThere = ({ code }: Declared): boolean =>
      !!code.getFunctionParent() && line <= fileOf(code).lineOf(endOf(code));
    return matches.findLast(startsBefore) ?? matches[0] ?? hinted.filter(startsBefore).findLast(isMadeThere);
  });
  // A package's `Popover` is not the project's own.
  const isImportedByOwner = (index: number): boolean =>
    rows.some(({ component, owner }) => {
      const code = component === index ? byFile[owner ?? -1]?.code : undefined;
      const binding = code?.scope.getBinding(stemOf(components[index]?.name ?? ""));
      return binding?.kind === "module" && !isDefinition(followBinding(binding, project));
    });
  const taken = new Set(byFile.map((declared) => declared && idOf(declared.code)));
  return components.map((component, index) => {
    const { name } = component;
    if (byFile[index] || !isOwn(component) || !stemOf(name)) return byFile[index];
    const holders = files.filter((path) => mayDeclare(project.readModule(path)?.text, stemOf(name)));
    const matches = named(name, declaredIn(holders)).filter(({ code }) => !taken.has(idOf(code)));
    return matches.length === 1 && !isImportedByOwner(index) ? matches[0] : undefined;
  });
}

/** The same for the same code, however often its file is parsed. */
export const idOf = (code: NodePath): string => `${fileOf(code).path}:${startOf(code)}`;

/** A bundler tells two components of one name apart with a number. */
export const stemOf = (name: string): string => name.replace(/\$?\d+$/, "");

function named(name: string, all: Declared[]): Declared[] {
  // Each bundler has its own name for `export default () => …`, such as `Row_default`.
  const exact = all.filter(({ names }) =>
    names.includes(/_default(?:_|\d*$)/i.test(name) ? "default" : name),
  );
  return exact.length > 0 ? exact : all.filter(({ names }) => names.includes(stemOf(name)));
}

const isFromPackage = ({ file }: RecordedComponent): boolean => isInPackage(file);

/** Whether most of the app's own components, as far as the profile marks them, are missing from the source. */
export function isOfOtherCode({ components }: Profile, located: Located): boolean {
  const own = components.flatMap((component, index) =>
    JSX_FILE.test(component.file ?? "") && !isFromPackage(component) ? [located[index]] : [],
  );
  return !located.some(Boolean) || own.filter(Boolean).length * 2 < own.length;
}

/** From the file's name upward. */
const segmentsOf = (path: string): string[] => path.split(/[\\/]/).reverse();

/** The paths that end most like `hint`, which may be from another machine, or a URL's. */
function closestTo(hint: string, paths: string[]): string[] {
  const wanted = segmentsOf(hint);
  const likeness = (path: string): number =>
    [...segmentsOf(path), ""].findIndex((part, at) => part !== wanted[at]);
  const best = Math.max(...paths.map(likeness));
  return paths.filter((path) => likeness(path) === best);
}

function mayDeclare(text: string | undefined, name: string): boolean {
  if (!text?.includes(name)) return false;
  const word = name.replace(/\W/g, "\\$&");
  return new RegExp(`(?:function|class|const|let|var)\\s+${word}\\b|displayName = ["']${word}["']`).test(
    text,
  );
}

/** A function gets its name from its own `id` or from its variable, but not through `memo(…)`. */
const hasNoName = ({ node, parent }: NodePath): boolean =>
  !("id" in node && node.id) && parent.type !== "VariableDeclarator";

const componentsOf = cached((file: SourceFile): Declared[] => {
  const displayNames = groupBy(
    file.findAll<t.AssignmentExpression>(
      ["AssignmentExpression"],
      ({ left }) => lastNameOf(left) === "displayName",
    ),
    ({ node: { left } }) => isMember(left) && lastNameOf(left.object),
  );
  return file.findAll<t.Function | t.Class>(COMPONENT_TYPES).flatMap((code) => {
    const ownName = "id" in code.node ? code.node.id?.name : undefined;
    const component = code.isFunction() ? asComponent(code) : undefined;
    const name = component?.name ?? ownName ?? "";
    if (component ? component.isHook : !/^\p{Lu}/u.test(name)) return [];
    const shown = (displayNames.get(name) ?? []).flatMap(({ node: { right } }) =>
      right.type === "StringLiteral" ? right.value : [],
    );
    return { code, name, names: [name, ownName ?? name, ...shown] };
  });
});
