import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isIgnored } from "../../analysis/comments";
import type { Guard } from "../../analysis/control-flow/guards";
import { fingerprintOf } from "../../analysis/deps/fingerprint";
import { asDepsArray, elementsOf } from "../../analysis/deps/missing-deps";
import { type Access, asAccess } from "../../analysis/deps/reads";
import { sourceOf } from "../../analysis/deps/variables";
import { refuseIfCompiled } from "../../analysis/libraries/build-time";
import type { Component } from "../../analysis/react/components";
import { type InlineCall, type MemoObject, variableHolding } from "../../analysis/react/inline-memo";
import { callsHook } from "../../analysis/values/effects";
import type { Context } from "../../plan/plan";
import { quote, Refusal, refuse } from "../../plan/refusal";
import { groupBy } from "../../syntax/collections";
import { argumentsOf, isCall, isMember, isVariableName } from "../../syntax/nodes";
import { contains, startOf } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { anchorFor, guardsPassed, idOf, idOfAll, isAmong, type Site } from "../site";
import { contentOf } from "./factories";

type WholeCall = InlineCall & { key: string; deps: NodePath };

const valueOf = (call: WholeCall): NodePath => contentOf(call) as NodePath;

/** The site of each of `calls`, or why it has none. The same call in several branches is one site. */
export function findSites(
  calls: InlineCall[],
  memo: MemoObject,
  allCalls: ReadonlySet<t.Node>,
  context: Context,
): Map<InlineCall, Site | Refusal> {
  const sites = new Map<InlineCall, Site | Refusal>();
  for (const call of calls) {
    const refusal = refuseToTouch(call, memo, allCalls, context) ?? refuseAsHook(call);
    if (refusal) sites.set(call, refusal);
  }
  const whole = calls.filter((call): call is WholeCall => !sites.has(call));
  for (const sameKey of groupBy(whole, ({ key }) => key).values()) {
    for (const sameValue of partition(sameKey, (call) => meaningOf(call, context))) {
      const spellings = partition(sameValue, (call) => spellingOf(call, context));
      // With --unwrap the value would be made anew in every render, so there several hooks are the lesser evil.
      const split = spellings.length > 1 && !context.options.unwrap && refuseSplit(sameValue, context);
      for (const twins of spellings) {
        const site = split || siteOf(twins as [WholeCall], memo.component as Component);
        for (const call of twins) sites.set(call, site);
      }
    }
  }
  return sites;
}

/** Why a call can become neither a hook nor, with nothing lost, its plain value. */
export function refuseToTouch(
  call: InlineCall,
  memo: MemoObject,
  allCalls: ReadonlySet<t.Node>,
  context: Context,
): Refusal | undefined {
  const { path, key, form, deps } = call;
  const value = contentOf(call);
  const isTaken =
    context.plan.takes(path) ||
    (key !== undefined && memo.calls.some((twin) => twin.key === key && context.plan.takes(twin.path)));
  if (!isTaken || isIgnored(context.file, memo.hookCall) || isIgnored(context.file, path)) {
    return refuse("ignored");
  }
  if (!memo.component) return refuse("not-a-component");
  const given = argumentsOf(path);
  const isUsual =
    value !== undefined &&
    (deps !== undefined || form === "handler") &&
    given.length <= (form === "lazy" ? 3 : 2) &&
    !given.some((one) => one.isSpreadElement());
  if (!isUsual) return refuse("unsupported-call");
  if ([value, ...given].some((part) => callsHook(part, allCalls))) {
    return refuse("cannot-hoist", "It calls a hook, which may not run inside another.");
  }
  return refuseIfCompiled(path, context);
}

function refuseAsHook({ key, form, id, deps }: InlineCall): Refusal | undefined {
  if (key === undefined) return refuse("computed-key");
  if (id) {
    const detail = `It keeps a value for each ${quote(fileOf(id).textOf(id))}, and a hook holds only one.`;
    return refuse("computed-key", detail);
  }
  if (form === "handler") {
    return new Refusal(
      "unsupported-call",
      "No hook of React's keeps one identity and calls the latest function.",
      "Pass `--unwrap` for the plain function, or write a `useCallback` by hand.",
    );
  }
  if (asDepsArray(deps)?.node.elements.some((one) => one?.type === "SpreadElement" && isCall(one.argument))) {
    return refuse(
      "unsupported-deps",
      "The number of deps can change, and React's hooks compare a fixed number.",
    );
  }
  return undefined;
}

/** Most keys have one call, which needs no comparing. */
const partition = (calls: WholeCall[], by: (call: WholeCall) => string): WholeCall[][] =>
  calls.length === 1 ? [calls] : [...groupBy(calls, by).values()];

