/**
 * Of the ways to write a hook that behave the same, chooses the plainest that keeps the types. TypeScript is offered
 * them all, the plain one first. Where it cannot be asked, a hook gets what syntax shows to be needed.
 */
import { directiveGoverning, isTypeDirective } from "../../analysis/comments";
import { callsForEffectBetween } from "../../analysis/control-flow/calls-for-effect";
import { guardsOf } from "../../analysis/control-flow/guards";
import { type Access, readsIn } from "../../analysis/deps/reads";
import { declaredTypeOf } from "../../analysis/types/declared-type";
import { accessesTestedBy } from "../../analysis/types/narrowing";
import { needForContext } from "../../analysis/types/prop-types";
import { type SpellType, typeOptionsFor } from "../../edit/context-type";
import type { Context } from "../../plan/plan";
import type { Project } from "../../plan/project";
import { Refusal, refuse } from "../../plan/refusal";
import { groupBy, unique } from "../../syntax/collections";
import { attributeHolding, type Call, isHandlerName, isStyleName, typeArgumentsOf } from "../../syntax/nodes";
import { startOf } from "../../syntax/range";
import { resultsOf, upTo, withChoices } from "../../syntax/tree";
import type { Narrowing } from "../decided";
import { type Annotation, type Hook, isGuarded, withNeeds } from "../declarations";
import { mustBeKept } from "../objections";
import { type Site, writtenTypeOf } from "../site";
import {
  declaredTypingOf,
  ignoresResult,
  mayWiden,
  type Prop,
  propTaking,
  takesNullResult,
  takesUndefined,
  typingInUnionOf,
} from "./annotations";
import { parameterTypingsOf } from "./parameters";
import { mayGiveUndefined, returnsNothing } from "./results";

type PlanHook = (narrowing: Narrowing) => Hook | Refusal;

/** Ways to do one thing, the plainest first. */
interface Options<Choice> {
  all: Choice[];
  /** The one to take with no compiler to ask, if one is sure enough. */
  unchecked: Choice[];
}

const only = <Choice>(choice: Choice): Options<Choice> => ({ all: [choice], unchecked: [choice] });
const isHook = (outcome: Hook | Refusal | undefined): outcome is Hook =>
  !!outcome && !(outcome instanceof Refusal);

/** `inPlace` leaves the hook inside an expression, which is right but is the last resort. */
export function chooseTypes(
  site: Site,
  plan: PlanHook,
  inPlace: PlanHook | undefined,
  context: Context,
): Hook | Refusal {
  const { file, types } = context;
  const [place] = site.places;
  const prop = propTaking(place, context);
  const isIgnored = prop !== undefined && ignoresResult(prop);
  const result =
    (isIgnored && prop.isDom) || returnsNothing(site.value, context)
      ? "none"
      : isIgnored
        ? "ignored"
        : undefined;
  const plain = plan("none");
  const needsNone = (isHook(plain) && !file.isTypeScript) || !mayStandInPlace(site, context);
  const lastResort = [needsNone ? undefined : inPlace?.("least")]
    .filter(isHook)
    .map((hook) => typedByPlace(hook, context));
  if (!isHook(plain)) return lastResort[0] ?? plain;
  if (!file.isTypeScript) return { ...plain, typing: { result } };

  const forms = formsOf(plain, plan, prop, context);
  const annotations: ReturnType<typeof annotationsOf> = plain.isInPlace
    ? only(undefined)
    : annotationsOf(site, prop, context);
  const combine = (pick: keyof Options<Hook>): Hook[] => {
    const shape = mayShapeResultType(site) ? "unchecked" : pick;
    return forms[shape]
      .flatMap((form) =>
        annotations[pick].map((annotation): Hook => ({ ...form, typing: { result, annotation } })),
      )
      .flatMap(
        (hook) =>
          (hook.name === "useCallback" ? hooksForFunction : resultsOfFactory)(hook, prop, context)[shape],
      );
  };
  const directive = directiveGoverning(file, startOf(place));
  const [likeliest] = combine("unchecked");
  const unchecked =
    (likeliest && !mayEscapeSuppression(likeliest, context) ? likeliest : undefined) ?? lastResort[0];
  const all = combine("all");
  const isBeyondDoubt = all.length === 1 && !annotations.isInDoubt && !directive && !mayLoseNarrowing(plain);
  if (unchecked && (isBeyondDoubt || !site.depsArgument)) return unchecked;
  return types.pick(place, [...all, ...lastResort], unchecked) ?? forms.refusal ?? refuse("unspellable-type");
}

/** Nobody writes a hook inside JSX. With --unwrap, that is still better than a plain value that loses something. */
function mayStandInPlace(site: Site, context: Context): boolean {
  const isInJsx = [...upTo(site.places[0], site.component.path)].some((step) => step.isJSX());
  return !isInJsx || (context.options.unwrap && mustBeKept(site, context));
}

