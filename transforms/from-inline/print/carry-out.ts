import type { NodePath } from "@babel/traverse";
import { asAccess } from "../../analysis/deps/reads";
import type { InlineCall, MemoObject } from "../../analysis/react/inline-memo";
import { ownRangeOf, removeStatement } from "../../edit/statements";
import { Refusal } from "../../plan/refusal";
import { contains, endOf } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { childOf } from "../../syntax/tree";
import type { Decision } from "../plan-file";
import { nameAt } from "./code-printer";
import { type Arrow, findFoldable, foldBody } from "./fold-body";
import { findPutBacks, type PutBack } from "./put-back";
import { putCode, unwrap } from "./unwrap";
import type { Editors, Writer } from "./writer";

/** Rewrites the calls. Returns what each has become, and the arrows that have lost their blocks. */
export function carryOut(
  decisions: Decision[],
  gone: MemoObject[],
  writer: Writer,
  { rewriter, imports, decided }: Editors,
): { codeOf: Map<InlineCall, string>; folded: Arrow[] } {
  const putBacks = new Map(
    decisions
      .filter(({ call }) => decided.unwrapped.has(call.path.node))
      .flatMap(({ call, memo }) => (memo.component ? findPutBacks(call, memo.component, decided) : []))
      .map((one) => [childOf(one.variable.path, "init"), one]),
  );
  const statements = [...putBacks.keys()].map((init) => init.parentPath?.parentPath as NodePath);
  const folded = findFoldable([...statements, ...gone.flatMap(ownStatementOf)]).filter(
    (arrow) => ![...decided.hooks.values()].some(({ anchor }) => contains(arrow, anchor)),
  );

  const codeOf = new Map<InlineCall, string>();
  const write = ({ call, outcome }: Decision): void => {
    const taken = outcome instanceof Refusal ? undefined : outcome;
    for (const needed of taken?.needs ?? []) writer.write(needed);
    const own = putBacks.get(call.path);
    const putBack = own && !asAccess(own.value) ? own : undefined;
    const code =
      taken?.kind === "hook"
        ? writer.write(taken)
        : unwrap(call, { rewriter, imports, putBack, dropsType: taken?.dropsType });
    codeOf.set(call, code);
  };
  const move = ({ uses, value }: PutBack): void => {
    const code = rewriter.code(value);
    for (const use of uses) {
      if (asAccess(value)) rewriter.add(nameAt(use, code));
      else putCode(use, code, value, [], rewriter);
    }
  };

  for (const statement of statements) {
    rewriter.add(removeStatement(fileOf(statement), ownRangeOf(fileOf(statement), statement)));
  }
  // Code takes along the edits that have been made inside it, so what ends first is written first.
  const steps = [
    ...decisions.map((decision) => ({ at: decision.call.path as NodePath, take: () => write(decision) })),
    ...[...putBacks].flatMap(([init, one]) =>
      decided.calls.has(init.node) && !asAccess(one.value) ? [] : { at: init, take: () => move(one) },
    ),
    ...folded.map((arrow) => ({ at: arrow, take: () => foldBody(arrow, rewriter) })),
  ];
  for (const { take } of steps.sort((a, b) => endOf(a.at) - endOf(b.at))) take();
  writer.finish();
  return { codeOf, folded };
}

/** `const memo = useInlineMemo();` */
function ownStatementOf({ binding, declarators }: MemoObject): NodePath[] {
  const statement = binding?.path.parentPath;
  return statement?.isVariableDeclaration() &&
    statement.node.declarations.length === 1 &&
    declarators.length === 1
    ? [statement]
    : [];
}
