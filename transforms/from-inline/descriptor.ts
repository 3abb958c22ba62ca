import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isIgnored } from "../analysis/comments";
import { firstUntrackedRead } from "../analysis/deps/missing-deps";
import { findMemoObjects, type InlineCall, type MemoObject } from "../analysis/react/inline-memo";
import { mayImportHook } from "../analysis/react/mentions-runtime";
import { impuritiesIn } from "../analysis/stability/purity";
import { BodyEditor } from "../edit/body-editor";
import { ImportEditor } from "../edit/import-editor";
import { rewriteKeyList } from "../edit/key-list";
import { excerptOf, finalText } from "../edit/snippet";
import { ownRangeOf, removeStatement } from "../edit/statements";
import type { Context } from "../plan/plan";
import { quote, Refusal, refuse } from "../plan/refusal";
import type { Transform } from "../plan/transform";
import { groupBy } from "../syntax/collections";
import { calleeOf, isInType } from "../syntax/nodes";
import { endOf } from "../syntax/range";
import { withCasts } from "../syntax/tree";
import { bindingsOf, findOnlyCopies, removeFromDeps, removeVariables, unusedAmong } from "./clean-up";
import { decide, type Progress } from "./decide";
import { HookNames } from "./hook-names";
import { HookWriter } from "./hook-writer";
import { releaseLibrary } from "./library-import";
import { Rewriter } from "./rewriter";
import { canUnwrap, unwrap } from "./unwrap";
import type { Conversion } from "./variants";

interface Decision {
  call: InlineCall;
  memo: MemoObject;
  /** A refusal means that the call is unwrapped. */
  outcome: Conversion | Refusal;
}

export const fromInline: Transform = {
  name: "from-inline",
  summary: "Turn memo.key() calls into useMemo and useCallback",
  ownFlags: ["unwrap"],
  examples: [["src --unwrap", "Leave the library completely"]],
  addsCalls: false,
  mayHaveWork: mayImportHook,
  plan,
};

function plan(context: Context): void {
  const { file, plan } = context;
  const memos = findMemoObjects(context);
  const decisions = decideAll(memos, context);
  const done = new Set(decisions.map(({ call }) => call));
  const leaving = unusedAmong(
    memos
      .filter(({ hookCall }) => !isIgnored(file, hookCall))
      .flatMap(({ declarators }) => declarators.flatMap(bindingsOf)),
    new Set(
      [
        ...decisions.map(({ call }) => calleeOf(call.path)),
        ...memos.flatMap(({ usesInDeps }) => usesInDeps),
      ].map(({ node }) => node),
    ),
  );

  const conversions = decisions.flatMap(({ outcome }) => (outcome instanceof Refusal ? [] : [outcome]));
  const { onlyCopies, heirs } = findOnlyCopies(conversions);

  const editors = {
    rewriter: new Rewriter(file),
    imports: new ImportEditor(context),
    bodies: new BodyEditor(context),
  };
  const writer = new HookWriter(context, editors, new HookNames(leaving), heirs);
  const callsByKey = new Map(memos.map((memo) => [memo, groupBy(memo.calls, ({ key }) => key)]));
  for (const { call, memo, outcome } of decisions) {
    const change = {
      component: memo.component?.name ?? null,
      key: call.key ?? null,
      before: excerptOf(file, call.path),
    };
    if (outcome instanceof Refusal) {
      const after = finalText(unwrap({ ...call, value: call.value as NodePath }, editors.rewriter, file));
      plan.change(call.path, {
        ...change,
        after,
        unwrapped: true,
        note: `Lost its memoization. ${outcome.message}`,
      });
    } else {
      const note = noteOn(outcome, callsByKey.get(memo)?.get(call.key) ?? [], context);
      plan.change(call.path, {
        ...change,
        after: finalText(writer.write(outcome, call.key ?? "")),
        ...(note && { note }),
      });
    }
  }

  const isGone = (memo: MemoObject): boolean =>
    !isIgnored(file, memo.hookCall) &&
    memo.escapes.length === 0 &&
    memo.calls.every((call) => done.has(call)) &&
    memo.declarators.flatMap(bindingsOf).every((binding) => leaving.has(binding));
  const gone = memos.filter(isGone);
  const remaining = memos.filter((memo) => !gone.includes(memo));

  plan.edit(...editors.rewriter.edits, ...removeVariables(file, [...leaving, ...onlyCopies], heirs));
  plan.edit(...removeFromDeps(file, memos, leaving));
  for (const memo of gone) removeBareHook(memo, context);
  for (const memo of remaining) keepInStep(memo, done, context);
  plan.edit(...releaseLibrary(gone, remaining, editors.imports, context));
  editors.bodies.finish();
  editors.imports.finish();
}