/** Equal for calls that one hook can replace: the same words about the same variables. */
const spellingOf = (call: WholeCall, { file }: Context): string =>
  argumentsOf(call.path)
    .map((part) => file.textOf(part).replace(/\/\/.*|\/\*[^]*?\*\/|[\s,;]/g, ""))
    .concat(call.form, fingerprintOf(valueOf(call)))
    .join();

/** Equal for calls that are served one value, even if one says `name` for `user.name` or each declares its own `id`. */
function meaningOf(call: WholeCall, { file }: Context): string {
  const { path, deps } = call;
  const originOf = ({ binding, properties }: Access): string | undefined => {
    if (!binding || contains(path, binding.path)) return undefined;
    const source = sourceOf(binding);
    const isAlias = source?.binding && startOf(source.binding.path) < startOf(binding.path);
    const declaration = binding.path.isVariableDeclarator()
      ? file.textOf(binding.path)
      : startOf(binding.path);
    const root = (isAlias && originOf(source)) || `${binding.identifier.name} of ${declaration}`;
    return [root, ...properties].join(".");
  };
  const standIn = (part: NodePath): string | undefined => {
    const isPath = isMember(part.node) || isVariableName(part.node, part.parent, String(part.key));
    const access = isPath ? asAccess(part) : undefined;
    return access && originOf(access);
  };
  return [valueOf(call), deps].map((part) => fingerprintOf(part, standIn)).join();
}

function refuseSplit(calls: WholeCall[], { file }: Context): Refusal {
  const lines = calls.map(({ path }) => file.lineOf(startOf(path))).join(" and ");
  return refuse(
    "cannot-hoist",
    `The calls on lines ${lines} share one value, but each spells it in its own way. Declare the inputs once, above both, and write the calls alike.`,
  );
}

function siteOf(twins: [WholeCall, ...WholeCall[]], component: Component): Site {
  const [first, ...others] = twins;
  const { path, key, fn, deps } = first;
  const destination = { component, anchor: anchorFor(path, component) };
  const array = asDepsArray(deps);
  return {
    ...destination,
    places: [path, ...others.map((other) => other.path)],
    key,
    value: valueOf(first),
    factory: fn,
    depsArgument: deps,
    listed: array ? elementsOf(array) : [],
    guards: anyOf(twins.map((call) => guardsPassed(call.path, destination))),
    variable: others.length === 0 ? ownVariableOf(path) : undefined,
  };
}

/** The variable of a statement that declares nothing but the result of `call`. */
export function ownVariableOf(call: NodePath): Binding | undefined {
  const binding = variableHolding(call);
  const declaration = binding?.path.parentPath as NodePath<t.VariableDeclaration> | undefined;
  return declaration?.inList && declaration.node.declarations.length === 1 ? binding : undefined;
}

/** Guards that hold when those of any one branch do. */
function anyOf(branches: Guard[][]): Guard[] {
  const [first = [], second] = branches;
  if (!second) return first;
  for (const one of branches) {
    const other = branches.find((candidate) => isOtherArm(one, candidate));
    if (other) {
      return anyOf([one.slice(0, -1), ...branches.filter((branch) => branch !== one && branch !== other)]);
    }
  }
  const differsAt = first.findIndex((guard, index) =>
    branches.some((branch) => !branch[index] || idOf(branch[index]) !== idOf(guard)),
  );
  if (differsAt === -1) return first;
  // In `a || (!a && b)`, the `!a` says nothing.
  const opposites = branches
    .flatMap((branch) => (branch.slice(differsAt).length === 1 ? branch.slice(differsAt) : []))
    .flatMap((guard) => ("holds" in guard ? [{ ...guard, holds: !guard.holds }] : []));
  const rests = branches.map((branch) =>
    branch.slice(differsAt).filter((guard) => !isAmong(guard, opposites)),
  );
  const common = first.slice(0, differsAt);
  if (rests.some((rest) => rest.length === 0)) return common;
  const opaque = rests.flat().find(({ kind }) => kind === "opaque");
  const failures = rests.map((parts): Guard => ({ kind: "not-all", at: (parts[0] as Guard).at, parts }));
  return [...common, opaque ?? { kind: "not-all", at: (failures[0] as Guard).at, parts: failures }];
}

/** Whether two branches part only at one test, which holds in the one and fails in the other. */
function isOtherArm(one: Guard[], other: Guard[]): boolean {
  const last = one.at(-1);
  if (!last || !("holds" in last)) return false;
  return idOfAll([...one.slice(0, -1), { ...last, holds: !last.holds }]) === idOfAll(other);
}
