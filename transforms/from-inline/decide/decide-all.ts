import type { Binding } from "@babel/traverse";
import type * as t from "@babel/types";
import type { InlineCall, MemoObject } from "../../analysis/react/inline-memo";
import type { Context } from "../../plan/plan";
import { Refusal } from "../../plan/refusal";
import { groupBy, unique } from "../../syntax/collections";
import { endOf } from "../../syntax/range";
import { findConflicts } from "../compiler/preservation";
import { type Declaration, type Hook, Progress } from "../model/declarations";
import type { Site } from "../model/site";
import { canUnwrap } from "../write/unwrap";
import { FirmRefusal } from "./compiler-refusals";
import { decide, type PlainValue } from "./decide-site";
import { findSites } from "./find-sites";
import { localsToKeepFor, siteForLocal } from "./fresh-locals";
import { Remedies } from "./remedies";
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

interface Round {
  decisions: Decision[];
  skips: (Candidate & { refusal: Refusal })[];
  progress: Progress;
}

/** Decides every call, and reports those that stay. */
export function decideAll(
  memos: MemoObject[],
  context: Context,
): { decisions: Decision[]; progress: Progress; needsLibrary: boolean } {
  const { file, plan } = context;
  const calls = new Set<t.Node>(memos.flatMap((memo) => memo.calls.map(({ path }) => path.node)));
  const candidates = memos.flatMap((memo) =>
    [...findSites(memo, calls, context)].map(([call, site]) => ({ call, memo, site })),
  );
  // What the compiler makes of one hook depends on all the others, and on the calls that stay.
  const remedies = new Remedies(context);
  let round: Round;
  do round = decideRound(candidates, new Progress(calls), remedies, context);
  while (remedies.settle(findConflicts(declarationsFor(round.decisions), round.progress)));

  for (const { call, memo, site, refusal } of round.skips) {
    plan.skip(
      call.path,
      memo.component?.name ?? null,
      site instanceof Refusal && site.reason !== "computed-key"
        ? site
        : withSplitAdvice(refusal, call.path, memo.component, file),
    );
  }
  noteSharedKeys(round.decisions);
  return { ...round, needsLibrary: round.skips.some(({ refusal }) => refusal instanceof FirmRefusal) };
}

function decideRound(
  candidates: Candidate[],
  progress: Progress,
  remedies: Remedies,
  context: Context,
): Round {
  const locals = sitesForLocals(
    candidates.flatMap(({ site }) => (site instanceof Refusal ? [] : [site])),
    remedies,
    context,
  );
  // Inner values come first, and earlier ones, because later ones may read them.
  const steps = [
    ...candidates.map((candidate) => ({ end: endOf(candidate.call.path), ...candidate })),
    ...locals.map((site) => ({ end: endOf(site.value), site })),
  ];
  const outcomes = new Map<Site, Outcome>();
  const outcomeOf = (site: Site): Outcome => {
    const outcome = outcomes.get(site) ?? decide(site, progress, remedies, context);
    if (!(outcome instanceof Refusal) && outcome.kind === "hook") progress.addHook(outcome);
    outcomes.set(site, outcome);
    return outcome;
  };

  const round: Round = { decisions: [], skips: [], progress };
  for (const step of steps.sort((a, b) => a.end - b.end)) {
    const outcome = step.site instanceof Refusal ? step.site : outcomeOf(step.site);
    if (!("call" in step)) continue;
    const { call, memo } = step;
    if (outcome instanceof Refusal && !(context.options.unwrap && mayUnwrap(step, outcome))) {
      progress.kept.add(call.path.node);
      round.skips.push({ ...step, refusal: outcome });
    } else {
      if (outcome instanceof Refusal || outcome.kind === "value") progress.unwrapped.add(call.path.node);
      round.decisions.push({ call, memo, outcome });
    }
  }
  return round;
}

const mayUnwrap = ({ call, site }: Candidate, refusal: Refusal): boolean =>
  !(refusal instanceof FirmRefusal) &&
  refusal.reason !== "ignored" &&
  !(refusal === site && refusal.reason === "build-time") &&
  canUnwrap(call);

/** All that the decisions declare, each after what it needs. */
function declarationsFor(decisions: Decision[]): Declaration[] {
  const ordered = new Set<Declaration>();
  const add = (declaration: Declaration): void => {
    if (ordered.has(declaration)) return;
    declaration.needs.forEach(add);
    ordered.add(declaration);
  };
  for (const { outcome } of decisions) {
    if (!(outcome instanceof Refusal)) (outcome.kind === "hook" ? [outcome] : outcome.needs).forEach(add);
  }
  return [...ordered];
}

/** The locals that get a hook for the sake of `sites`, and those that get one for the sake of these. */
function sitesForLocals(sites: Site[], remedies: Remedies, context: Context): Site[] {
  const readers = new Set(sites);
  const found = new Map<t.Node, Site>();
  const kept = new Set<Binding | undefined>();
  for (const reader of readers) {
    const fresh = localsToKeepFor(reader)
      .filter((binding) => !kept.has(binding))
      .flatMap((binding) => siteForLocal(binding, reader, context) ?? []);
    for (const site of [...fresh, ...remedies.localsFor(reader)]) {
      if (found.has(site.value.node)) continue;
      found.set(site.value.node, site);
      kept.add(site.variable);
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