/** Inner calls come first, and earlier ones, because later ones may read them. */
function decideAll(memos: MemoObject[], context: Context): Decision[] {
  const calls = memos
    .flatMap((memo) => memo.calls.map((call) => ({ call, memo })))
    .sort((a, b) => endOf(a.call.path) - endOf(b.call.path));
  const allCalls = new Set<t.Node>(calls.map(({ call }) => call.path.node));
  const progress: Progress = { converted: new Map(), guarded: new Set(), kept: new Set(), allCalls };

  return calls.flatMap(({ call, memo }) => {
    const { node } = call.path;
    const outcome = isIgnored(context.file, memo.hookCall)
      ? refuse("ignored")
      : decide(call, memo.component, progress, context);
    if (!(outcome instanceof Refusal)) {
      progress.converted.set(node, outcome.ownVariable);
      if (outcome.form.kind !== "plain") progress.guarded.add(node);
    } else if (!context.options.unwrap || outcome.reason === "ignored" || !canUnwrap(call)) {
      progress.kept.add(node);
      context.plan.skip(call.path, memo.component?.name ?? null, outcome);
      return [];
    }
    return [{ call, memo, outcome }];
  });
}

function noteOn(
  { form, hoisting }: Conversion,
  sameKey: InlineCall[],
  { file }: Context,
): string | undefined {
  const textOfValue = ({ value }: InlineCall): string => (value ? file.textOf(value) : "");
  if (new Set(sameKey.map(textOfValue)).size > 1) {
    return "This key stood for several values. Each now has a hook of its own, so none is served another's.";
  }
  const { value, deps, component } = hoisting;
  const isRecomputed =
    "guards" in form && (impuritiesIn(value).length > 0 || firstUntrackedRead(value, deps, component));
  return isRecomputed ? "It is computed anew whenever its guard turns true." : undefined;
}

/** A hook whose result nothing used is a change of its own, and may be a statement of its own. */
function removeBareHook({ hookCall, calls, component }: MemoObject, { file, plan }: Context): void {
  const { parent } = withCasts(hookCall);
  if (parent.type === "ExpressionStatement") plan.edit(removeStatement(file, ownRangeOf(file, parent)));
  if (calls.length === 0) {
    plan.change(hookCall, {
      component: component?.name ?? null,
      key: null,
      before: file.textOf(hookCall),
      after: "",
    });
  }
}

/** Reports why a memo object stays, and takes the converted keys off its list. */
function keepInStep(memo: MemoObject, done: ReadonlySet<InlineCall>, { file, options, plan }: Context): void {
  const { hookCall, component, calls, escapes, listedKeys = [] } = memo;
  for (const use of options.unwrap ? [] : escapes) {
    const detail = `${quote(file.textOf(use))} is ${isInType(use) ? "used in a type" : "passed on"}, so the library has to stay.`;
    plan.skip(use, component?.name ?? null, refuse("memo-escapes", detail));
  }
  if (memo.unknownUses.length + escapes.length > 0) return;
  const needed = listedKeys.filter(
    (key) =>
      !calls.some((call) => call.key === key) || calls.some((call) => call.key === key && !done.has(call)),
  );
  if (needed.length > 0 && needed.length < listedKeys.length) {
    plan.edit(rewriteKeyList(file, hookCall.node, needed));
  }
}
