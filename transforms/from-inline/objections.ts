/** What speaks against a hook once it is planned. */
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { firstUntrackedRead } from "../analysis/deps/missing-deps";
import { asAccess, eagerReadsIn, type Read, readsIn } from "../analysis/deps/reads";
import { initializerOf } from "../analysis/deps/variables";
import { refuseIfCompiled } from "../analysis/libraries/build-time";
import { type InlineCall, variableHolding } from "../analysis/react/inline-memo";
import { isPlainPath } from "../analysis/stability/trust";
import { accessesTestedBy } from "../analysis/types/narrowing";
import { effectReachedBy } from "../analysis/values/effect-reach";
import { impuritiesIn } from "../analysis/values/effects";
import { holderAt } from "../analysis/values/uses";
import type { Context } from "../plan/plan";
import { quote, Refusal } from "../plan/refusal";
import { startsWith } from "../syntax/collections";
import { isListedByHook, isOnlyOneOfItsName, referencesTo } from "../syntax/references";
import { placeOf } from "../syntax/source-file";
import { outcomesOf } from "../syntax/tree";
import type { Hoisting } from "./decided";
import { type Hook, isCopied, variablesOf, withNeeds } from "./declarations";
import { hasPlainDeps } from "./deps/completeness";
import { contentOf } from "./find/factories";
import { cannotHoist } from "./hoist/obstacles";
import { statefulDependentOf, statefulPartOf } from "./hoist/stateful";
import { effectReachedFrom, hasStatements, type Site } from "./site";
import { relianceOnHandler } from "./stable-handlers";

export const refuseHook = (hook: Hook, hoisting: Hoisting): Refusal | undefined =>
  refuseIfRewordsMacro(hook, hoisting) ??
  refuseIfStateIsLost(hook, hoisting) ??
  refuseIfEffectRunsMore(hook, hoisting);

/** The call stays even with --unwrap, as neither a hook nor its plain value would do. */
export class FirmRefusal extends Refusal {}

/** Whether more than time would be lost with the plain value. */
export const mustBeKept = (site: Site, context: Context): boolean =>
  statefulPartOf(site, context) !== undefined ||
  firstUntrackedRead(site.value, site.listed, site.component) !== undefined ||
  isListedByHook(site.variable) ||
  effectReachedFrom(site, context.project)?.isEffect === true;

/** The plain value would pass, but it is safe only where nothing counts on the value being kept. */
export function refuseForCompiler(site: Site, objection: string, context: Context): Refusal {
  const message = `React Compiler objects to its hook: "${objection}"`;
  const remedy = "Write the hook by hand, and follow the compiler's advice";
  return mustBeKept(site, context)
    ? new FirmRefusal("cannot-hoist", message, `${remedy}.`)
    : new Refusal("cannot-hoist", message, `${remedy}, or pass \`--unwrap\`.`);
}

/** For a handler or a call with an id, which no hook fits: why its plain value would not do either. */
export function refuseToUnwrap(
  call: InlineCall,
  calls: ReadonlyMap<t.Node, InlineCall>,
  context: Context,
): FirmRefusal | undefined {
  const { path, form, id, key = "" } = call;
  const remedy = "Rewrite it by hand, with a ref or a component of its own.";
  const reliance = form === "handler" ? relianceOnHandler(call, calls, context.project) : undefined;
  if (reliance) {
    const message = `No hook fits a stable handler, and its plain function might be stale or too new ${placeOf(reliance, context.file)}.`;
    return new FirmRefusal("unsupported-call", message, remedy);
  }
  const value = form === "lazy" && id ? contentOf(call) : undefined;
  return value && statefulPartOf({ key, value, variable: variableHolding(path), places: [path] }, context)
    ? new FirmRefusal(
        "computed-key",
        "It may hold state for each item, which its plain value would lose.",
        remedy,
      )
    : undefined;
}

