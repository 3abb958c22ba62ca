import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { coverageBy } from "../analysis/coverage";
import { containsStatement, expressionsOf, type Guard } from "../analysis/guards";
import { isPresenceCheck, narrowsAny } from "../analysis/narrowing";
import { definedAt, riskyDereferences } from "../analysis/null-safety";
import { asAccess, readsIn } from "../analysis/reads";
import { type FunctionLiteral, isFunctionLiteral } from "../analysis/syntax";
import { withoutCasts } from "../analysis/tree";
import { isReactive } from "../analysis/variables";
import { groupBy, unique } from "../core/collections";
import { byPosition, endOf, startOf } from "../core/range";
import { splitAtArrow } from "../edit/body-editor";
import { editPattern } from "../edit/lists";
import { asArgument } from "../edit/print-call";
import { indentRest, isMultiLine, replaceWithSnippet } from "../edit/snippet";
import { styleOf } from "../edit/style";
import { insert, type TextEdit } from "../edit/text-edit";
import type { Form, Hoisting } from "./forms";
import { type Declarator, isSafeToEvaluate } from "./locals";
import { printGuards } from "./print-guard";
import { makeOptional, type Rewriter } from "./rewriter";

export interface HookArguments {
  hook: "useMemo" | "useCallback";
  first: string;
  deps: string;
}

/** The arguments of the hook for a call, as snippets. */
export function printHookArguments(
  form: Form,
  hoisting: Hoisting,
  depsNode: NodePath,
  rewriter: Rewriter,
): HookArguments {
  const { value, file } = hoisting;
  const optional = form.kind === "null-safe" ? form.members.map((member) => makeOptional(file, member)) : [];
  const deps = rewriter.code(depsNode, [...optional, ...depsEdits(form, hoisting, depsNode, rewriter)]);
  const code = asArgument(rewriter.code(value, optional), value.type);
  if (form.kind === "guard-in-callback")
    return { hook: "useCallback", first: guardInCallback(form, hoisting, rewriter), deps };
  if (form.kind === "guard-in-factory")
    return { hook: "useMemo", first: guardInFactory(form, code, hoisting, rewriter), deps };
  if (isFunctionLiteral(withoutCasts(value).node)) return { hook: "useCallback", first: code, deps };
  return { hook: "useMemo", first: `() => ${asArrowBody(code, value, styleOf(file).indent)}`, deps };
}

function asArrowBody(code: string, value: NodePath, indent: string): string {
  if (value.isJSX() && isMultiLine(code)) return `(\n${indent}${indentRest(code, indent)}\n)`;
  return code.startsWith("{") ? `(${code})` : code;
}

type Guarded = Extract<Form, { guards: Guard[] }>;

/** The guards as early returns, and the copied locals, in their original order. */
function prelude(
  { guards, copied }: Guarded,
  leave: string,
  { file }: Hoisting,
  rewriter: Rewriter,
): string[] {
  const { semicolon } = styleOf(file);
  const declarators = [...groupBy(copied, ({ path }) => path as Declarator)];
  const declarationsBefore = (guard: Guard): number =>
    declarators.filter(([declarator]) => byPosition(declarator, guard.at) < 0).length;
  const runs = groupBy(guards, declarationsBefore);
  const exit = (index: number): string[] => {
    const run = runs.get(index);
    return run
      ? [`if (${printGuards(run, false, (code) => rewriter.code(code)).text}) ${leave}${semicolon}`]
      : [];
  };
  const declare = (declarator: Declarator, wanted: Binding[]): string => {
    const unwanted = Object.values(wanted[0]?.scope.bindings ?? {}).filter(
      (other) => other.path === declarator && !wanted.includes(other),
    );
    return `const ${rewriter.code(declarator, editPattern(file, declarator.node, unwanted))}${semicolon}`;
  };
  return [
    ...declarators.flatMap(([declarator, wanted], index) => [...exit(index), declare(declarator, wanted)]),
    ...exit(declarators.length),
  ];
}

const block = (lines: string[], indent: string): string =>
  `${indentRest(["{", ...lines].join("\n"), indent)}\n}`;

function conditional(
  guards: Guard[],
  code: string,
  value: NodePath,
  indent: string,
  rewriter: Rewriter,
): string {
  const { text, isLoose } = printGuards(guards, true, (test) => rewriter.code(test));
  const condition =
    isLoose && guards.length === 1 && guards[0]?.at.isConditionalExpression() ? `(${text})` : text;
  const arm = value.isAssignmentExpression() ? `(${code})` : code;
  const isLong = isMultiLine(arm) || condition.length + arm.length > 50;
  return isLong
    ? indentRest(`\n${condition}${indentRest(`\n? ${indentRest(arm, "  ")}\n: undefined`, indent)}`, indent)
    : ` (${condition} ? ${arm} : undefined)`;
}

function guardInFactory(form: Guarded, code: string, hoisting: Hoisting, rewriter: Rewriter): string {
  const { indent, semicolon } = styleOf(hoisting.file);
  if (form.copied.length === 0 && form.guards.length > 0 && !isMultiLine(code))
    return `() =>${conditional(form.guards, code, hoisting.value, indent, rewriter)}`;
  return `() => ${block([...prelude(form, "return undefined", hoisting, rewriter), `return ${code}${semicolon}`], indent)}`;
}

