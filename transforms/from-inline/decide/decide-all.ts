import type * as t from "@babel/types";
import type { InlineCall, MemoObject } from "../../analysis/react/inline-memo";
import type { Context } from "../../plan/plan";
import { Refusal } from "../../plan/refusal";
import { groupBy, unique } from "../../syntax/collections";
import { endOf } from "../../syntax/range";
import { type Hook, Progress } from "../model/declarations";
import type { Site } from "../model/site";
import { canUnwrap } from "../write/unwrap";
import { decide, type PlainValue } from "./decide-site";
import { findSites } from "./find-sites";
import { localsToKeepFor, siteForLocal } from "./fresh-locals";
import { withSplitAdvice } from "./split-advice";

type Outcome = Hook | PlainValue | Refusal;

export interface Decision {
  call: InlineCall;
  memo: MemoObject;
  /** A refusal means that the call is unwrapped. */
  outcome: Outcome;
}

/** Decides every call, and reports those that stay. */
export function decideAll(
  memos: MemoObject[],
  context: Context,
): { decisions: Decision[]; progress: Progress } {
  const { file, options, plan } = context;
  const progress = new Progress(
    new Set<t.Node>(memos.flatMap(({ calls }) => calls.map(({ path }) => path.node))),
  );
  const calls = memos.flatMap((memo) =>
    [...findSites(memo, progress.calls, context)].map(([call, site]) => ({ call, memo, site })),
  );
  const locals = sitesForLocals(
    calls.flatMap(({ site }) => (site instanceof Refusal ? [] : [site])),
    context,
  );
  // Inner values come first, and earlier ones, because later ones may read them.
  const steps = [
    ...calls.map((entry) => ({ end: endOf(entry.call.path), ...entry })),
    ...locals.map((site) => ({ end: endOf(site.value), site })),
  ];

  const outcomes = new Map<Site, Outcome>();
  const decisions: Decision[] = [];
  for (const step of steps.sort((a, b) => a.end - b.end)) {
    const { site } = step;
    const outcome = site instanceof Refusal ? site : (outcomes.get(site) ?? decide(site, progress, context));
    if (!(site instanceof Refusal)) outcomes.set(site, outcome);
    if (!(outcome instanceof Refusal) && outcome.kind === "hook") progress.addHook(outcome);
    if (!("call" in step)) continue;

    const { call, memo } = step;
    if (
      outcome instanceof Refusal &&
      (!options.unwrap ||
        outcome.reason === "ignored" ||
        (outcome === site && outcome.reason === "build-time") ||
        !canUnwrap(call))
    ) {
      progress.kept.add(call.path.node);
      plan.skip(
        call.path,
        memo.component?.name ?? null,
        site instanceof Refusal && site.reason !== "computed-key"
          ? site
          : withSplitAdvice(outcome, call.path, memo.component, file),
      );
      continue;
    }
    if (outcome instanceof Refusal || outcome.kind === "value") progress.unwrapped.add(call.path.node);
    decisions.push({ call, memo, outcome });
  }
  noteSharedKeys(decisions);
  return { decisions, progress };
}

/** The fresh locals that `sites` read, and those that these read in their turn. */
function sitesForLocals(sites: Site[], context: Context): Site[] {
  const readers = new Set(sites);
  const found = new Map<t.Node, Site>();
  for (const reader of readers) {
    for (const binding of localsToKeepFor(reader)) {
      const site = found.has(binding.identifier) ? undefined : siteForLocal(binding, reader, context);
      if (!site) continue;
      found.set(binding.identifier, site);
      readers.add(site);
    }
  }
  return [...found.values()];
}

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
