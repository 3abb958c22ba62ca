/** What speaks against a hook once it is planned. */
import type { Binding } from "@babel/traverse";
import { effectReachedBy } from "../../analysis/values/effect-reach";
import { holderAt } from "../../analysis/values/uses";
import { eagerReadsIn, type Read, readsIn } from "../../analysis/deps/reads";
import { refuseIfCompiled } from "../../analysis/libraries/build-time";
import { impuritiesIn } from "../../analysis/values/effects";
import { isPlainPath } from "../../analysis/stability/trust";
import { accessesTestedBy } from "../../analysis/types/narrowing";
import { quote, type Refusal } from "../../plan/refusal";
import { startsWith } from "../../syntax/collections";
import { isOnlyOneOfItsName, referencesTo } from "../../syntax/references";
import { type Hook, isCopied, variablesOf } from "../model/declarations";
import type { Site } from "../model/site";
import type { Move } from "../questions/harmless";
import { statefulDependentOf, statefulPartOf } from "../questions/identity";
import { cannotHoist } from "../questions/obstacles";
import { FirmRefusal, refuseIfRuleBreaks } from "./compiler-refusals";

export const refuseHook = (hook: Hook, move: Move): Refusal | undefined =>
  refuseIfRewordsMacro(hook, move) ??
  refuseIfStateIsLost(hook, move) ??
  refuseIfEffectRunsMore(hook, move) ??
  refuseIfRuleBreaks(hook, move.context);

/** What the report says of a hook that differs from its call. */
export function noteOn(hook: Hook, untracked: Read | undefined, move: Move): string | undefined {
  if (mayBeRemadeDifferently(hook, untracked, move)) {
    return "It is computed anew whenever its guard turns true.";
  }
  if (hook.keepsDeps) {
    return "Its deps are not a plain array literal, so React's lint rules cannot check them.";
  }
  return (
    hook.shortened &&
    `It reads ${quote(move.context.file.textOf(hook.shortened))} when it runs, so it now depends on the whole object.`
  );
}

function mayBeRemadeDifferently(
  hook: Hook,
  untracked: Read | undefined,
  { context, progress }: Move,
): boolean {
  const { site } = hook;
  const isFromOutside = (read: Read): boolean =>
    read.binding?.kind === "module" && !isPlainPath(read, context);
  const mayDiffer = (): boolean =>
    untracked !== undefined ||
    (hook.guards.length > 0 && eagerReadsIn(site.value).some(isFromOutside)) ||
    statefulPartOf(site, context) !== undefined ||
    impuritiesIn(site.value).some(({ node }) => !progress.calls.has(node));
  return isRemade(hook) && mayDiffer();
}

/** Whether the hook makes its value again when a guard has failed in between, which the call did not. */
const isRemade = ({ validUnder, site }: Hook): boolean => validUnder.length > 0 || guardTestsDependency(site);

/** With `[id]` below `if (!id) return`, the hook sees a change of `id` that the call never saw. */
function guardTestsDependency({ guards, listed }: Site): boolean {
  const reads = listed.flatMap(readsIn);
  return guards
    .flatMap(accessesTestedBy)
    .some((tested) =>
      reads.some(
        ({ binding, properties }) =>
          binding &&
          binding === tested.binding &&
          (startsWith(properties, tested.properties) || startsWith(tested.properties, properties)),
      ),
    );
}

/** With --unwrap the value would be made anew in every render, so there the hook is the lesser evil. */
function refuseIfStateIsLost(hook: Hook, { context, progress }: Move): Refusal | undefined {
  if (!isRemade(hook) || context.options.unwrap) return undefined;
  const { site } = hook;
  const stateful =
    statefulPartOf(site, context) ??
    site.places.flatMap((place) => statefulDependentOf(place, progress.calls, context) ?? [])[0];
  return (
    stateful &&
    cannotHoist(
      `${quote(context.file.textOf(stateful))} may hold state, and a hook would make it anew each time its guard turns true.`,
    )
  );
}

/** An effect that fetches the object anew would never come to rest. Only --unwrap takes a chance on one that is not seen. */
function refuseIfEffectRunsMore({ shortened, site }: Hook, { context }: Move): Refusal | undefined {
  if (!shortened) return undefined;
  const { file, options, project } = context;
  const reaches = site.places.flatMap((place) => effectReachedBy([holderAt(place)], project) ?? []);
  const isSeen = reaches.some(({ isEffect }) => isEffect);
  if (reaches.length === 0 || (options.unwrap && !isSeen)) return undefined;
  const path = quote(file.textOf(shortened));
  return new FirmRefusal(
    `Its hook would depend on the whole object behind ${path}, and ${isSeen ? "would" : "might"} set off an effect more often.`,
    `Read ${path} into a constant, and use that in the function and its deps.`,
  );
}

/** A message's id holds the names of its variables, so nothing in a macro may get another name. */
function refuseIfRewordsMacro(
  { named, madeOptional, needs, site, isInPlace }: Hook,
  { context }: Move,
): Refusal | undefined {
  const declarations = new Set(needs);
  for (const { needs: further } of declarations) for (const needed of further) declarations.add(needed);
  const mayBeRenamed = (binding: Binding): boolean =>
    binding.scope.path.node !== site.component.path.node && !isOnlyOneOfItsName(binding, site.component.path);
  const renamed = [
    ...(site.variable && !isInPlace ? [site.variable] : []).filter(mayBeRenamed),
    ...[...declarations].flatMap((one) =>
      variablesOf(one).filter((binding) => isCopied(one) || mayBeRenamed(binding)),
    ),
  ];
  return [...named.keys(), ...madeOptional, ...renamed.flatMap(referencesTo)].flatMap(
    (place) => refuseIfCompiled(place, context) ?? [],
  )[0];
}