/** In TypeScript 5, an optional prop types the parameters of a function through `useMemo`, but not `useCallback`. */
function typedByPlace(hook: Hook, context: Context): Hook {
  const needsPlace =
    context.file.isTypeScript &&
    needForContext(hook.site.value) === "parameters" &&
    !mayLackParameterTypes(context);
  return needsPlace ? { ...hook, name: "useMemo" } : hook;
}

/** A `@ts-ignore` covers one line. An error stays there unless the hook is annotated, or takes a read off that line. */
function mayEscapeSuppression({ site, isInPlace, typing }: Hook, { file }: Context): boolean {
  const start = startOf(site.places[0]);
  const directive = directiveGoverning(file, start);
  if (!directive || !isTypeDirective(directive) || site.variable || isInPlace) return false;
  return (
    typing.annotation !== undefined ||
    readsIn(site.value).some(({ end }) => file.lineOf(startOf(end)) === file.lineOf(start))
  );
}

/** What a custom hook returns has its type checked in other files, which no compiler is asked about. */
const mayShapeResultType = ({ component, places }: Site): boolean =>
  component.isHook &&
  !component.path.node.returnType &&
  !places.every((place) => attributeHolding(withChoices(place)));

/** The hook with more and more of its guards. */
function formsOf(
  plain: Hook,
  plan: PlanHook,
  prop: Prop | undefined,
  { project }: Context,
): Options<Hook> & { refusal?: Refusal } {
  const { site } = plain;
  const isNarrowed =
    guardsOf(site.places[0], site.component.path).length + plain.validUnder.length > 0 ||
    hasConditionalDeps(site);
  const [least, full] = isNarrowed ? [plan("least"), plan("all")] : [plain, plain];
  const distinct = (...hooks: (Hook | Refusal)[]): Hook[] =>
    [...groupBy(hooks.filter(isHook), shapeOf).values()].map(([first]) => first as Hook);
  if (!isHook(least) || !isHook(full)) {
    return { all: distinct(plain, least), unchecked: [], refusal: isHook(full) ? undefined : full };
  }
  // Every property of a style may be undefined.
  const takesAnything =
    prop !== undefined &&
    isStyleName(prop.name) &&
    site.value.isObjectExpression() &&
    full.guards.length === least.guards.length &&
    [...least.deps.named.keys()].every(({ key }) => key === "value");
  const most = takesAnything && prop.isDom ? least : full;
  return {
    all: distinct(plain, least, most),
    unchecked: [
      takesAnything || (plain.validUnder.length === 0 && !narrowsDeclaredType(site, project)) ? least : full,
    ],
  };
}

/** `[state.kind === "done" ? state.rows : null]` may compile only with its condition. */
const hasConditionalDeps = ({ listed }: Site): boolean =>
  listed.some((dependency) =>
    readsIn(dependency).some(
      ({ end, properties }) => properties.length > 0 && guardsOf(end, dependency).length > 0,
    ),
  );

/** Whether an annotation shows that the guards take something from a type. */
function narrowsDeclaredType({ places: [place], component }: Site, project: Project): boolean {
  return guardsOf(place, component.path)
    .flatMap(accessesTestedBy)
    .some(({ steps }) => steps.some((step) => declaredTypeOf(step, project)));
}

function shapeOf({ name, deps, protection: { guards, checks, asserted } }: Hook): string {
  const constants = [...deps.named.values()].flatMap((constant) => constant.guards);
  return [
    name,
    ...[guards, checks, asserted, deps.madeOptional, constants].map(({ length }) => length),
    deps.named.size,
  ].join();
}

function annotationsOf(
  site: Site,
  prop: Prop | undefined,
  context: Context,
): Options<Annotation | undefined> & { isInDoubt?: boolean } {
  const {
    value,
    places: [place],
    anchor,
  } = site;
  const need = needForContext(value);
  if (writtenTypeOf(site)) return { ...only(undefined), isInDoubt: true };

  const { variants, unchecked } = typeOptionsFor(value, place, anchor, context);
  const asArgument = (spell: SpellType | undefined): Annotation | undefined =>
    spell && { kind: "argument", spell };
  const mayWidenHere =
    need === "literals" &&
    prop &&
    (value.isFunction() ? ignoresResult(prop) : mayWiden(value, prop.declared, context));
  if (!need || mayWidenHere) return { all: [undefined], unchecked: unchecked === null ? [] : [undefined] };

  const isStyle = prop !== undefined && isStyleName(prop.name);
  if (isStyle && prop.isDom && unchecked === undefined) return only(undefined);
  const ofFunction = need === "parameters" ? parameterTypingsOf(site, prop, context) : [];
  const short = value.isFunction() ? ofFunction : [declaredTypingOf(site, prop, context) ?? []].flat();
  const mayBePlain = need === "literals" || mayLackParameterTypes(context);
  const sure = short[0]?.isSure ? [short[0].annotation] : undefined;
  const written = sure ?? [
    ...short.map(({ annotation }) => annotation),
    ...variants.map(asArgument),
    ...typingInUnionOf(site, prop, context),
  ];
  // `{ open: true }` mostly fits its prop as it is. `{ position: "fixed" }` and `(event) => …` do not.
  const isShown =
    need === "parameters"
      ? !mayBePlain
      : isStyle
        ? unchecked !== undefined
        : prop?.declared !== undefined || !prop;
  const shown = sure ?? (unchecked === null ? [] : [asArgument(unchecked)]);
  return {
    all: unique([...(mayBePlain ? [undefined] : []), ...written]),
    unchecked: isShown ? shown : [undefined],
    isInDoubt: !sure,
  };
}

