// Finds the recorded components in the source. It goes by name and file, so that edits do not outdate a profile.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isInPackage, isJsxFile, type Profile, type RecordedComponent } from "../../record/format";
import { followBinding } from "../analysis/modules/definitions";
import { isDefinition, moduleAt } from "../analysis/modules/resolver";
import { asComponent } from "../analysis/react/components";
import type { Project } from "../plan/project";
import { cached } from "../syntax/cache";
import { groupBy, unique } from "../syntax/collections";
import { isMember, lastNameOf } from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import { fileOf, type SourceFile } from "../syntax/source-file";
import { fileFinder, fitTest, sourceTest } from "./recorded-files";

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
  /** Recorded source files that the project no longer has. Their components are not located. */
  staleFiles: string[];
}

const MAX_FILES_ALIKE = 20;

export const COMPONENT_TYPES = [
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
  "ClassDeclaration",
] as const;

/** Of two files that fit alike, one of `selected` wins over one that is only `around`, as in a sibling app. */
export function locateComponents(
  profile: Profile,
  selected: string[],
  around: string[],
  project: Project,
): Recorded {
  const files = unique([...selected, ...around]);
  const { located, isStale } = locateByFile(profile, files, new Set(selected), project);
  const byName = nameFinder(profile, located, files, project);
  const stale = profile.components.filter((_, index) => isStale[index]).map(({ file }) => file as string);
  return {
    profile,
    located: located.map((declared, index) => declared ?? (isStale[index] ? undefined : byName(index))),
    staleFiles: unique(stale).sort(),
  };
}

const isOwn = ({ isProvider, file }: RecordedComponent): boolean => !isProvider && !isInPackage(file);

function locateByFile(
  { components }: Profile,
  files: string[],
  selected: Set<string>,
  project: Project,
): { located: Located; isStale: boolean[] } {
  const filesLike = fileFinder(files);
  const candidates = components.map((component) => {
    const closest = isOwn(component) && component.file ? filesLike(component.file) : [];
    // A name as common as `index.tsx`, with no folder that fits, says nothing.
    if (closest.length > MAX_FILES_ALIKE) return [];
    const preferred = closest.filter(({ path }) => selected.has(path));
    return (preferred.length > 0 ? preferred : closest).map((match) => ({
      ...match,
      declared: declaredAs(component, match.path, project),
    }));
  });
  const fits = fitTest(candidates.flat().filter(({ declared }) => declared));
  const fitting = candidates.map((matches) => matches.filter(fits));
  const located = fitting.map((matches) => matches.find(({ declared }) => declared)?.declared);
  const isSource = sourceTest(components.flatMap(({ file = "" }, index) => (located[index] ? file : [])));
  const isStale = components.map(
    (component, index) => isOwn(component) && fitting[index]?.length === 0 && isSource(component.file ?? ""),
  );
  return { located, isStale };
}

function declaredAs(
  { name, line = 0 }: RecordedComponent,
  path: string,
  project: Project,
): Declared | undefined {
  const file = moduleAt(path, project);
  if (!file) return undefined;
  const all = componentsOf(file);
  const matches = name ? named(name, file) : all.filter(({ code }) => hasNoName(code));
  const startsBefore = ({ code }: Declared): boolean => file.lineOf(startOf(code)) <= line;
  // A component that a function makes may get any name.
  const isMadeThere = (declared: Declared): boolean =>
    !!declared.code.getFunctionParent() &&
    startsBefore(declared) &&
    line <= file.lineOf(endOf(declared.code));
  return matches.findLast(startsBefore) ?? matches[0] ?? all.findLast(isMadeThere);
}

/** For a component whose file the build does not tell: the only one of its name that is no other's. */
function nameFinder(
  { version, components, rows }: Profile,
  byFile: Located,
  files: string[],
  project: Project,
): (index: number) => Declared | undefined {
  const taken = new Set(byFile.map((declared) => declared && idOf(declared.code)));
  const rowsOf = groupBy(rows, ({ component }) => component);
  let holders: Map<string, { path: string }[]> | undefined;
  const freeByName = new Map<string, Declared[]>();

  function freeOnesNamed(name: string): Declared[] {
    holders ??= groupBy(
      files.flatMap((path) =>
        namesDeclaredIn(project.readModule(path)?.text).map((word) => ({ word, path })),
      ),
      ({ word }) => word,
    );
    if (!freeByName.has(name)) {
      const modules = (holders.get(name) ?? []).flatMap(({ path }) => moduleAt(path, project) ?? []);
      const found = modules.flatMap((file) => componentsByName(file).get(name) ?? []);
      freeByName.set(
        name,
        found.filter(({ code }) => !taken.has(idOf(code))),
      );
    }
    return freeByName.get(name) as Declared[];
  }

  // A package's `Popover` is not the project's own.
  const isImportedByOwner = (index: number, name: string): boolean =>
    (rowsOf.get(index) ?? []).some(({ owner }) => {
      const binding = byFile[owner ?? -1]?.code.scope.getBinding(name);
      return binding?.kind === "module" && !isDefinition(followBinding(binding, project));
    });

  return (index) => {
    const component = components[index] as RecordedComponent;
    const stem = stemOf(component.name);
    if (!isOwn(component) || !stem) return undefined;
    const name = freeOnesNamed(component.name).length > 0 ? component.name : stem;
    // Version 1 did not find a `Step2` without a `Step`, and must lead to no further change.
    if (version === 1 && name !== stem && !holders?.has(stem)) return undefined;
    const matches = freeOnesNamed(name);
    return matches.length === 1 && !isImportedByOwner(index, name) ? matches[0] : undefined;
  };
}

/** The same for the same code, however often its file is parsed. */
export const idOf = (code: NodePath): string => `${fileOf(code).path}:${startOf(code)}`;

/** A bundler tells two components of one name apart with a number. */
export const stemOf = (name: string): string => name.replace(/\$?\d+$/, "");

function named(name: string, file: SourceFile): Declared[] {
  const byName = componentsByName(file);
  // Each bundler has its own name for `export default () => …`, such as `Row_default`.
  return byName.get(/_default(?:_|\d*$)/i.test(name) ? "default" : name) ?? byName.get(stemOf(name)) ?? [];
}

/** Whether most of the app's own components, as far as the profile marks them, are missing from the source. */
export function isOfOtherCode({ components }: Profile, located: Located): boolean {
  const own = components.flatMap((component, index) =>
    isJsxFile(component.file) && isOwn(component) ? [located[index]] : [],
  );
  return !located.some(Boolean) || own.filter(Boolean).length * 2 < own.length;
}

const DECLARATION = /(?:function|class|const|let|var)\s+([\p{L}\d_$]+)|displayName = ["']([^"'\n]+)["']/gu;

/** Read off the text, so that only the files that may hold a component are parsed. */
const namesDeclaredIn = (text = ""): string[] =>
  unique([...text.matchAll(DECLARATION)].map(([, variable, shown]) => (variable ?? shown) as string));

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

const componentsByName = cached((file: SourceFile): Map<string, Declared[]> => {
  const entries = componentsOf(file).flatMap((declared) =>
    unique(declared.names).map((name) => ({ name, declared })),
  );
  const groups = [...groupBy(entries, ({ name }) => name)];
  return new Map(groups.map(([name, own]) => [name, own.map(({ declared }) => declared)]));
});
