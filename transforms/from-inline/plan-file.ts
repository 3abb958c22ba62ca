import type { InlineCall, MemoObject } from "../analysis/react/inline-memo";
import type { Context } from "../plan/plan";
import { Refusal } from "../plan/refusal";
import { groupBy, remembering, unique } from "../syntax/collections";
import { endOf, startOf } from "../syntax/range";
import { Decided } from "./decided";
import type { Hook } from "./declarations";
import { findLocalSites } from "./find/locals";
import { findSites } from "./find/sites";
import { FirmRefusal } from "./objections";
import { decide, type PlainValue } from "./plan-hook";
import { canUnwrap } from "./print/unwrap";
import type { Site } from "./site";
import { withSplitAdvice } from "./split-advice";

type Outcome = Hook | PlainValue | Refusal;

export interface Decision {
  call: InlineCall;
  memo: MemoObject;
  /** A refusal means that the call is unwrapped. */
  outcome: Outcome;
}

interface Candidate {
  call: InlineCall;
  memo: MemoObject;
  site: Site | Refusal;
}

/** Decides every call, and reports those that stay. */
export function decideAll(
  memos: MemoObject[],
  context: Context,
): { decisions: Decision[]; decided: Decided; needsLibrary: boolean } {
  const { file, plan, options, project } = context;
  const decided = new Decided(new Set(memos.flatMap((memo) => memo.calls.map(({ path }) => path.node))));
  const candidates = memos.flatMap((memo) =>
    [...findSites(memo, decided.calls, context)].map(([call, site]) => ({ call, memo, site })),
  );
  const sites = candidates.flatMap(({ site }) => (site instanceof Refusal ? [] : [site]));
  const asksCompiler = options.reactCompiler || project.reactCompilerUseFor(file.path) !== undefined;
  // Inner values come first, and earlier ones, because later ones may read them.
  const steps = [
    ...candidates.map((candidate) => ({ end: endOf(candidate.call.path), ...candidate })),
    ...findLocalSites(sites, context).map((site) => ({ end: endOf(site.value), site })),
  ];
  const outcomeOf = remembering((site: Site): Outcome => {
    const outcome = decide(site, decided, context);
    if (outcome instanceof Refusal || outcome.kind !== "hook") return outcome;
    decided.addHook(outcome);
    if (asksCompiler && site.depsArgument) plan.hooksToCompile.push(startOf(site.places[0]));
    return outcome;
  });

  const decisions: Decision[] = [];
  let needsLibrary = false;
  for (const step of steps.sort((a, b) => a.end - b.end)) {
    const outcome = step.site instanceof Refusal ? step.site : outcomeOf(step.site);
    if (!("call" in step)) continue;
    const { call, memo, site } = step;
    if (
      outcome instanceof Refusal &&
      !(options.unwrap && plan.takes(call.path) && mayUnwrap(step, outcome))
    ) {
      const isAboutCall = site instanceof Refusal && site.reason !== "computed-key";
      plan.skip(
        call.path,
        memo.component?.name ?? null,
        isAboutCall ? site : withSplitAdvice(outcome, call.path, memo.component, file),
      );
      decided.kept.add(call.path.node);
      needsLibrary ||= outcome instanceof FirmRefusal || !plan.takes(call.path);
    } else {
      if (outcome instanceof Refusal || outcome.kind === "value") decided.unwrapped.add(call.path.node);
      decisions.push({ call, memo, outcome });
    }
  }
  noteSharedKeys(decisions);
  return { decisions, decided, needsLibrary };
}

const mayUnwrap = ({ call, site }: Candidate, refusal: Refusal): boolean =>
  !(refusal instanceof FirmRefusal) &&
  refusal.reason !== "ignored" &&
  !(refusal === site && refusal.reason === "build-time") &&
  canUnwrap(call);

function noteSharedKeys(decisions: Decision[]): void {
  for (const ofMemo of groupBy(decisions, ({ memo }) => memo).values()) {
    for (const ofKey of groupBy(ofMemo, ({ call }) => call.key).values()) {
      const hooks = unique(ofKey.flatMap(({ outcome }) => (outcome instanceof Refusal ? [] : [outcome])));
      for (const hook of hooks.length > 1 ? hooks : []) {
        hook.note = [
          hook.note ?? [],
          "This key stood for several values. Each now has a hook of its own, so none is served another's.",
        ]
          .flat()
          .join(" ");
      }
    }
  }
}
