import type { Binding, NodePath } from "@babel/traverse";
import { directiveGoverning } from "../../analysis/comments";
import { runsOncePerRender } from "../../analysis/control-flow/repetition";
import { asDepsArray, coverageBy, listingBy, propertiesToCover } from "../../analysis/deps/missing-deps";
import { asAccess, type Read, readsIn } from "../../analysis/deps/reads";
import { isLocalTo, isReactive, isRebuiltEveryRender } from "../../analysis/deps/variables";
import { mutabilityOf } from "../../analysis/values/mutability";
import type { Context } from "../../plan/plan";
import { quote, Refusal, refuse } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import { startOf } from "../../syntax/range";
import { isListedByHook } from "../../syntax/references";
import { upTo, withCasts } from "../../syntax/tree";
import { fitsInState } from "../compiler/broken-rules";
import type { Deps } from "../deps/new-deps";
import { planDeps } from "../deps/plan-deps";
import type { Declaration, Hook, Progress } from "../model/declarations";
import type { Site } from "../model/site";
import type { Move } from "../questions/harmless";
import { refuseToMove } from "../questions/obstacles";
import { bringInputs } from "./constants";
import {
  alwaysNewDependencyOf,
  firstUntrackedIn,
  unkeptLiteralOf,
  unlistedFreshLocalsOf,
  unlistedUnwrappedOf,
} from "./fresh-locals";
import { guardFormOf, type Narrowing } from "./guard-form";
import { noteOn, refuseHook } from "./objections";
import type { Remedies } from "./remedies";
import { chooseVariant } from "./variants";

/** A call that needs no hook: its value stands in its place, and nothing is lost. */
export interface PlainValue {
  kind: "value";
  needs: Declaration[];
  note: string;
}

export function decide(
  site: Site,
  progress: Progress,
  remedies: Remedies,
  context: Context,
): Hook | PlainValue | Refusal {
  const move: Move = { component: site.component, anchor: site.anchor, progress, context };
  const untracked = site.depsArgument && firstUntracked(site, move);
  const plain =
    site.depsArgument &&
    (asNamedHook(site, untracked, move) ?? asNeverKept(site, alwaysNewDependencyOf(site, progress), context));
  const outcome =
    plain ??
    refuseDeps(site, untracked, move) ??
    remedies.refusalOf(site) ??
    decideHook(site, untracked, move);
  if (!(outcome instanceof Refusal)) {
    return outcome.kind === "hook" ? remedies.applyTo(outcome, progress) : outcome;
  }
  if (!site.depsArgument) return outcome;
  const rebuilt = site.listed.find((one) => one.isIdentifier() && isRebuilt(asAccess(one)?.binding, site));
  return asNeverKept(site, rebuilt, context) ?? outcome;
}

const isRebuilt = (binding: Binding | undefined, { component }: Site): boolean =>
  binding !== undefined && isRebuiltEveryRender(binding, component);

function decideHook(site: Site, untracked: Read | undefined, move: Move): Hook | Refusal {
  const { progress, context } = move;
  const plan = (isInPlace: boolean) => (narrowing: Narrowing) =>
    planHook(site, { isInPlace, narrowing, untracked }, move);
  const canStay =
    site.guards.length === 0 &&
    site.places.length === 1 &&
    !isInsideCall(site, progress) &&
    runsOncePerRender(site.places[0], site.component);
  return canStay && isAtHome(site.places[0]) && !fitsInState(site)
    ? chooseVariant(site, plan(true), undefined, context)
    : chooseVariant(site, plan(false), canStay ? plan(true) : undefined, context);
}

const isInsideCall = ({ places: [place], component }: Site, { calls }: Progress): boolean =>
  [...upTo(place.parentPath as NodePath, component.path)].some(({ node }) => calls.has(node));

/** Whether a hook would look at home where the call stands. */
function isAtHome(place: NodePath): boolean {
  const { parent, key } = withCasts(place);
  return (
    /^(?:VariableDeclarator|ReturnStatement)$/.test(parent.type) ||
    key === "body" ||
    place.isFunctionDeclaration()
  );
}

/** In `memo.press(handlePress, [id])`, the hook goes on `handlePress`. */
function asNamedHook(
  { value }: Site,
  untracked: Read | undefined,
  { progress, context }: Move,
): PlainValue | undefined {
  const binding = value.isIdentifier() ? asAccess(value)?.binding : undefined;
  const hook = binding && progress.variables.get(binding);
  if (hook?.kind !== "hook" || hook.site.depsArgument || untracked) return undefined;
  return {
    kind: "value",
    needs: [hook],
    note: `The hook is now on ${quote(context.file.textOf(value))} itself.`,
  };
}

/** `fresh` is a dependency that is new in every render. */
function asNeverKept(
  { variable }: Site,
  fresh: NodePath | undefined,
  { file }: Context,
): PlainValue | undefined {
  // A variable that other hooks list would draw the same warning in its turn.
  if (!fresh || isListedByHook(variable)) {
    return undefined;
  }
  return {
    kind: "value",
    needs: [],
    note: `${quote(file.textOf(fresh))} is new in every render, so the call never kept a value.`,
  };
}

