import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { memoizedReceiverOf } from "../analysis/children/payoff";
import { directiveGoverning, isIgnored } from "../analysis/comments";
import { repeatersAround } from "../analysis/control-flow/repetition";
import { type Dependency, inferDependencies } from "../analysis/deps/infer-deps";
import { refuseIfAlwaysNew, refuseIfAssignedLater, refuseIfUnstable } from "../analysis/deps/unusable-deps";
import { refuseIfCompiled } from "../analysis/libraries/build-time";
import { proveStableProp, type Stabilising } from "../analysis/proof/freezing";
import { blockerOf, describeObstacle, joinVerdicts } from "../analysis/proof/obstacles";
import { verdictOnCode } from "../analysis/proof/self-contained";
import { refuseIfCompilerObjects } from "../analysis/react/compiler";
import { type Component, componentAround } from "../analysis/react/components";
import { elementOf } from "../analysis/react/elements";
import { refuseHookIn } from "../analysis/react/hook-obstacles";
import { isRuntimeStale } from "../analysis/react/stale-runtime";
import { refuseIfFormatterSplitsLine } from "../analysis/reformatting";
import { refuseIfUntracked } from "../analysis/stability/untracked";
import { entriesOf, givesLiteral, hasEntries } from "../analysis/values/entries";
import type { SpellType } from "../edit/context-type";
import type { Trusted } from "../plan/blockers";
import type { Context } from "../plan/plan";
import { Refusal, refuse } from "../plan/refusal";
import { type InlineForm, isDomElement, isHandlerName, isStyleName } from "../syntax/nodes";
import { startOf } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import { outcomesOf, resultsOf } from "../syntax/tree";
import { isRenderProp, type PropSite } from "./find-sites";
import { IN_NESTED_FUNCTION, type Lift, liftOutOf } from "./lift";
import { refuseIfOutsideState } from "./outside-state";
import { refuseIfTypesBreak, typeForLifted } from "./types";

export interface Wrap extends PropSite {
  component: Component;
  dependencies: Dependency[];
  /** The comments that its proof relied on. */
  trusted: Trusted[];
  /** Set when the value is declared above a list or render function instead of wrapped where it stands. */
  lifted?: Lift & { spell: SpellType | undefined };
}

/** The state of one file's run. */
export interface Wrapping extends Context, Stabilising {
  inlineCalls: ReadonlyMap<t.Node, InlineForm>;
  /** `--complete` has asked for the value, so it is wrapped wherever the rules allow that. */
  isCompleting: boolean;
  /** Whether a variable that is rebuilt on every render will no longer be. */
  becomesStable(variable: Binding): boolean;
}

export function decide(site: PropSite, run: Wrapping): Wrap | Refusal {
  const { value } = site;
  const component = componentAround(value);
  if (isIgnored(run.file, value)) return refuse("ignored");
  if (!component) return refuse("not-a-component");
  const misfit = refuseIfNoTarget(site, run) ?? refuseHookIn(component, run) ?? refuseIfCompiled(value, run);
  if (misfit) return misfit;
  if (isRenderProp(site) && !run.isCompleting) return refuse("render-prop");

  const repeaters = repeatersAround(value, component);
  if (site.variable && repeaters.length > 0) return refuse("nested-function", IN_NESTED_FUNCTION);
  const lifted = repeaters.length > 0 ? liftOutOf(repeaters, site, component, run) : undefined;
  if (lifted instanceof Refusal) return lifted;
  const place = lifted?.anchor ?? value;

  const proved = dependenciesOf(site, place, lifted?.optional ?? [], component, run);
  if (proved instanceof Refusal) return proved;
  const objection = refuseIfCompilerObjects(value, component, run);
  if (objection) return objection;
  const wrap = { ...site, component, ...proved };
  if (!lifted) return refuseIfFormatterSplitsLine(value, value, run) ?? refuseIfTypesBreak(site, run) ?? wrap;

  if (directiveGoverning(run.file, startOf(value))) return refuse("directive-comment");
  const type = typeForLifted(value, place, component, run);
  return type instanceof Refusal ? type : { ...wrap, lifted: { ...lifted, ...type } };
}

function refuseIfNoTarget({ attribute, prop }: PropSite, run: Wrapping): Refusal | undefined {
  const { targets } = run.options;
  const element = elementOf(attribute);
  if (targets !== "all" && isDomElement(element.node)) return refuse("dom-element");
  if (targets !== "memoized") return undefined;
  const receiver = memoizedReceiverOf({ element, prop }, run);
  if (receiver === "unknown") return refuse("unknown-child");
  return receiver === "none" ? refuse("not-memoized") : undefined;
}

/** The deps of a value that is memoized at `place`, if the four rules allow that. */
function dependenciesOf(
  site: PropSite,
  place: NodePath,
  madeOptional: NodePath[],
  component: Component,
  run: Wrapping,
): Pick<Wrap, "dependencies" | "trusted"> | Refusal {
  const { attribute, prop, value } = site;
  const dependencies = inferDependencies(value, place, component, run, madeOptional);
  const unusable =
    refuseIfAssignedLater(value, place, component) ??
    refuseIfUnstable(dependencies, component, run.becomesStable) ??
    refuseIfUntracked({ value, dependencies, component }, run);
  if (unusable) return unusable;
  const inValue = proveComputations(site, run);
  if (inValue instanceof Refusal) return inValue;
  const inChild = proveStableProp({ element: elementOf(attribute), prop }, run);
  if (inChild instanceof Refusal) return inChild;
  // `--complete` goes on to what the deps are made from, and makes that stable too or gives up.
  const objection = run.isCompleting
    ? undefined
    : (refuseIfOutsideState(site, dependencies, component, run) ??
      refuseIfAlwaysNew(dependencies, run.project, run.becomesStable));
  if (objection) return objection;
  if (dependencies.length > 0 && isRuntimeStale(run)) return refuse("stale-runtime");
  return { dependencies, trusted: joinTrusted(inValue, inChild) };
}

export const joinTrusted = (...lists: Trusted[][]): Trusted[] =>
  joinVerdicts(lists.map((trusted) => ({ obstacles: [], trusted }))).trusted;

/** A handler reads things when it is called. The result of another function may be remembered for as long as the function is. */
function proveComputations(site: PropSite, { project, search = "first" }: Stabilising): Refusal | Trusted[] {
  const { prop, value, isFunction, variable } = site;
  // In a context value or an options object, a function that calls another is most likely an action.
  const isStrict = (isFunction || isStyleName(prop)) && !isRenderProp(site);
  const { obstacles, trusted } = joinVerdicts(
    (variable ? [] : computationsIn(value, prop)).map((code) =>
      verdictOnCode(code, project, search, { isStrict, getsData: true }),
    ),
  );
  const [first] = obstacles;
  if (!first) return trusted;
  const message = `${describeObstacle(first, fileOf(value))}.`;
  return new Refusal("untracked-value", message, undefined, obstacles.map(blockerOf));
}

/** The functions in a literal that are there for their results. */
function computationsIn(value: NodePath, name: string): NodePath[] {
  return outcomesOf(value).flatMap((part) => {
    if (isHandlerName(name) && !givesLiteral(part)) return [];
    if (part.isFunction()) return part.node.async || resultsOf(part).length === 0 ? [] : part;
    return hasEntries(part)
      ? entriesOf(part).flatMap((entry) => computationsIn(entry.value, entry.name ?? name))
      : [];
  });
}
