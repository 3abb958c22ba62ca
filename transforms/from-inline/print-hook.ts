import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { containsStatement, type Guard } from "../analysis/control-flow/guards";
import { splitAtArrow } from "../edit/body-editor";
import { editPattern } from "../edit/lists";
import { makeOptional } from "../analysis/deps/optional-chain";
import { asArgument } from "../edit/print-call";
import { indentRest, isMultiLine } from "../edit/snippet";
import { commentsOfStatement, printStatement } from "../edit/statements";
import { styleOf } from "../edit/style";
import { groupBy } from "../syntax/collections";
import { type FunctionLiteral, isFunctionLiteral } from "../syntax/nodes";
import { byPosition, startOf } from "../syntax/range";
import { childOf, withoutCasts } from "../syntax/tree";
import type { Form, Hoisting } from "./forms";
import type { Declarator } from "./locals";
import { printDeps } from "./print-deps";
import { printGuards } from "./print-guard";
import type { Rewriter } from "./rewriter";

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
  needsFactory: boolean,
): HookArguments {
  const { value, file } = hoisting;
  const optional = form.kind === "null-safe" ? form.members.map((member) => makeOptional(file, member)) : [];
  const deps = printDeps(form, hoisting, depsNode, optional, rewriter);
  const code = asArgument(rewriter.code(value, optional), value.type);
  if (form.kind === "guard-in-callback") {
    return { hook: "useCallback", first: guardInCallback(form, hoisting, rewriter), deps };
  }
  if (form.kind === "guard-in-factory") {
    return { hook: "useMemo", first: guardInFactory(form, code, hoisting, rewriter), deps };
  }
  if (isFunctionLiteral(withoutCasts(value).node) && !needsFactory) {
    return { hook: "useCallback", first: code, deps };
  }
  return { hook: "useMemo", first: `() => ${asArrowBody(code, value, styleOf(file).indent)}`, deps };
}

function asArrowBody(code: string, value: NodePath, indent: string): string {
  if (value.isJSX() && isMultiLine(code)) return `(\n${indent}${indentRest(code, indent)}\n)`;
  return code.startsWith("{") ? `(${code})` : code;
}

type Guarded = Extract<Form, { guards: Guard[] }>;

/** The guards as early returns, and the copied locals, in their original order. */
function prelude(
  { guards, copied, commented = [] }: Guarded,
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
    const code = `const ${rewriter.code(declarator, editPattern(file, declarator.node, unwanted))}`;
    const hasComments = wanted.some((binding) => commented.includes(binding));
    return printStatement(
      { code, ...(hasComments && commentsOfStatement(file, declarator.parent)) },
      semicolon,
    );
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
  const condition = printGuards(guards, true, (test) => rewriter.code(test)).text;
  const arm = value.isAssignmentExpression() ? `(${code})` : code;
  const isLong = isMultiLine(arm) || condition.length + arm.length > 50;
  return isLong
    ? indentRest(`\n${condition}${indentRest(`\n? ${indentRest(arm, "  ")}\n: undefined`, indent)}`, indent)
    : ` (${condition} ? ${arm} : undefined)`;
}

function guardInFactory(form: Guarded, code: string, hoisting: Hoisting, rewriter: Rewriter): string {
  const { indent, semicolon } = styleOf(hoisting.file);
  if (form.copied.length === 0 && form.guards.length > 0 && !isMultiLine(code)) {
    return `() =>${conditional(form.guards, code, hoisting.value, indent, rewriter)}`;
  }
  return `() => ${block([...prelude(form, "return undefined", hoisting, rewriter), `return ${code}${semicolon}`], indent)}`;
}

function guardInCallback(form: Guarded, hoisting: Hoisting, rewriter: Rewriter): string {
  const { file } = hoisting;
  const { indent, semicolon } = styleOf(file);
  const value = hoisting.value as NodePath<FunctionLiteral>;
  const body = childOf(value, "body");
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
