// Whether the deps of a call cover its value.
import type { NodePath } from "@babel/traverse";
import { DEPS_RULE, directiveGoverning } from "../../analysis/comments";
import { runsOncePerRender } from "../../analysis/control-flow/repetition";
import { asDepsArray, coverageBy, listingBy, propertiesToCover } from "../../analysis/deps/missing-deps";
import { type Read, readsIn } from "../../analysis/deps/reads";
import { isLocalTo, isReactive } from "../../analysis/deps/variables";
import { mutabilityOf } from "../../analysis/values/mutability";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { startOf } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import type { Hoisting } from "../decided";
import { firstUntrackedIn, readsUnkeptLiteral, unkeptLocalsOf } from "../find/locals";
import { hidesNameIn } from "../find/factories";
import type { Site } from "../site";

/** A read that makes it matter in which render the value is computed. */
export function untrackedReadOf(site: Site, { decided, context }: Hoisting): Read | undefined {
  const { value, listed, component } = site;
  const unkept = unkeptLocalsOf(site, decided);
  const isListed = listingBy(listed, component);
  const readsStore = ({ binding, deferred, steps, end, use }: Read): boolean =>
    binding?.kind === "module" &&
    !deferred &&
    use === "value" &&
    steps.length > 1 &&
    !isListed(end) &&
    mutabilityOf(steps.at(-2) as NodePath, context.project).kind === "mutable";
  return (
    firstUntrackedIn(site) ??
    readsIn(value).find((read) => (read.binding && unkept.includes(read.binding)) || readsStore(read))
  );
}

export function hasPlainDeps({ depsArgument, listed }: Site): boolean {
  return (
    !depsArgument || (asDepsArray(depsArgument) !== undefined && !listed.some((one) => one.isSpreadElement()))
  );
}

/** Deps that leave something out, or that a directive excuses, are the author's choice. */
export function areComplete(
  { listed, places: [place], depsArgument, component, value, factory }: Site,
  untracked: Read | undefined,
): boolean {
  if (!depsArgument) return true;
  // There is no telling what such a factory reads, or no way to name the dependency inside it.
  if (value === factory || hidesNameIn(value, listed)) return false;
  const file = fileOf(place);
  const directives = [...file.commentsIn(place), directiveGoverning(file, startOf(depsArgument))];
  const isMissing =
    untracked !== undefined &&
    isReactive(untracked.binding, component) &&
    !coverageBy(listed, component)(untracked);
  return !isMissing && !directives.some((comment) => DEPS_RULE.test(comment?.value ?? ""));
}

export function refuseDeps(
  site: Site,
  untracked: Read | undefined,
  { decided, context: { file, options } }: Hoisting,
): Refusal | undefined {
  const { guards, component } = site;
  // A hook on such a local would only pass the lint rule's warning on.
  if (!site.depsArgument && readsUnkeptLiteral(site, decided)) return refuse("unstable-dependency");
  if (guards.length === 0) return undefined;
  if (!hasPlainDeps(site)) {
    return refuse("unsupported-deps", "Behind a guard, the deps must be a plain array literal.");
  }
  if (site.value === site.factory) {
    return refuse("unsupported-call", "Behind a guard, the factory must be written out, as `() => …`.");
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