/** Only a tsconfig can forbid `useCallback((event) => …)`. */
const mayLackParameterTypes = ({ file, project }: Context): boolean =>
  project.acceptsUntypedCallbacks(file.path) || project.typeCheckerFor(file.path) === "no-tsconfig";

/** The result of a guarded factory may need a `!`. */
function resultsOfFactory(hook: Hook, prop: Prop | undefined): Options<Hook> {
  const {
    protection,
    site: { value, places },
  } = hook;
  const isOptional = places[0].parentPath?.parent.type === "JSXElement" || (prop && takesUndefined(prop));
  const gainsUndefined =
    isGuarded(protection) && protection.placeholder === "undefined" && !mayGiveUndefined(value);
  if (!gainsUndefined || isOptional) return only(hook);
  return {
    all: isOptional === false ? [asserted(hook)] : [hook, asserted(hook)],
    unchecked: [asserted(hook)],
  };
}

const asserted = (hook: Hook): Hook => ({
  ...hook,
  typing: { ...hook.typing, isAsserted: isGuarded(hook.protection) },
});

/** A function may need `useMemo`: `useCallback` takes no union, and an early return gives it another result. */
function hooksForFunction(hook: Hook, prop: Prop | undefined, { file }: Context): Options<Hook> {
  const { site, protection, typing } = hook;
  const viaFactory: Hook = { ...asserted(hook), name: "useMemo" };
  const either = (needsFactory: boolean): Options<Hook> => ({
    all: [hook, viaFactory],
    unchecked: [needsFactory ? viaFactory : hook],
  });
  const isHandler = prop !== undefined && isHandlerName(prop.name);
  const changesResult = isGuarded(protection) && !typing.result && resultsOf(site.value).length > 0;
  if (changesResult && !(prop && takesNullResult(prop))) {
    return either(!isHandler || prop.declared !== undefined);
  }
  const written = writtenTypeOf(site);
  if (written) return hooksForWrittenType(hook, file.textOf(written), viaFactory);
  if (typing.annotation?.kind !== "argument") return only(hook);
  if (prop && !isHandler && !prop.name.startsWith("render")) return either(true);
  return prop?.isDom ? only(hook) : either(false);
}

/** `const change: Props["onChange"] = useCallback(…)` compiles with an optional prop. `useCallback<…>` does not. */
function hooksForWrittenType(hook: Hook, type: string, viaFactory: Hook): Options<Hook> {
  const { site, typing, isInPlace } = hook;
  const mayBeUnion = /\||\]\s*>?$/.test(type);
  const isArgument = typeArgumentsOf(site.places[0].node as Call) !== undefined;
  const canAnnotate = isArgument && !isInPlace && !site.variable?.identifier.typeAnnotation;
  const onVariable: Hook[] = canAnnotate ? [{ ...hook, typing: { ...typing, isOnVariable: true } }] : [];
  if (!mayBeUnion) return { all: [hook, ...onVariable, viaFactory], unchecked: [hook] };
  // Only `useMemo` is sure to hand a union's parameter types on to the function.
  const needsFactory = type.includes("|") && (!canAnnotate || needForContext(site.value) === "parameters");
  return {
    all: [...onVariable, hook, viaFactory],
    unchecked: [needsFactory ? viaFactory : (onVariable[0] ?? hook)],
  };
}

/** Whether the hook may rely on a narrower type than it has at the anchor, for a reason that syntax does not show. */
function mayLoseNarrowing(hook: Hook): boolean {
  const { places, value, anchor, guards } = hook.site;
  const reads = readsIn(value);
  const isOfOnePattern = ({ binding: tested }: Access): boolean =>
    reads.some(({ binding }) => binding?.path === tested?.path && binding?.kind !== "param");
  return (
    withNeeds([hook]).some((declaration) => declaration.guards.length > 0) ||
    guards.flatMap(accessesTestedBy).some(isOfOnePattern) ||
    hasConditionalDeps(hook.site) ||
    callsForEffectBetween(anchor, places[0]).length > 0 ||
    reads.some(({ binding }) => binding?.constant === false)
  );
}