/** A read that makes it matter in which render the value is computed. */
function firstUntracked(site: Site, { progress, context }: Move): Read | undefined {
  const { value, listed, component } = site;
  const unkept = [
    ...unlistedFreshLocalsOf(site).filter((binding) => progress.variables.get(binding)?.kind !== "hook"),
    ...unlistedUnwrappedOf(site, progress),
  ];
  const isListed = listingBy(listed, component);
  const readsStore = ({ binding, deferred, steps, end, use }: Read): boolean =>
    binding?.kind === "module" &&
    !deferred &&
    use === "value" &&
    steps.length > 1 &&
    !isListed(end) &&
    mutabilityOf(steps.at(-2) as NodePath, context.project).kind === "mutable";
  return (
    firstUntrackedIn(value, site) ??
    readsIn(value).find((read) => (read.binding && unkept.includes(read.binding)) || readsStore(read))
  );
}

function hasPlainDeps({ depsArgument, listed }: Site): boolean {
  return (
    !depsArgument || (asDepsArray(depsArgument) !== undefined && !listed.some((one) => one.isSpreadElement()))
  );
}

function refuseDeps(
  site: Site,
  untracked: Read | undefined,
  { progress, context: { file, options } }: Move,
): Refusal | undefined {
  const { guards, component } = site;
  // A hook on such a local would only pass the lint rule's warning on.
  if (!site.depsArgument && unkeptLiteralOf(site, progress)) return refuse("unstable-dependency");
  if (guards.length === 0) return undefined;
  if (!hasPlainDeps(site)) {
    return refuse("unsupported-deps", "Behind a guard, the deps must be a plain array literal.");
  }
  const binding = untracked?.binding;
  const isPerItem =
    binding !== undefined && isLocalTo(binding, component) && !runsOncePerRender(binding.path, component);
  // With --unwrap, a hook that reads its inputs afresh when the guard turns true is still closer than none.
  if (!untracked || options.unwrap || isPerItem) return undefined;
  const needed = untracked.steps[propertiesToCover(untracked, component).length] ?? untracked.end;
  return refuse(
    "incomplete-deps",
    `The deps do not track ${quote(file.textOf(needed))}, so above the guard it would be captured on another render.`,
  );
}

interface Choices {
  isInPlace: boolean;
  narrowing: Narrowing;
  untracked: Read | undefined;
}

function planHook(site: Site, { isInPlace, narrowing, untracked }: Choices, move: Move): Hook | Refusal {
  const { value, places, anchor, component } = site;
  const { context, progress } = move;
  const evaluated = [value, ...(site.depsArgument ? [site.depsArgument] : [])];
  const obstacle = isInPlace
    ? undefined
    : places.flatMap((place) => evaluated.flatMap((code) => refuseToMove(code, place, move) ?? []))[0];
  const inputs = obstacle ?? (isInPlace ? progress.inputsOf(value) : bringInputs(value, move));
  if (inputs instanceof Refusal) return inputs;

  const listed = hasPlainDeps(site)
    ? planDeps(
        site,
        {
          areComplete: areComplete(site, untracked, move),
          allowsOptional: !context.file.isTypeScript || narrowing === "least",
        },
        move,
      )
    : depsAsWritten(site, isInPlace, move);
  if (listed instanceof Refusal) return listed;
  const deps = { ...listed, needs: unique([...listed.needs, ...inputs]) };
  const form = guardFormOf(site, deps, narrowing, untracked !== undefined && site.guards.length > 0, move);
  if (form instanceof Refusal) return form;

  const hook: Hook = {
    kind: "hook",
    site,
    anchor,
    component,
    isInPlace,
    ...deps,
    ...form,
    isState:
      !isInPlace &&
      fitsInState(site) &&
      !deps.keepsDeps &&
      form.dependencies.length + form.guards.length + form.checks.length === 0,
    isAsserted: false,
    typing: undefined,
    dropsResult: false,
    hasNoResult: false,
    note: undefined,
  };
  return refuseHook(hook, move) ?? { ...hook, note: noteOn(hook, untracked, move) };
}

/** Deps that leave something out, or that a directive excuses, are the author's choice. */
function areComplete(
  { listed, places: [place], depsArgument, component }: Site,
  untracked: Read | undefined,
  { context: { file } }: Move,
): boolean {
  if (!depsArgument) return true;
  const directives = [...file.commentsIn(place), directiveGoverning(file, startOf(depsArgument))];
  const isMissing =
    untracked !== undefined &&
    isReactive(untracked.binding, component) &&
    !coverageBy(listed, component)(untracked);
  return !isMissing && !directives.some((comment) => comment?.value.includes("exhaustive-deps"));
}

function depsAsWritten({ depsArgument }: Site, isInPlace: boolean, move: Move): Deps | Refusal {
  const asWritten = depsArgument as NodePath;
  const needs = isInPlace ? move.progress.inputsOf(asWritten) : bringInputs(asWritten, move);
  if (needs instanceof Refusal) return needs;
  return {
    dependencies: [],
    triggers: [],
    named: new Map(),
    madeOptional: [],
    needs,
    shortened: undefined,
    keepsDeps: true,
  };
}
