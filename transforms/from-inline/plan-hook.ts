// The passes that make a hook of one site. Each may give up. docs/architecture.md has the overview.
import type { Binding, NodePath } from "@babel/traverse";
import { runsOncePerRender } from "../analysis/control-flow/repetition";
import { asDepsArray } from "../analysis/deps/missing-deps";
import { asAccess, type Read } from "../analysis/deps/reads";
import { isRebuiltEveryRender } from "../analysis/deps/variables";
import { mayRunOnServer } from "../analysis/react/server-components";
import { capitalize } from "../edit/names";
import type { Context } from "../plan/plan";
import { quote, Refusal } from "../plan/refusal";
import { unique } from "../syntax/collections";
import { startOf } from "../syntax/range";
import { isListedByHook } from "../syntax/references";
import { upTo, withCasts, withoutCasts } from "../syntax/tree";
import type { Decided, Hoisting, Narrowing } from "./decided";
import { type Declaration, type Hook, isGuarded, validityOf } from "./declarations";
import { refuseDeps, untrackedReadOf } from "./deps/completeness";
import { planDeps } from "./deps/plan-deps";
import { alwaysNewDependencyOf, madeLocalsBehind, valueOfLocal } from "./find/locals";
import { planGuard } from "./guard/plan-guard";
import { hoistInputs } from "./hoist/constants";
import { refuseToMove } from "./hoist/obstacles";
import { noteOn, refuseForCompiler, refuseHook, refuseIfHandlerIsGone } from "./objections";
import { hasStatements, type Site } from "./site";
import { chooseTypes } from "./types/variants";

/** A call that needs no hook: its value stands in its place, and nothing is lost. */
export interface PlainValue {
  kind: "value";
  needs: Declaration[];
  note?: string;
  isPruned?: true;
  /** The prop that takes it gives it the type that the call had as an argument. */
  dropsType?: boolean;
}

export function decide(site: Site, decided: Decided, context: Context): Hook | PlainValue | Refusal {
  const fallback = context.fallbacks.get(startOf(site.places[0])) ?? "plain";
  if (typeof fallback === "object") return refuseForCompiler(site, fallback.objection, context);
  const { component, anchor, depsArgument } = site;
  const hoisting: Hoisting = { component, anchor, decided, context, form: fallback, narrowing: "none" };
  const untracked = depsArgument && untrackedReadOf(site, hoisting);
  const plan = (isInPlace: boolean) => (narrowing: Narrowing) =>
    planHook(site, isInPlace, untracked, { ...hoisting, narrowing });
  const inPlace = canStayInPlace(site, decided) ? plan(true) : undefined;
  const isAtHome = inPlace && isHomeOfHook(site) && !belongsInState(site, hoisting);

  const outcome =
    refuseIfHandlerIsGone(site, hoisting) ??
    (depsArgument && !hasStatements(site) ? asPlainValue(site, untracked, hoisting) : undefined) ??
    refuseDeps(site, untracked, hoisting) ??
    (isAtHome
      ? chooseTypes(site, inPlace, undefined, context)
      : chooseTypes(site, plan(false), inPlace, context));
  if (!(outcome instanceof Refusal) || !depsArgument) return outcome;
  const rebuilt = site.listed.find((one) => one.isIdentifier() && isRebuilt(asAccess(one)?.binding, site));
  return asNeverKept(site, rebuilt, hoisting) ?? outcome;
}

