/** Of the ways to write a hook that behave the same, chooses the plainest that keeps the types. */
import type * as t from "@babel/types";
import { directiveGoverning, isTypeDirective } from "../../analysis/comments";
import { callsForEffectBetween } from "../../analysis/control-flow/calls-for-effect";
import { readsIn } from "../../analysis/deps/reads";
import { accessesTestedBy } from "../../analysis/types/narrowing";
import { needForContext } from "../../analysis/types/prop-types";
import { typeOptionsFor } from "../../edit/context-type";
import type { Context } from "../../plan/plan";
import { Refusal, refuse } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import { attributeHolding, isCall, isHandlerName, isStyleName, typeArgumentsOf } from "../../syntax/nodes";
import { startOf } from "../../syntax/range";
import { resultsOf, withChoices } from "../../syntax/tree";
import type { Declaration, Hook, Typing } from "../model/declarations";
import type { Site } from "../model/site";
import { mayGiveUndefined, returnsNothing } from "../questions/known-calls";
import {
  declaredTypingOf,
  ignoresResult,
  mayWiden,
  parameterTypingOf,
  type Prop,
  propTaking,
  takesNullResult,
  takesUndefined,
} from "../types/short-types";
import type { Narrowing } from "./guard-form";

type PlanHook = (narrowing: Narrowing) => Hook | Refusal;

/** Ways to do one thing, the plainest first. */
interface Options<Choice> {
  all: Choice[];
  /** The one to take with no compiler to ask, if one is sure enough. */
  safest: Choice[];
}

/** `inPlace` leaves the hook inside an expression, which is right but is the last resort. */
export function chooseVariant(
  site: Site,
  plan: PlanHook,
  inPlace: PlanHook | undefined,
  context: Context,
): Hook | Refusal {
  const { file, types } = context;
  const [place] = site.places;
  const prop = propTaking(place, context);
  const isResultIgnored = prop !== undefined && ignoresResult(prop);
  const hasNoResult = (isResultIgnored && prop.isDom) || returnsNothing(site.value, context);
  const finish = (hook: Hook): Hook => ({
    ...hook,
    dropsResult: isResultIgnored || hasNoResult,
    hasNoResult,
  });
  const least = plan("least");
  const stays = least instanceof Refusal || file.isTypeScript ? inPlace?.("least") : undefined;
  const lastResort = stays && !(stays instanceof Refusal) ? [stays] : [];
  if (least instanceof Refusal) return lastResort[0] ?? least;
  if (!file.isTypeScript) return finish(least);

  const full = site.guards.length + least.validUnder.length === 0 ? least : plan("full");
  const forms =
    full instanceof Refusal ? { all: [least], safest: [] } : formsOf(least, full, plan, prop, context);
  const typings = least.isInPlace
    ? { all: [undefined], safest: [undefined], isSure: true }
    : typingsOf(site, prop, context);
  const combine = (pick: "all" | "safest"): Hook[] => {
    const shape = mayShapeResultType(site) ? "safest" : pick;
    return forms[shape].flatMap((form) =>
      typings[pick].flatMap((typing) => endingsOf(finish({ ...form, typing }), prop, context)[shape]),
    );
  };
  const directive = directiveGoverning(file, startOf(place));
  const isSuppressed =
    directive !== undefined && isTypeDirective(directive) && !site.variable && !least.isInPlace;
  const keepsParameters = needForContext(site.value) !== "parameters";
  const safest =
    (isSuppressed ? undefined : combine("safest")[0]) ?? (keepsParameters ? lastResort[0] : undefined);
  const all = combine("all");
  const isBeyondDoubt = all.length === 1 && typings.isSure && !directive && !mayLoseNarrowing(least);
  if (safest && (isBeyondDoubt || !site.depsArgument)) return safest;
  return (
    types.pick(place, [...all, ...lastResort], safest) ??
    (full instanceof Refusal ? full : refuse("unspellable-type"))
  );
}

/** What a custom hook returns has its type checked in other files, which no compiler is asked about. */
const mayShapeResultType = ({ component, places }: Site): boolean =>
  component.isHook &&
  !component.path.node.returnType &&
  !places.every((place) => attributeHolding(withChoices(place)));

function formsOf(
  least: Hook,
  full: Hook,
  plan: PlanHook,
  prop: Prop | undefined,
  { project, file }: Context,
): Options<Hook> {
  const { site } = least;
  // Every property of a style may be undefined.
  const takesAnything =
    prop !== undefined &&
    isStyleName(prop.name) &&
    site.value.isObjectExpression() &&
    full.guards.length === least.guards.length &&
    [...least.named.keys()].every(({ key }) => key === "value");
  if (shapeOf(full) === shapeOf(least) || (takesAnything && prop.isDom)) {
    return { all: [least], safest: [least] };
  }
  if (takesAnything) return { all: [least, full], safest: [least] };
  const differsOnlyInAssertions = shapeOf({ ...full, asserted: least.asserted }) === shapeOf(least);
  const tested =
    differsOnlyInAssertions && full.isCallback && project.checksNull(file.path) ? plan("tested") : undefined;
  return { all: [least, tested && !(tested instanceof Refusal) ? tested : full], safest: [full] };
}

