import { isIgnored } from "../analysis/comments";
import { findMemoObjects, type InlineCall, type MemoObject } from "../analysis/react/inline-memo";
import { mayImportHook } from "../analysis/react/mentions-runtime";
import { BodyEditor } from "../edit/body-editor";
import { ImportEditor } from "../edit/import-editor";
import { rewriteKeyList } from "../edit/key-list";
import { excerptOf, finalText } from "../edit/snippet";
import { ownRangeOf, removeStatement } from "../edit/statements";
import type { Context } from "../plan/plan";
import { quote, Refusal, refuse } from "../plan/refusal";
import type { Change } from "../plan/result";
import type { Transform } from "../plan/transform";
import { calleeOf, isInType } from "../syntax/nodes";
import { contains, startOf } from "../syntax/range";
import { referencesTo } from "../syntax/references";
import { withCasts } from "../syntax/tree";
import type { Decided } from "./decided";
import { Names } from "./names/names";
import { decideAll, type Decision, type Skipped } from "./plan-file";
import { carryOut } from "./print/carry-out";
import { removeVariables, unusedAmong, updateOuterDeps } from "./print/clean-up";
import { releaseLibrary } from "./print/library-import";
import { Rewriter } from "./print/rewriter";
import { Writer } from "./print/writer";
import { bindingsOf } from "./site";

export const fromInline: Transform = {
  name: "from-inline",
  summary: "Turn memo.key() calls into useMemo and useCallback",
  ownFlags: ["unwrap", "prune", "react-compiler"],
  examples: [
    ["src --unwrap", "Leave the library completely"],
    ["src --prune", "Write no hook where nothing needs one"],
    ["src --react-compiler", "Write hooks that React Compiler accepts"],
  ],
  addsCalls: false,
  mayHaveWork: mayImportHook,
  plan,
};

function plan(context: Context): void {
  const { file, options, plan } = context;
  context.types.watchesParameters = !context.project.acceptsUntypedCallbacks(file.path);
  const memos = findMemoObjects(context);
  const { decisions, skips, decided, needsLibrary, prunable } = decideAll(memos, context);
  reportSkips(skips, prunable, context);
  offerToCompiler(decided, context);
  const done = new Set(decisions.map(({ call }) => call));
  const mayGo = ({ hookCall, calls }: MemoObject): boolean =>
    !isIgnored(file, hookCall) && (calls.length > 0 || plan.takes(hookCall));
  const leaving = unusedAmong(
    memos.filter(mayGo).flatMap(({ declarators }) => declarators.flatMap(bindingsOf)),
    new Set(
      [
        ...decisions.map(({ call }) => calleeOf(call.path)),
        ...memos.flatMap(({ usesInDeps }) => usesInDeps),
      ].map(({ node }) => node),
    ),
  );

  const editors = {
    rewriter: new Rewriter(file),
    imports: new ImportEditor(context),
    bodies: new BodyEditor(context, "spaced"),
    names: new Names(leaving),
    decided,
  };
  const wanted = decisions.flatMap(({ outcome }) =>
    outcome instanceof Refusal ? [] : outcome.kind === "hook" ? [outcome] : outcome.needs,
  );
  const isGone = (memo: MemoObject): boolean =>
    mayGo(memo) &&
    memo.escapes.length === 0 &&
    memo.calls.every((call) => done.has(call)) &&
    memo.declarators.flatMap(bindingsOf).every((binding) => leaving.has(binding));
  const gone = memos.filter(isGone);
  const remaining = memos.filter((memo) => !gone.includes(memo));

  const writer = new Writer(context, editors, wanted);
  const { codeOf, folded } = carryOut(decisions, gone, writer, editors);
  for (const decision of decisions) {
    const { call, memo } = decision;
    plan.change(call.path, {
      component: memo.component?.name ?? null,
      key: call.key ?? null,
      before: excerptOf(file, call.path),
      after: finalText(codeOf.get(call) as string),
      ...remarksOn(decision),
      ...(prunable.has(call) && { prunable: true }),
    });
  }

  const stillDeclared = [...leaving].filter(
    ({ path }) => !folded.some(({ node }) => contains(node.body, path)),
  );
  plan.edit(...editors.rewriter.edits, ...removeVariables(file, stillDeclared));
  const leavingUses = [...leaving].flatMap(referencesTo);
  const inDeps = memos.flatMap(({ usesInDeps }) => usesInDeps).filter((use) => leavingUses.includes(use));
  plan.edit(...updateOuterDeps(file, inDeps, decided, (hook) => writer.nameOf(hook)));
  for (const memo of gone) removeBareHook(memo, context);
  for (const memo of remaining) keepInStep(memo, done, !options.unwrap || needsLibrary, context);
  plan.edit(...releaseLibrary(gone, remaining, needsLibrary, editors.imports, context));
  editors.bodies.finish();
  editors.imports.finish();
}

function remarksOn({ outcome }: Decision): Pick<Change, "note" | "unwrapped" | "pruned"> {
  if (outcome instanceof Refusal) {
    return { unwrapped: true, note: `Lost its memoization. ${outcome.message}` };
  }
  return { ...(outcome.note && { note: outcome.note }), ...("isPruned" in outcome && { pruned: true }) };
}

function reportSkips(skips: Skipped[], prunable: ReadonlySet<InlineCall>, { plan }: Context): void {
  for (const { call, memo, outcome } of skips) {
    plan.skip(call.path, memo.component?.name ?? null, outcome);
    const entry = plan.skipped.at(-1);
    if (entry?.offset === startOf(call.path) && prunable.has(call)) entry.prunable = true;
  }
}

/** React Compiler has a say where the project uses it, or plans to. */
function offerToCompiler({ hooks }: Decided, { file, options, plan, project }: Context): void {
  if (!options.reactCompiler && project.reactCompilerUseFor(file.path) === undefined) return;
  for (const { site } of new Set(hooks.values())) {
    if (site.depsArgument) plan.hooksToCompile.push(startOf(site.places[0]));
  }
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
function keepInStep(
  memo: MemoObject,
  done: ReadonlySet<InlineCall>,
  keepsLibrary: boolean,
  { file, plan }: Context,
): void {
  const { hookCall, component, calls, escapes, listedKeys = [] } = memo;
  for (const use of keepsLibrary ? escapes : []) {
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