function planHook(
  site: Site,
  isInPlace: boolean,
  untracked: Read | undefined,
  hoisting: Hoisting,
): Hook | Refusal {
  const inputs = isInPlace ? hoisting.decided.inputsOf(site.value) : hoistValue(site, hoisting);
  if (inputs instanceof Refusal) return inputs;

  const deps = planDeps(site, isInPlace, untracked, hoisting);
  if (deps instanceof Refusal) return deps;

  const needsAllGuards = site.guards.length > 0 && (untracked !== undefined || hasStatements(site));
  const guarded = planGuard(site, deps, needsAllGuards, hoisting);
  if (guarded instanceof Refusal) return guarded;

  const { protection, isCallback, needed, tests } = guarded;
  const isState =
    !isInPlace && !isGuarded(protection) && deps.entries.length === 0 && belongsInState(site, hoisting);
  const hook: Hook = {
    kind: "hook",
    site,
    anchor: site.anchor,
    component: site.component,
    name: isState ? "useState" : isCallback ? "useCallback" : "useMemo",
    isInPlace,
    deps,
    protection,
    typing: {},
    guards: protection.guards,
    validUnder: validityOf(needed, [...deps.needs, ...inputs]),
    needs: unique([...frozenLocalsOf(site, hoisting), ...deps.needs, ...inputs, ...tests]),
  };
  return refuseHook(hook, hoisting) ?? { ...hook, note: noteOn(hook, untracked, hoisting) };
}

function hoistValue({ value, depsArgument, places }: Site, hoisting: Hoisting): Declaration[] | Refusal {
  const evaluated = depsArgument ? [value, depsArgument] : [value];
  const [obstacle] = places.flatMap((place) =>
    evaluated.flatMap((code) => refuseToMove(code, place, hoisting) ?? []),
  );
  return obstacle ?? hoistInputs(value, hoisting);
}

function canStayInPlace({ guards, places: [place, twin], component }: Site, { calls }: Decided): boolean {
  const isInsideCall = [...upTo(place.parentPath as NodePath, component.path)].some(({ node }) =>
    calls.has(node),
  );
  return guards.length === 0 && !twin && !isInsideCall && runsOncePerRender(place, component);
}

/** A result whose key says more than the name of its custom hook gets a constant of that name. */
function isHomeOfHook({ places: [place], key: name, component }: Site): boolean {
  const { parent, key } = withCasts(place);
  const isNameless = /^(?:value|callback)\d*$/.test(name) || `use${capitalize(name)}` === component.name;
  if (parent.type === "ExpressionStatement") return true;
  if (parent.type === "ReturnStatement") return isNameless || !component.isHook;
  return parent.type === "VariableDeclarator" || key === "body" || place.isFunctionDeclaration();
}

/** React Compiler rejects a change to the result of `useMemo`, but knows no methods of what `useState` gives. */
function belongsInState({ value, listed, depsArgument }: Site, { form, context }: Hoisting): boolean {
  const isCollection = withoutCasts(value).isArrayExpression() || withoutCasts(value).isNewExpression();
  return (
    form === "named" &&
    isCollection &&
    listed.length === 0 &&
    !!asDepsArray(depsArgument) &&
    !mayRunOnServer(context)
  );
}

function frozenLocalsOf(site: Site, { form, decided }: Hoisting): Declaration[] {
  return form === "frozen"
    ? madeLocalsBehind(site).flatMap((local) => decided.hooks.get(valueOfLocal(local).node) ?? [])
    : [];
}

const isRebuilt = (binding: Binding | undefined, { component }: Site): boolean =>
  binding !== undefined && isRebuiltEveryRender(binding, component);

const asPlainValue = (site: Site, untracked: Read | undefined, hoisting: Hoisting): PlainValue | undefined =>
  asNamedHook(site, untracked, hoisting) ??
  asNeverKept(site, alwaysNewDependencyOf(site, hoisting), hoisting);

/** In `memo.press(handlePress, [id])`, the hook goes on `handlePress`. */
function asNamedHook(
  { value }: Site,
  untracked: Read | undefined,
  { decided, context }: Hoisting,
): PlainValue | undefined {
  const binding = value.isIdentifier() ? asAccess(value)?.binding : undefined;
  const hook = binding && decided.variables.get(binding);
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
  { decided, context: { file } }: Hoisting,
): PlainValue | undefined {
  // A variable that other hooks list would draw the same warning in its turn.
  if (!fresh || isListedByHook(variable)) return undefined;
  const source = asAccess(fresh)?.binding;
  const wasKept = source && decided.unwrapped.has(valueOfLocal(source).node);
  const why = wasKept
    ? "has lost its call, so a hook would keep nothing"
    : "is new in every render, so the call never kept a value";
  return { kind: "value", needs: [], note: `${quote(file.textOf(fresh))} ${why}.` };
}