const shapeOf = ({ guards, checks, asserted, madeOptional, isCallback }: Hook): string =>
  [guards.length, checks.length, asserted.length, madeOptional.length, isCallback].join();

function typingsOf(
  site: Site,
  prop: Prop | undefined,
  context: Context,
): Options<Typing | undefined> & { isSure: boolean } {
  const {
    value,
    places: [place],
    anchor,
    variable,
  } = site;
  const need = needForContext(value);
  const isWritten =
    (isCall(place.node) && typeArgumentsOf(place.node)) || variable?.identifier.typeAnnotation;
  if (isWritten) return { all: [undefined], safest: [undefined], isSure: false };

  const { variants, unchecked } = typeOptionsFor(value, place, anchor, context);
  const asTyping = (spell: (typeof variants)[number]): Typing | undefined =>
    spell && { kind: "argument", spell };
  const spelled = { all: variants.map(asTyping), safest: unchecked === null ? [] : [asTyping(unchecked)] };
  if (
    !need ||
    (need === "literals" &&
      prop &&
      (value.isFunction() ? ignoresResult(prop) : mayWiden(value, prop.declared, context)))
  ) {
    return { all: [undefined], safest: unchecked === null ? [] : [undefined], isSure: true };
  }
  const isStyle = prop !== undefined && isStyleName(prop.name);
  if (isStyle && unchecked === undefined) {
    return { ...spelled, all: prop.isDom ? [undefined] : spelled.all, isSure: prop.isDom };
  }
  if (isStyle && prop.isDom) return { all: spelled.safest, safest: spelled.safest, isSure: true };

  const short = value.isFunction()
    ? need === "parameters" && parameterTypingOf(site, prop, context)
    : declaredTypingOf(site, prop, context);
  if (!short) return { ...spelled, isSure: false };
  const plain = need === "literals" && !isStyle ? [undefined] : [];
  if (short.isSure) return { all: [...plain, short.typing], safest: [short.typing], isSure: true };
  return { all: unique([...plain, short.typing, ...spelled.all]), safest: spelled.safest, isSure: false };
}

/** A guarded result may need a `!`, and a function whose prop takes more than functions may need `useMemo`. */
function endingsOf(hook: Hook, prop: Prop | undefined, { file }: Context): Options<Hook> {
  const {
    site: {
      places: [place],
      variable,
    },
    isCallback,
    guards,
    checks,
    placeholder,
    typing,
  } = hook;
  if (isCallback) {
    const written =
      (isCall(place.node) && typeArgumentsOf(place.node as t.CallExpression)) ||
      variable?.identifier.typeAnnotation;
    const mayTakeMore = written
      ? file.textOf(written).includes("|")
      : typing?.kind === "argument" &&
        prop !== undefined &&
        !isHandlerName(prop.name) &&
        !/^render/.test(prop.name);
    const isGuarded = guards.length + checks.length > 0;
    const viaFactory = { ...hook, isCallback: false, isAsserted: isGuarded };
    // An early return gives the function another result, which its prop may not take.
    const returnsMore =
      isGuarded &&
      !hook.dropsResult &&
      resultsOf(hook.site.value).length > 0 &&
      !(prop && takesNullResult(prop));
    if (returnsMore) {
      return {
        all: [hook, viaFactory],
        safest: [prop && isHandlerName(prop.name) && !prop.declared ? hook : viaFactory],
      };
    }
    return mayTakeMore || (typing?.kind === "argument" && !prop?.isDom)
      ? { all: [hook, viaFactory], safest: [mayTakeMore ? viaFactory : hook] }
      : { all: [hook], safest: [hook] };
  }
  const asserted = { ...hook, isAsserted: true };
  const isOptional = place.parentPath?.parent.type === "JSXElement" || (prop && takesUndefined(prop));
  if (
    guards.length + checks.length === 0 ||
    placeholder !== "undefined" ||
    isOptional ||
    mayGiveUndefined(hook.site.value)
  ) {
    return { all: [hook], safest: [hook] };
  }
  return { all: isOptional === false ? [asserted] : [hook, asserted], safest: [asserted] };
}

/** Whether the hook may rely on a narrower type than it has at the anchor, for a reason that syntax does not show. */
function mayLoseNarrowing(hook: Hook): boolean {
  const {
    site: {
      places: [place],
      value,
      anchor,
      guards,
    },
  } = hook;
  const isRewritten = (declaration: Declaration): boolean =>
    declaration.guards.length > 0 || declaration.needs.some(isRewritten);
  const isUnknown = guards
    .flatMap(accessesTestedBy)
    .some((tested) =>
      readsIn(value).some(
        ({ binding }) => binding?.path === tested.binding?.path && binding?.kind !== "param",
      ),
    );
  return (
    isRewritten(hook) ||
    isUnknown ||
    callsForEffectBetween(anchor, place).length > 0 ||
    readsIn(value).some(({ binding }) => binding?.constant === false)
  );
}
