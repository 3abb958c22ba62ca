// At its use, a lazy call runs its factory later than the hook did, and in a branch perhaps never.
import type { NodePath } from "@babel/traverse";
import { isInTry } from "../analysis/control-flow/guards";
import { asDepsArray, elementsOf } from "../analysis/deps/missing-deps";
import { type Access, readsIn } from "../analysis/deps/reads";
import { isLocalTo } from "../analysis/deps/variables";
import { reactCallName } from "../analysis/modules/imports";
import { isPropsParameter } from "../analysis/react/components";
import { refuseIfReadsLive } from "../analysis/stability/live-reads";
import { isPlainPath } from "../analysis/stability/trust";
import { isVolatile, looksInside } from "../analysis/stability/volatility";
import { type Effect, effectsOf } from "../analysis/values/effects";
import { impurityOfCalling, isPureCallIn } from "../analysis/values/impurity";
import type { Context, Surroundings } from "../plan/plan";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { argumentsOf, type Call, inlineFormOf, isCall } from "../syntax/nodes";
import { contains, endOf, startOf } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import { childOf } from "../syntax/tree";
import { entersBranch, type Move } from "./move";
import type { HookSite } from "./read-site";

const quoted = (code: NodePath): string => quote(fileOf(code).textOf(code));

export function refuseIfFactoryNeedsItsPlace(
  site: HookSite,
  move: Move,
  context: Context,
): Refusal | undefined {
  const { value, deps, component } = site;
  if (!context.file.isTypeScript && "typeAnnotation" in move.declarator.node.id) {
    return refuse("unsafe-move", "The type of the variable could not go along.");
  }
  if (!entersBranch(move, component)) return undefined;
  if (isInTry(move.use, component.path)) {
    return refuse("unsafe-move", "A `try` would catch what the factory throws.");
  }
  const impurity = impurityOfCalling(value, context.project);
  if (impurity) {
    return refuse("unsafe-move", `${quoted(impurity)} is not seen to be pure, and the use is conditional.`);
  }
  const array = asDepsArray(deps);
  const body = value.isFunction() ? childOf(value, "body") : value;
  return array && refuseIfReadsLive(body, elementsOf(array), component, context);
}

/**
 * A factory that may have effects keeps its turn among everything that could notice. `moves` are those of the
 * hooks further down, which may take such code out of the way.
 */
export function refuseIfOrderChanges(
  site: HookSite,
  { declarator, use }: Move,
  moves: Move[],
  context: Surroundings,
): Refusal | undefined {
  if (!site.isLazy || !impurityOfCalling(site.value, context.project)) return undefined;
  const movesAway = (code: NodePath): boolean =>
    moves.some((other) => contains(other.declarator, code) && startOf(other.use) > startOf(use));
  const passed = effectsOf(childOf(site.component.path, "body")).find(
    (effect) =>
      startOf(effect.at) >= endOf(declarator) &&
      endOf(effect.at) <= startOf(use) &&
      !movesAway(effect.at) &&
      mayNotice(effect, site, context),
  );
  return (
    passed &&
    refuse("unsafe-move", `The factory is not seen to be pure, and would run after ${quoted(passed.at)}.`)
  );
}

/** React's hooks that run none of the user's code during a render. */
const INERT_HOOK =
  /^use(?:Callback|Ref|Context|Id|(?:Layout|Insertion)?Effect|ImperativeHandle|Transition|State)$/;

function mayNotice(effect: Effect, site: HookSite, context: Surroundings): boolean {
  if (effect.kind === "variable") return mayBeChangedBy(site, effect.access, context);
  if (effect.kind !== "call") return effect.kind === "write" || effect.kind === "unknown";
  const { at } = effect;
  const [hook, form] = [reactCallName(at), inlineFormOf(at.node)];
  const [first] = isCall(at.node) ? argumentsOf(at as NodePath<Call>) : [];
  const runsFirst = hook === "useMemo" || form === "lazy" || (hook === "useState" && first?.isFunction());
  if (first && runsFirst) {
    return (
      impurityOfCalling(first, context.project) !== undefined ||
      readsIn(first).some((read) => mayBeChangedBy(site, read, context))
    );
  }
  return !form && !INERT_HOOK.test(hook ?? "") && !isPureCallIn(at, at, context.project);
}

/** `rows[0]` after `sortInPlace(rows)`, or `registry.size` after `register()`. */
function mayBeChangedBy({ value, component }: HookSite, read: Access, context: Surroundings): boolean {
  const { binding, properties, use } = read;
  if (isVolatile(read, component)) return true;
  if (!binding || !looksInside(read)) return false;
  if (!isLocalTo(binding, component)) return use !== "call" && !isPlainPath(read, context);
  const isOwnProp = isPropsParameter(binding, component) && properties.length === 1;
  return !isOwnProp && readsIn(value).some((other) => other.binding === binding);
}
