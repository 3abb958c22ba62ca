import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { runsOncePerRender } from "../analysis/control-flow/repetition";
import { eagerReadsIn, nameThatChangesMeaning, readsIn } from "../analysis/deps/reads";
import { isFreshObject } from "../analysis/deps/variables";
import { refuseIfCompiled } from "../analysis/libraries/build-time";
import { variableHolding } from "../analysis/react/inline-memo";
import { isInsideMemoized } from "../analysis/react/memo-hooks";
import { impuritiesIn } from "../analysis/values/effects";
import { subscribesByReading } from "../analysis/stability/trust";
import { firstChangedIn, hasEffectsIn } from "../analysis/stability/volatility";
import type { Context } from "../plan/plan";
import { quote, Refusal, refuse } from "../plan/refusal";
import { isHookDeps, isInType } from "../syntax/nodes";
import { contains, endOf, startOf } from "../syntax/range";
import { referencesTo } from "../syntax/references";
import { childOf, isCast, upTo, withCasts } from "../syntax/tree";
import { refuseIfFactoryNeedsItsPlace } from "./factory-timing";
import { entersBranch, type Move } from "./move";
import type { HookSite } from "./read-site";
import { refuseIfHardToRead } from "./readability";
import { refuseIfCommentsMislead } from "./suppressions";

/** Where the call can move to without changing what it yields. `memoCalls` are all hooks and inline calls. */
export function findMove(site: HookSite, memoCalls: ReadonlySet<t.Node>, context: Context): Move | Refusal {
  const holder = withCasts(site.call);
  const binding = variableHolding(holder);
  const declarator = holder.parentPath as NodePath<t.VariableDeclarator>;
  if (!binding) return refuse("shared-value", "The value is destructured or its variable is reassigned.");
  if (!declarator.parentPath.inList) {
    return refuse("unsafe-move", "The declaration is not a statement of its own.");
  }

  const use = onlyUseOf(binding, site, memoCalls);
  if (use instanceof Refusal) return use;
  const move = { declarator, use };
  return (
    refuseIfCompiled(use, context, site.value) ??
    refuseIfValueChanges(site, move, context) ??
    refuseIfCommentsMislead(site, move, context.file) ??
    refuseIfHardToRead(site, move, context) ??
    (site.isLazy ? refuseIfFactoryNeedsItsPlace(site, move, context) : undefined) ??
    move
  );
}

function onlyUseOf(
  binding: Binding,
  { component, call }: HookSite,
  memoCalls: ReadonlySet<t.Node>,
): NodePath | Refusal {
  const name = quote(binding.identifier.name);
  const isTypeQuery = (use: NodePath): boolean =>
    use.find(({ type }) => /^(?:TSTypeQuery|TypeofTypeAnnotation)$/.test(type)) !== null;
  // A closing tag and the parameter name of a function type are not uses.
  const uses = referencesTo(binding).filter(
    (use) => use.parent.type !== "JSXClosingElement" && (!isInType(use) || isTypeQuery(use)),
  );
  const [use] = uses;
  const isHookDependency = (path: NodePath): boolean =>
    [...upTo(path, component.path)].some((step) => isHookDeps(step) && runsOncePerRender(path, component));

  if (!use) return refuse("shared-value", `${name} is never used.`);
  if (uses.some((one) => contains(call, one))) return refuse("shared-value", `${name} refers to itself.`);
  if (uses.some(isHookDependency)) {
    return refuse("hook-dependency", `${name} is a dependency of another hook.`);
  }
  if (uses.some(isInType)) return refuse("shared-value", `${name} is used in a type.`);
  if (uses.some((one) => one.isJSXIdentifier() || isConstructed(one))) {
    return refuse("shared-value", `${name} is used as a JSX tag or a class.`);
  }
  if (uses.length > 1) return refuse("shared-value", `${name} is used ${uses.length} times.`);
  if (isInsideMemoized(use, memoCalls, component.path)) {
    return refuse("hook-dependency", `${name} is part of another memoized value.`);
  }
  if (!runsOncePerRender(use, component)) {
    return refuse("repeated-use", `${name} is used in a loop or nested function.`);
  }
  if (startOf(use) < endOf(call) || !contains(binding.path.parentPath?.parent ?? call, use)) {
    return refuse("unsafe-move", `${name} may be used where its declaration has not run.`);
  }
  return use;
}

/** In `new kinds.Map()`, a call in place of `kinds` would become the constructor. */
function isConstructed(use: NodePath): boolean {
  const chain = use.find(({ key, parent }) => key !== "object" && !isCast(parent));
  return chain?.key === "callee" && chain.parent.type === "NewExpression";
}

function refuseIfValueChanges(
  site: HookSite,
  { declarator, use }: Move,
  context: Context,
): Refusal | undefined {
  const { file } = context;
  const { call, value, deps, component, untracked, hook, callsFactory, isLazy } = site;
  const between = { start: endOf(declarator), end: startOf(use) };
  const isConditional = entersBranch({ declarator, use }, component);

  const shadowed = nameThatChangesMeaning(childOf(declarator, "init"), use);
  if (shadowed) return refuse("unsafe-move", `${quote(shadowed)} means something else at the place of use.`);
  const evaluatedReads =
    callsFactory || isLazy ? readsIn(call) : [...eagerReadsIn(value), ...eagerReadsIn(deps)];
  const changed = firstChangedIn(between, evaluatedReads, component);
  if (changed) {
    return refuse("unsafe-move", `${quote(file.textOf(changed.end))} may change before the place of use.`);
  }
  const [effect] = [...impuritiesIn(deps), ...(hook === "useCallback" ? impuritiesIn(value) : [])];
  if (effect && (isConditional || hasEffectsIn(between, component))) {
    return refuse("unsafe-move", `${quote(file.textOf(effect))} would run at another moment.`);
  }
  const subscription = isConditional
    ? evaluatedReads.find((read) => subscribesByReading(read, context))
    : undefined;
  if (subscription) {
    return refuse(
      "unsafe-move",
      `Reading ${quote(file.textOf(subscription.end))} subscribes to it, and the use is conditional.`,
    );
  }
  // Deps that go from A to B and back while the use is hidden must still yield a new object.
  const resetKey =
    hook === "useMemo" && isConditional && (isLazy || isFreshObject(value))
      ? eagerReadsIn(deps).find(({ binding }) => !readsIn(value).some((read) => read.binding === binding))
      : undefined;
  if (resetKey) {
    return refuse(
      "unsafe-move",
      `${quote(resetKey.name)} only resets the value, and a conditional use could miss a reset.`,
    );
  }
  if (untracked && isConditional) {
    const name = quote(file.textOf(untracked.end));
    return refuse(
      "incomplete-deps",
      `The deps do not track ${name}, and the use is conditional, so it would be captured on another render.`,
    );
  }
  return undefined;
}