/** An element that was kept thanks to a stable handler is unwrapped with it. */
export function refuseIfHandlerIsGone(site: Site, { decided, context }: Hoisting): Refusal | undefined {
  const isGone = ({ node }: NodePath): boolean =>
    decided.unwrapped.has(node) && decided.callAt.get(node)?.form === "handler";
  const handler = site.listed.find((dependency) => {
    const binding = asAccess(dependency)?.binding;
    const value = binding && initializerOf(binding);
    return value && outcomesOf(value).some(isGone);
  });
  return handler && context.options.unwrap && site.value.isJSX() && !mustBeKept(site, context)
    ? cannotHoist(`It lists ${quote(context.file.textOf(handler))}, which is no longer stable.`)
    : undefined;
}

/** What the report says of a hook that differs from its call. */
export function noteOn(hook: Hook, untracked: Read | undefined, hoisting: Hoisting): string | undefined {
  if (mayBeRemadeDifferently(hook, untracked, hoisting)) {
    return "It is computed anew whenever its guard turns true.";
  }
  if (!hasPlainDeps(hook.site)) {
    return "Its deps are not a plain array literal, so React's lint rules cannot check them.";
  }
  return (
    hook.deps.shortened &&
    `It reads ${quote(hoisting.context.file.textOf(hook.deps.shortened))} when it runs, so it now depends on the whole object.`
  );
}

function mayBeRemadeDifferently(
  hook: Hook,
  untracked: Read | undefined,
  { context, decided }: Hoisting,
): boolean {
  const { site } = hook;
  const isFromOutside = (read: Read): boolean =>
    read.binding?.kind === "module" && !isPlainPath(read, context);
  const mayDiffer = (): boolean =>
    untracked !== undefined ||
    hasStatements(site) ||
    (hook.guards.length > 0 && eagerReadsIn(site.value).some(isFromOutside)) ||
    statefulPartOf(site, context) !== undefined ||
    impuritiesIn(site.value).some(({ node }) => !decided.calls.has(node));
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
function refuseIfStateIsLost(hook: Hook, { context, decided }: Hoisting): Refusal | undefined {
  if (!isRemade(hook) || context.options.unwrap) return undefined;
  const { site } = hook;
  const stateful =
    statefulPartOf(site, context) ??
    site.places.flatMap((place) => statefulDependentOf(place, decided.callAt, context) ?? [])[0];
  return (
    stateful &&
    cannotHoist(
      `${quote(context.file.textOf(stateful))} may hold state, and a hook would make it anew each time its guard turns true.`,
    )
  );
}

/** An effect that fetches the object anew would never come to rest. Only --unwrap takes a chance on one that is not seen. */
function refuseIfEffectRunsMore(
  { deps: { shortened }, site }: Hook,
  { context }: Hoisting,
): Refusal | undefined {
  if (!shortened) return undefined;
  const { file, options, project } = context;
  const reaches = site.places.flatMap((place) => effectReachedBy([holderAt(place)], project) ?? []);
  const isSeen = reaches.some(({ isEffect }) => isEffect);
  if (reaches.length === 0 || (options.unwrap && !isSeen)) return undefined;
  const path = quote(file.textOf(shortened));
  return new FirmRefusal(
    "cannot-hoist",
    `Its hook would depend on the whole object behind ${path}, and ${isSeen ? "would" : "might"} set off an effect more often.`,
    `Read ${path} into a constant, and use that in the function and its deps.`,
  );
}

/** A message's id holds the names of its variables, so nothing in a macro may get another name. */
function refuseIfRewordsMacro(
  { deps: { named, madeOptional }, needs, site, isInPlace }: Hook,
  { context }: Hoisting,
): Refusal | undefined {
  const mayBeRenamed = (binding: Binding): boolean =>
    binding.scope.path.node !== site.component.path.node && !isOnlyOneOfItsName(binding, site.component.path);
  const renamed = [
    ...(site.variable && !isInPlace ? [site.variable] : []).filter(mayBeRenamed),
    ...withNeeds(needs).flatMap((one) =>
      variablesOf(one).filter((binding) => isCopied(one) || mayBeRenamed(binding)),
    ),
  ];
  return [...named.keys(), ...madeOptional, ...renamed.flatMap(referencesTo)].flatMap(
    (place) => refuseIfCompiled(place, context) ?? [],
  )[0];
}
