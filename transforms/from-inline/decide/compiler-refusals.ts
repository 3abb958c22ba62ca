/** Giving up a hook that React's tools would reject. */
import type { NodePath } from "@babel/traverse";
import { effectReachedBy } from "../../analysis/values/effect-reach";
import { holderAt } from "../../analysis/values/uses";
import { runsOncePerRender } from "../../analysis/control-flow/repetition";
import { firstUntrackedRead } from "../../analysis/deps/missing-deps";
import type { Context } from "../../plan/plan";
import { quote, Refusal } from "../../plan/refusal";
import { startOf } from "../../syntax/range";
import { isListedByHook } from "../../syntax/references";
import {
  changedDependencyOf,
  changesOf,
  fieldTakenForRefOf,
  namesItself,
  surplusRefUseOf,
} from "../compiler/broken-rules";
import type { SpanConflict } from "../compiler/preservation";
import { effectThatSetsState } from "../compiler/state-in-effects";
import type { Hook } from "../model/declarations";
import type { Site } from "../model/site";
import { statefulPartOf } from "../questions/identity";

/** The call stays even with --unwrap, as neither a hook nor its plain value would do. */
export class FirmRefusal extends Refusal {
  constructor(message: string, remedy: string) {
    super("cannot-hoist", message, remedy);
  }
}

export function refuseIfRuleBreaks(hook: Hook, context: Context): Refusal | undefined {
  const { site, isState } = hook;
  const lineOf = (code: NodePath): number => context.file.lineOf(startOf(code));
  const [change] = isState ? [] : changesOf(site);
  if (change) {
    return new FirmRefusal(
      `Line ${lineOf(change)} changes it, which React Compiler rejects for the result of a hook.`,
      "Keep the value in a ref or in state.",
    );
  }
  const changed = changedDependencyOf(hook);
  if (changed) {
    const name = quote(changed.local.identifier.name);
    const message = `Line ${lineOf(changed.at)} changes ${name}, which React Compiler rejects for a dependency.`;
    if (runsOncePerRender(changed.at, site.component)) {
      return refuseHookOnly(site, message, `Change ${name} further up`, context);
    }
    return new FirmRefusal(message, `Keep ${name} in a ref or in state.`);
  }
  const field = fieldTakenForRefOf(site);
  if (field) {
    const path = quote(context.file.textOf(field));
    const message = `React's tools take ${path} in a function for a ref, but it is also read during render.`;
    return refuseHookOnly(
      site,
      message,
      `Read ${path} into a constant, and use that in the function`,
      context,
    );
  }
  // The rules below see through a plain local just as well, so a hook on one adds no message.
  if (!site.depsArgument) return undefined;
  const effect = effectThatSetsState(site);
  if (effect) {
    return new FirmRefusal(
      `It sets state, and the effect on line ${lineOf(effect)} calls it. React Compiler's lint rules report that for a hook.`,
      "Set the state in a handler or in a promise's callback, or write the useCallback by hand.",
    );
  }
  if (namesItself(site)) {
    const message = "It names its own variable, which React Compiler rejects in a hook.";
    return refuseHookOnly(site, message, "Move the recursion into an inner function", context);
  }
  const surplus = surplusRefUseOf(site);
  return (
    surplus &&
    new FirmRefusal(
      `It reads the ref ${quote(surplus.ref.name)}, and React Compiler would take line ${lineOf(surplus.use)} to do so during render.`,
      "Read the ref only in handlers and effects.",
    )
  );
}

export function refuseConflict(
  { kind, hook: { site }, span, locals: [local] }: SpanConflict,
  context: Context,
): Refusal {
  const { file } = context;
  const name = quote(local?.identifier.name ?? file.textOf(span.opener));
  const subject =
    kind === "absorbed" ? `Its hook would stand below ${name}` : `A dependency comes from ${name}`;
  const line = file.lineOf(startOf(span.closer));
  const [cause, advice] = span.closer.isLVal()
    ? [`line ${line} changes. React Compiler rejects that`, `Change ${name} further up`]
    : [`React Compiler takes to be changed by the call on line ${line}`, `Compute ${name} in a useMemo`];
  return refuseHookOnly(site, `${subject}, which ${cause}.`, advice, context);
}

/** The plain value would pass, but it is safe only where nothing counts on the value being kept. */
function refuseHookOnly(site: Site, message: string, advice: string, context: Context): Refusal {
  const mustBeKept =
    statefulPartOf(site, context) !== undefined ||
    firstUntrackedRead(site.value, site.listed, site.component) !== undefined ||
    isListedByHook(site.variable) ||
    site.places.some((place) => effectReachedBy([holderAt(place)], context.project)?.isEffect);
  return mustBeKept
    ? new FirmRefusal(message, `${advice}.`)
    : new Refusal("cannot-hoist", message, `${advice}, or pass \`--unwrap\`.`);
}
