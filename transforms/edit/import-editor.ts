import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { originOfBinding, reactExportAt } from "../analysis/modules/imports";
import { hookImportFor, hookSourceOf, isHookOrigin } from "../analysis/react/hook-imports";
import type { Context } from "../plan/plan";
import type { TextEdit } from "../plan/text-edit";
import { groupBy } from "../syntax/collections";
import { isHookName, isMember } from "../syntax/nodes";
import { contains, startOf } from "../syntax/range";
import { mentions, referencesTo, usesGlobal } from "../syntax/references";
import { childOf, withoutCasts } from "../syntax/tree";
import { writesAsMember } from "./import-habit";
import {
  editSpecifiers,
  printImport,
  printSpecifier,
  removeLoadingStatement,
  type Specifier,
} from "./import-statements";
import { editList, editPattern } from "./lists";
import { capitalize, NamePool } from "./names";
import { placeImports } from "./place-imports";
import { ownRangeOf } from "./statements";

/** Collects what a transform needs from React and the library, and what it no longer uses. */
export class ImportEditor {
  private readonly released = new Map<Binding, number>();
  private readonly needed = new Set<Binding>();
  private readonly added = new Map<string, Specifier[]>();
  private readonly names: NamePool;

  constructor(private readonly context: Context) {
    this.names = new NamePool(
      (name) => context.file.text.includes(name) && mentions(context.file.program, name),
    );
  }

  /** Notes that `useMemo` or `React.useMemo` is gone from this place. */
  release(expression: NodePath): void {
    let root = withoutCasts(expression);
    while (isMember(root.node)) root = withoutCasts(childOf(root, "object"));
    const binding = root.isIdentifier() ? root.scope.getBinding(root.node.name) : undefined;
    if (!binding) return;
    this.released.set(binding, (this.released.get(binding) ?? 0) + 1);
  }

  /** Lets an import go, whatever uses it. */
  drop(binding: Binding): void {
    this.released.set(binding, referencesTo(binding).length);
  }

  /** What to call `useInlineMemo` at `place`. */
  inlineMemoHook(place: NodePath): string {
    const existing = this.findImport(place, (binding) => {
      const origin = originOfBinding(binding);
      return (
        isHookOrigin(origin, this.context) &&
        binding.path.type !== "ImportNamespaceSpecifier" &&
        !isTypeOnly(binding)
      );
    });
    if (existing) return existing;
    // An undeclared `useInlineMemo()` is waiting for this very import.
    const { program, text } = this.context.file;
    const isAwaited =
      text.includes("useInlineMemo") &&
      usesGlobal(program, "useInlineMemo") &&
      !place.scope.getBinding("useInlineMemo");
    const { source, imported } = hookImportFor(this.context);
    return this.add(source, imported, () =>
      isAwaited ? "useInlineMemo" : this.names.take("useInlineMemo", "useInlineMemoHook"),
    );
  }

  /** What to call an export of React at `place`, in the way the file already does it. */
  fromReact(name: string, place: NodePath, isType = false): string {
    const exportOf = (binding: Binding): string | undefined =>
      isTypeOnly(binding) && !isType ? undefined : reactExportAt(originOfBinding(binding));
    const existing = this.findImport(place, (binding) => exportOf(binding) === name);
    if (existing) return existing;
    const namespace = this.findImport(
      place,
      (binding) =>
        exportOf(binding) === "" && (writesAsMember(name, binding, this.context) || !this.isAvailable(name)),
    );
    if (namespace) return `${namespace}.${name}`;
    const source = isType ? "react" : hookSourceOf(this.context);
    const handedOn = this.findImport(place, (binding) => {
      const origin = originOfBinding(binding);
      return origin?.source === source && origin.names.join() === name && !isTypeOnly(binding);
    });
    if (handedOn) return handedOn;
    const alias = isHookName(name)
      ? name.replace("use", "useReact")
      : /^[a-z]/.test(name)
        ? `react${capitalize(name)}`
        : `React${name}`;
    return this.add(source, name, () => this.names.take(name, alias), isType);
  }

  /** Adds a type to the names that the file imports from a module. */
  typeFrom(source: string, name: string): string {
    return this.add(source, name, () => name, true);
  }

  private isAvailable(name: string): boolean {
    return this.adds(name) || this.names.isFree(name);
  }

  adds(name: string): boolean {
    return [...this.added.values()].flat().some(({ local }) => local === name);
  }

  finish(): void {
    const { file, plan } = this.context;
    if (this.released.size + this.added.size === 0) return;
    const unused = this.unusedBindings();
    const hosts = new Map([...this.added.keys()].map((source) => [source, this.hostFor(source)]));
    const lists = groupBy(
      unused,
      ({ path }) =>
        (path.isVariableDeclarator() || path.isTSImportEqualsDeclaration()
          ? path
          : path.parentPath) as NodePath,
    );
    for (const host of hosts.values()) if (host && !lists.has(host)) lists.set(host, []);

    const removed = new Set<t.Node>();
    for (const [holder, bindings] of lists) {
      const added = [...this.added].flatMap(([source, specifiers]) =>
        hosts.get(source) === holder ? specifiers : [],
      );
      const edits = editHolder(this.context, holder, bindings, added);
      plan.edit(...edits);
      const statement = holder.isVariableDeclarator() ? holder.parent : holder.node;
      if (edits.some((edit) => contains(edit, ownRangeOf(file, statement)))) removed.add(statement);
    }
    const imports = [...this.added]
      .filter(([source]) => !hosts.get(source))
      .map(([source, specifiers]) => ({
        source,
        isType: specifiers.every(({ isType }) => isType),
        code: printImport(file, source, specifiers),
      }));
    plan.edits.unshift(...placeImports(imports, removed, this.context));
  }

