import type * as t from "@babel/types";
import type { Component } from "../analysis/react/components";
import type { InlineCall, MemoObject } from "../analysis/react/inline-memo";
import type { Context } from "../plan/plan";
import { Refusal } from "../plan/refusal";
import { groupBy, remembering, unique } from "../syntax/collections";
import { endOf } from "../syntax/range";
import { Decided } from "./decided";
import type { Hook } from "./declarations";
import { expressionOf } from "./find/factories";
import { findLocalSites } from "./find/locals";
import { findSites } from "./find/sites";
import { FirmRefusal, refuseToUnwrap } from "./objections";
import { decide, type PlainValue } from "./plan-hook";
import { canUnwrap } from "./print/unwrap";
import { findNeedless, type Needless } from "./prune/find-needless";
import { prune } from "./prune/prune";
import type { Site } from "./site";
import { withSplitAdvice } from "./split-advice";

type Outcome = Hook | PlainValue | Refusal;

export interface Decision {
  call: InlineCall;
  memo: MemoObject;
  /** A refusal means that the call is unwrapped. */
  outcome: Outcome;
}

/** A call that stays. */
export type Skipped = Decision & { outcome: Refusal };

interface FilePlan {
  decisions: Decision[];
  skips: Skipped[];
  decided: Decided;
  needsLibrary: boolean;
}

interface Candidate {
  call: InlineCall;
  memo: MemoObject;
  /** Or the outcome, if that is known without one. */
  site: Site | PlainValue | Refusal;
}

/** Decides every call. `prunable` are those that --prune would take, in a run without it. */
export function decideAll(memos: MemoObject[], context: Context): FilePlan & { prunable: Set<InlineCall> } {
  const calls = new Map(memos.flatMap((memo) => memo.calls.map((call) => [call.path.node as t.Node, call])));
  const needless = findNeedless(memos, calls, context);
  const planWith = (isAllowed: (one: Needless) => boolean): FilePlan =>
    decideRest(
      memos,
      calls,
      context.options.prune ? prune(needless, isAllowed, context) : new Map(),
      context,
    );

  const first = planWith(() => true);
  // React Compiler was asked about components without any call, and one that stays may keep it from caching.
  const unfinished = new Set<Component | undefined>(first.skips.map(({ memo }) => memo.component));
  const isSure = ({ because, component }: Needless): boolean =>
    because !== "compiled" || !unfinished.has(component);
  if (!context.options.prune) return { ...first, prunable: new Set(needless(isSure).keys()) };
  return {
    ...(context.options.reactCompiler && unfinished.size > 0 ? planWith(isSure) : first),
    prunable: new Set(),
  };
}

function decideRest(
  memos: MemoObject[],
  calls: ReadonlyMap<t.Node, InlineCall>,
  pruned: ReadonlyMap<InlineCall, PlainValue | Refusal>,
  context: Context,
): FilePlan {
  const { file, plan, options } = context;
  const decided = new Decided(calls);
  const candidates = memos.flatMap((memo): Candidate[] => {
    const sites = findSites(
      memo.calls.filter((call) => !pruned.has(call)),
      memo,
      decided.calls,
      context,
    );
    return memo.calls.map((call) => ({
      call,
      memo,
      site: (pruned.get(call) ?? sites.get(call)) as Candidate["site"],
    }));
  });
  const sites = candidates.map(({ site }) => site).filter(isSite);
  // Inner values come first, and earlier ones, because later ones may read them.
  const steps = [
    ...candidates.map((candidate) => ({ end: endOf(candidate.call.path), ...candidate })),
    ...findLocalSites(sites, context).map((site) => ({ end: endOf(site.value), site })),
  ];
  const outcomeOf = remembering((site: Site): Outcome => {
    const outcome = decide(site, decided, context);
    if (!(outcome instanceof Refusal) && outcome.kind === "hook") decided.addHook(outcome);
    return outcome;
  });

  const result: FilePlan = { decisions: [], skips: [], decided, needsLibrary: false };
  for (const step of steps.sort((a, b) => a.end - b.end)) {
    const planned = isSite(step.site) ? outcomeOf(step.site) : step.site;
    if (!("call" in step)) continue;
    const { call, memo, site } = step;
    const hasNoHook = planned instanceof Refusal && mayUnwrap(step, planned);
    const outcome = (hasNoHook && refuseToUnwrap(call, calls, context)) || planned;
    if (
      outcome instanceof Refusal &&
      !(options.unwrap && plan.takes(call.path) && mayUnwrap(step, outcome))
    ) {
      const isAboutCall = outcome === site && outcome.reason !== "computed-key";
      const advised = isAboutCall ? outcome : withSplitAdvice(outcome, call.path, memo.component, file);
      result.skips.push({ call, memo, outcome: advised });
      decided.kept.add(call.path.node);
      result.needsLibrary ||= outcome instanceof FirmRefusal || !plan.takes(call.path);
    } else {
      if (outcome instanceof Refusal || outcome.kind === "value") {
        decided.unwrapped.set(call.path.node, expressionOf(call));
      }
      result.decisions.push({ call, memo, outcome });
    }
  }
  noteSharedKeys(result.decisions);
  return result;
}

const isSite = (site: Candidate["site"]): site is Site => "places" in site;

const mayUnwrap = ({ call, site }: Candidate, refusal: Refusal): boolean =>
  !(refusal instanceof FirmRefusal) &&
  refusal.reason !== "ignored" &&
  !(refusal === site && refusal.reason === "build-time") &&
  canUnwrap(call);

function noteSharedKeys(decisions: Decision[]): void {
  for (const ofMemo of groupBy(decisions, ({ memo }) => memo).values()) {
    for (const ofKey of groupBy(ofMemo, ({ call }) => call.key).values()) {
      const hooks = unique(
        ofKey.flatMap(({ outcome }) =>
          outcome instanceof Refusal || "isPruned" in outcome ? [] : [outcome],
        ),
      );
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
