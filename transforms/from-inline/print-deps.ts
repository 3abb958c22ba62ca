import type { Binding, NodePath } from "@babel/traverse";
import { expressionsOf, type Guard } from "../analysis/control-flow/guards";
import { definedAt, type IsDefined, riskyDereferences } from "../analysis/control-flow/null-safety";
import { coverageBy } from "../analysis/deps/missing-deps";
import { type Access, asAccess, type Read, readsIn } from "../analysis/deps/reads";
import { isReactive, sourceOf } from "../analysis/deps/variables";
import { isPresenceCheck, narrowsAny } from "../analysis/types/narrowing";
import { makeOptional } from "../analysis/deps/optional-chain";
import { asArgument } from "../edit/print-call";
import { isMultiLine, replaceWithSnippet } from "../edit/snippet";
import { styleOf } from "../edit/style";
import { insert, type TextEdit } from "../plan/text-edit";
import { unique } from "../syntax/collections";
import { endInList } from "../syntax/parentheses";
import { byPosition, contains, startOf } from "../syntax/range";
import { withoutCasts } from "../syntax/tree";
import type { Form, Hoisting } from "./forms";
import { isSafeToEvaluate } from "./locals";
import { printGuards } from "./print-guard";
import type { Rewriter } from "./rewriter";

/** The deps array as a snippet, with one to a line if the guards have made it too long for one. */
export function printDeps(
  form: Form,
  hoisting: Hoisting,
  depsNode: NodePath,
  optional: TextEdit[],
  rewriter: Rewriter,
): string {
  if (form.kind === "plain" || form.kind === "null-safe") return rewriter.code(depsNode, optional);
  const { deps, file } = hoisting;
  const { edits, flags } = guardDeps(form, hoisting, rewriter);
  const array = withoutCasts(depsNode);
  const last = deps.at(-1);
  const appended = last
    ? insert(endInList(file.text, last, array), flags.map((flag) => `, ${flag}`).join(""))
    : insert(startOf(array) + 1, flags.join(", "));
  const asLaidOut = rewriter.code(depsNode, flags.length > 0 ? [...edits, appended] : edits);

  const { indent, width, trailingComma } = styleOf(file);
  const isPlainList = array.node === depsNode.node && file.commentsIn(array).length === 0;
  if (!isPlainList || isMultiLine(asLaidOut) || asLaidOut.length + 2 * indent.length <= width) {
    return asLaidOut;
  }
  const printed = deps.map((dependency) =>
    asArgument(
      rewriter.code(
        dependency,
        edits.filter((edit) => contains(dependency, edit)),
      ),
      dependency.type,
    ),
  );
  return `[\n${indent}${[...printed, ...flags].join(`,\n${indent}`)}${trailingComma}\n]`;
}

/** Edits that keep the deps from throwing above the guard, and further deps that change when the guard does. */
function guardDeps(
  form: Exclude<Form, { kind: "plain" | "null-safe" }>,
  hoisting: Hoisting,
  rewriter: Rewriter,
): { edits: TextEdit[]; flags: string[] } {
  const { deps, anchor, component, file } = hoisting;
  const { copied } = form;
  const guards = form.kind === "null-safe-deps" ? [] : form.guards;
  const isDefined = definedAt(anchor, component);
  const guard = printGuards(guards, true, (test) => rewriter.codeWithout(test, copied));
  const edits: TextEdit[] = [];
  const flags: string[] = [];
  const asWritten: NodePath[] = [];

  for (const dependency of deps) {
    const isCopy = readsAny(dependency, copied);
    const path = needsNarrowing(dependency, guards, hoisting) ? undefined : pathBehind(dependency, copied);
    if (!isCopy && !needsNarrowing(dependency, guards, hoisting) && isSafeToEvaluate(dependency, isDefined)) {
      asWritten.push(dependency);
    } else if (!path) {
      const code = rewriter.codeWithout(dependency, copied);
      edits.push(
        replaceWithSnippet(
          file,
          dependency,
          guards.length > 0 ? `${guard.text} ? ${code} : undefined` : code,
        ),
      );
    } else if (isCopy) {
      edits.push(replaceWithSnippet(file, dependency, printNullSafe(path, isDefined)));
    } else {
      edits.push(...riskyDereferences(dependency, isDefined).map((member) => makeOptional(file, member)));
      asWritten.push(dependency);
      // `user?.name` is undefined both without a user and without a name.
      const object = { ...path, properties: path.properties.slice(0, -1) };
      if (guards.length === 0) flags.push(`Boolean(${printNullSafe(object, isDefined)})`);
    }
  }

  if (!tracksGuards(asWritten, guards, copied, hoisting)) {
    flags.push(guard.isBoolean ? guard.text : `Boolean(${guard.text})`);
  }
  return { edits, flags: unique(flags) };
}

const readsAny = (code: NodePath, locals: Binding[]): boolean =>
  readsIn(code).some(({ binding }) => binding && locals.includes(binding));

/** The dependency as a path from a variable that exists above the guard: `user.home.city` for a copied `home.city`. */
function pathBehind(dependency: NodePath, copied: Binding[]): Access | undefined {
  let path = asAccess(dependency);
  while (path?.binding && copied.includes(path.binding)) {
    const source = sourceOf(path.binding);
    path = source && { ...source, properties: [...source.properties, ...path.properties] };
  }
  return path?.binding && path.properties.every((name) => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name))
    ? path
    : undefined;
}

function printNullSafe({ name, binding, properties }: Access, isDefined: IsDefined): string {
  return properties.reduce(
    (text, property, depth) =>
      `${text}${isDefined(binding, properties.slice(0, depth)) ? "." : "?."}${property}`,
    name,
  );
}

/** Whether the guards can change only when one of the deps does. */
function tracksGuards(
  deps: NodePath[],
  guards: Guard[],
  copied: Binding[],
  { component }: Hoisting,
): boolean {
  const isCovered = coverageBy(deps, component);
  const isFixed = ({ binding, name, properties }: Read): boolean =>
    binding
      ? binding.constant && !isReactive(binding, component) && !properties.includes("current")
      : name === "undefined";
  return guards
    .flatMap(expressionsOf)
    .every(
      (test) => !readsAny(test, copied) && readsIn(test).every((read) => isFixed(read) || isCovered(read)),
    );
}

/** `state.data` compiles only behind `state.kind === "done"`, and `?.` does not help. */
function needsNarrowing(dependency: NodePath, guards: Guard[], { file }: Hoisting): boolean {
  if (!file.isTypeScript) return false;
  const ownReads = readsIn(dependency);
  const declarations = ownReads.flatMap(({ binding }) =>
    binding?.path.isVariableDeclarator() ? [binding.path] : [],
  );
  const reads = [...ownReads, ...declarations.flatMap(readsIn)];
  // A plain variable needs no narrowing, unless it is itself declared behind the guard.
  const isBehind = (guard: Guard): boolean =>
    !dependency.isIdentifier() || declarations.some((declaration) => byPosition(guard.at, declaration) < 0);
  return guards.some((guard) => !isPresenceCheck(guard) && narrowsAny(guard, reads) && isBehind(guard));
}