function guardInCallback(form: Guarded, hoisting: Hoisting, rewriter: Rewriter): string {
  const { file } = hoisting;
  const { indent, semicolon } = styleOf(file);
  const value = hoisting.value as NodePath<FunctionLiteral>;
  const body = value.get("body") as NodePath;
  const returnsValue =
    !body.isBlockStatement() ||
    containsStatement(body.node, (node) => node.type === "ReturnStatement" && !!node.argument);
  const lines = prelude(form, returnsValue ? "return undefined" : "return", hoisting, rewriter);
  if (!body.isBlockStatement()) {
    const { gap, body: whole } = splitAtArrow(file, value.node as t.ArrowFunctionExpression);
    const comments = file.commentsIn(gap).map((comment) => rewriter.code(comment));
    const head = rewriter.code({ start: startOf(value), end: gap.start });
    return `${head} ${block([...lines, ...comments, `return ${rewriter.code(whole)}${semicolon}`], indent)}`;
  }
  const head = rewriter.code({ start: startOf(value), end: startOf(body) });
  const inside = file.textOf(body).slice(1, -1);
  const content = {
    start: startOf(body) + 1 + inside.length - inside.trimStart().length,
    end: startOf(body) + 1 + inside.trimEnd().length,
  };
  return head + block([...lines, ...(inside.trim() ? [rewriter.code(content)] : [])], indent);
}

/** Keeps the deps from throwing above the guard, and makes them change when the guard does. */
function depsEdits(form: Form, hoisting: Hoisting, depsNode: NodePath, rewriter: Rewriter): TextEdit[] {
  if (form.kind === "plain" || form.kind === "null-safe") return [];
  const { deps, anchor, component, file } = hoisting;
  const { copied } = form;
  const guards = form.kind === "null-safe-deps" ? [] : form.guards;
  const isDefined = definedAt(anchor, component);
  const guard = printGuards(guards, true, (test) => rewriter.codeWithout(test, copied));
  const readsCopy = (code: NodePath): boolean =>
    readsIn(code).some(({ binding }) => binding && copied.includes(binding));
  const edits: TextEdit[] = [];
  const flags: string[] = [];
  const tracked: NodePath[] = [];

  for (const dependency of deps) {
    if (
      !readsCopy(dependency) &&
      isSafeToEvaluate(dependency, isDefined) &&
      !needsNarrowing(dependency, guards, hoisting)
    ) {
      tracked.push(dependency);
      continue;
    }
    const substituted = rewriter.codeWithout(dependency, copied);
    const isPath = /^[\w$]+(?:!?\??\.[\w$]+)*$/.test(substituted);
    if (guards.length > 0 && (!isPath || needsNarrowing(dependency, guards, hoisting))) {
      edits.push(replaceWithSnippet(file, dependency, `${guard.text} ? ${substituted} : undefined`));
    } else if (readsCopy(dependency)) {
      edits.push(
        replaceWithSnippet(
          file,
          dependency,
          substituted.replace(/!?\??\./g, "?.").replace(/^props\?\./, "props."),
        ),
      );
    } else {
      const members = riskyDereferences(dependency, isDefined);
      const optional = members.map((member) => makeOptional(file, member));
      const whole = members.toSorted((a, b) => endOf(b) - endOf(a))[0];
      if (guards.length === 0 && whole)
        flags.push(
          `Boolean(${rewriter
            .code(
              whole.node.object,
              optional.filter(({ start }) => start < endOf(whole.node.object) - 1),
            )
            .replace(/!$/, "")})`,
        );
      edits.push(...optional);
      tracked.push(dependency);
    }
  }

  const isCovered = coverageBy(tracked, component, file);
  const tests = guards.flatMap(expressionsOf);
  const isTracked = tests
    .flatMap(readsIn)
    .every(
      (read) =>
        (read.binding?.constant &&
          !isReactive(read.binding, component) &&
          !read.properties.includes("current")) ||
        read.name === "undefined" ||
        isCovered(read),
    );
  if (!isTracked || tests.some(readsCopy))
    flags.push(guard.isBoolean ? guard.text : `Boolean(${guard.text})`);
  if (flags.length === 0) return edits;
  const last = deps.at(-1);
  const list = unique(flags).join(", ");
  return [
    ...edits,
    last ? insert(endOf(last), `, ${list}`) : insert(startOf(withoutCasts(depsNode)) + 1, list),
  ];
}

/** `state.data` compiles only behind `state.kind === "done"`, and `?.` does not help. */
function needsNarrowing(dependency: NodePath, guards: Guard[], { file }: Hoisting): boolean {
  const isVariable = asAccess(dependency)?.properties.length === 0 && dependency.isIdentifier();
  const reads = readsIn(dependency).flatMap((read) =>
    read.binding?.path.isVariableDeclarator() ? [read, ...readsIn(read.binding.path)] : [read],
  );
  const isDiscriminating = (guard: Guard): boolean => !isPresenceCheck(guard) && narrowsAny(guard, reads);
  return (
    file.isTypeScript &&
    guards.some(isDiscriminating) &&
    (!isVariable ||
      guards.some((guard) => byPosition(guard.at, readsIn(dependency)[0]?.binding?.path ?? guard.at) < 0))
  );
}