  private get topLevelBindings(): Binding[] {
    return Object.values(this.context.file.program.scope.bindings);
  }

  private findImport(place: NodePath, matches: (binding: Binding) => boolean): string | undefined {
    const binding = this.topLevelBindings.find(
      (candidate) => matches(candidate) && place.scope.getBinding(candidate.identifier.name) === candidate,
    );
    if (binding) this.needed.add(binding);
    return binding?.identifier.name;
  }

  private add(source: string, imported: string, chooseName: () => string, isType = false): string {
    const specifiers = this.added.get(source) ?? [];
    this.added.set(source, specifiers);
    const specifier = specifiers.find((known) => known.imported === imported) ?? {
      imported,
      local: chooseName(),
      isType,
    };
    if (!specifiers.includes(specifier)) specifiers.push(specifier);
    specifiers.sort((a, b) => a.imported.toLowerCase().localeCompare(b.imported.toLowerCase(), "en"));
    return specifier.local;
  }

  /** The `import { … } from "react"` or `const { … } = React` that can take more names. */
  private hostFor(source: string): NodePath | undefined {
    const added = this.added.get(source) ?? [];
    const hosts = this.topLevelBindings
      .filter(
        (binding) =>
          originOfBinding(binding)?.source === source &&
          added.every(({ imported }) => imported !== "default"),
      )
      .map(({ path }) => (path.isVariableDeclarator() ? path : path.parentPath) as NodePath)
      .filter(({ node }) => {
        if (node.type === "VariableDeclarator") {
          return node.id.type === "ObjectPattern" && !added.some(({ isType }) => isType);
        }
        if (node.type !== "ImportDeclaration" || node.importKind === "typeof") return false;
        if (node.importKind === "type" && (source === "react" || !added.every(({ isType }) => isType))) {
          return false;
        }
        return node.specifiers.every(({ type }) => type !== "ImportNamespaceSpecifier");
      });
    return hosts.find((host) => this.context.file.textOf(host).includes("{")) ?? hosts[0];
  }

  private unusedBindings(): Binding[] {
    const unused: Binding[] = [];
    const isUnused = (binding: Binding): boolean =>
      !unused.includes(binding) &&
      !this.needed.has(binding) &&
      !binding.path.parentPath?.parentPath?.isExportDeclaration() &&
      referencesTo(binding).length === this.released.get(binding) &&
      !this.isNeededImplicitly(binding);
    // Dropping `const { useMemo } = React` may leave `React` unused in turn.
    for (
      let next = [...this.released.keys()].find(isUnused);
      next;
      next = [...this.released.keys()].find(isUnused)
    ) {
      unused.push(next);
      const { path } = next;
      const siblings = Object.values(next.scope.bindings).filter((other) => other.path === path);
      const isEmptied = path.isVariableDeclarator() && siblings.every((sibling) => unused.includes(sibling));
      if (isEmptied) this.release(childOf(path, "init"));
    }
    return unused.sort((a, b) => startOf(a.identifier) - startOf(b.identifier));
  }

  /** By classic JSX, or by a JSDoc type. */
  private isNeededImplicitly(binding: Binding): boolean {
    const { file, project } = this.context;
    if (binding.identifier.name !== "React") return false;
    if (!file.isTypeScript && file.comments.some(({ value }) => /@\w+ +\{.*\bReact\./.test(value))) {
      return true;
    }
    if (!/<\/|\/>/.test(file.text)) return false;
    const pragma = /@jsxRuntime\s+(\w+)/.exec(file.text)?.[1];
    return pragma ? pragma !== "automatic" : !project.hasAutomaticJsx(file.path);
  }
}

function isTypeOnly({ path: { node, parent } }: Binding): boolean {
  return [node, parent].some((part) => "importKind" in part && /^type/.test(part.importKind ?? ""));
}

function editHolder(context: Context, holder: NodePath, unused: Binding[], added: Specifier[]): TextEdit[] {
  const { file } = context;
  const names = added.map((specifier) =>
    printSpecifier(
      file,
      { ...specifier, isType: specifier.isType && !holder.isImportDeclaration({ importKind: "type" }) },
      !holder.isImportDeclaration(),
    ),
  );
  if (holder.isImportDeclaration()) {
    const removed = new Set<t.Node>(unused.map(({ path }) => path.node));
    const isEmptied = names.length === 0 && removed.size === holder.node.specifiers.length;
    return isEmptied
      ? [removeLoadingStatement(file, holder.node)]
      : editSpecifiers(context, holder, removed, names);
  }
  if (!holder.isVariableDeclarator()) return [removeLoadingStatement(file, holder.node)];

  const { declarations } = holder.parent as t.VariableDeclaration;
  const edits = editPattern(file, holder.node, unused, names);
  if (edits) return edits;
  return declarations.length === 1
    ? [removeLoadingStatement(file, holder.parent)]
    : editList(file, declarations, new Set([holder.node]));
}
