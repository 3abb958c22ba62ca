import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isIgnored } from "../analysis/comments";
import { containsStatement, type Guard, guardsOf } from "../analysis/control-flow/guards";
import {
  isInvokedOnTheSpot,
  isUsedAbove,
  repeatersAround,
  runsOncePerRender,
} from "../analysis/control-flow/repetition";
import { asDepsArray, elementsOf, firstUntrackedRead } from "../analysis/deps/missing-deps";
import { eagerReadsIn, type Read, readsIn, usesCallContext } from "../analysis/deps/reads";
import { isLocalTo } from "../analysis/deps/variables";
import type { Component } from "../analysis/react/components";
import { type InlineCall, variableHolding } from "../analysis/react/inline-memo";
import { callsHook, impuritiesIn } from "../analysis/stability/purity";
import { isVolatile } from "../analysis/stability/volatility";
import { accessesTestedBy } from "../analysis/types/narrowing";
import { topLevelStepOf } from "../edit/body-editor";
import type { Context } from "../plan/plan";
import { quote, Refusal, refuse } from "../plan/refusal";
import { cached } from "../syntax/cache";
import { startsWith } from "../syntax/collections";
import { endOf, startOf } from "../syntax/range";
import { isOnlyOneOfItsName } from "../syntax/references";
import { childOf, defersCode, findPaths, upTo, withCasts } from "../syntax/tree";
import { formsFor, type Hoisting } from "./forms";
import { initOf } from "./locals";
import { chooseVariant, type Conversion } from "./variants";

/** What has been decided for the calls that end earlier in the file. */
export interface Progress {
  /** For each converted call, the variable that moved up with it, if any. */
  converted: Map<t.Node, Binding | undefined>;
  guarded: Set<t.Node>;
  /** Calls that remain calls. */
  kept: Set<t.Node>;
  allCalls: ReadonlySet<t.Node>;
}

export function decide(
  call: InlineCall,
  component: Component | undefined,
  progress: Progress,
  context: Context,
): Conversion | Refusal {
  const { file, options } = context;
  const { path, key, value, deps } = call;
  if (isIgnored(file, path)) return refuse("ignored");
  if (key === undefined) return refuse("computed-key");
  if (!component) return refuse("not-a-component");
  if (
    !value ||
    !deps ||
    path.node.arguments.length > 2 ||
    value.isSpreadElement() ||
    deps.isSpreadElement()
  ) {
    return refuse("unsupported-call");
  }
  if ([value, deps].some((part) => callsHook(part, progress.allCalls))) {
    return refuse("cannot-hoist", "It calls a hook, which may not run inside another.");
  }
  const innerCalls = findPaths(
    path,
    (node) => node !== path.node && progress.allCalls.has(node),
    (node) => !defersCode(node),
  );
  if (innerCalls.some(({ node }) => progress.kept.has(node))) {
    return refuse("cannot-hoist", "It holds a call that cannot become a hook.");
  }

  const anchor = anchorFor(path, component);
  const guards = guardsOf(path, component.path).filter(
    (guard) => endOf(guard.at) > startOf(anchor) || (file.isTypeScript && isForgottenInFactory(guard, value)),
  );
  const array = asDepsArray(deps);
  const variablesRead = readsIn(path).flatMap(({ binding }) =>
    binding?.path.isVariableDeclarator() ? [initOf(binding.path)] : [],
  );
  const elements = array ? elementsOf(array) : [deps];
  const untracked = guards.length > 0 && array ? firstUntrackedRead(value, elements, component) : undefined;
  // A hook that reads its inputs afresh when the guard turns true is still closer than no memoization.
  if (untracked && !options.unwrap && !isPerItem(untracked, component)) {
    const name = quote(file.textOf(untracked.end));
    return refuse(
      "incomplete-deps",
      `The deps do not track ${name}, so above the guard it would be captured on another render.`,
    );
  }
  const hoisting: Hoisting = {
    call: path,
    anchor,
    component,
    file,
    converted: progress.converted,
    value,
    deps: elements,
    guards,
    needsAllGuards:
      untracked !== undefined ||
      [...innerCalls, ...variablesRead].some(({ node }) => progress.guarded.has(node)),
  };

  const plain: Conversion = {
    hoisting,
    depsNode: deps,
    form: { kind: "plain", moved: [], copied: [] },
    isInPlace: true,
  };
  const isInsideCall = [...upTo(path.parentPath, component.path)].some(({ node }) =>
    progress.allCalls.has(node),
  );
  const inPlace = guards.length === 0 && !isInsideCall ? plain : undefined;
  const holder = withCasts(path);
  const isAtHome =
    /^(?:VariableDeclarator|ReturnStatement)$/.test(holder.parent.type) || holder.key === "body";
  const forms =
    inPlace && isAtHome ? undefined : (refuseToHoist(hoisting, array !== undefined) ?? formsFor(hoisting));
  if (forms instanceof Refusal && !inPlace) return forms;
  const hoisted = { ...plain, isInPlace: false, ownVariable: movableVariableOf(hoisting) };
  return chooseVariant(forms instanceof Refusal ? undefined : forms, hoisted, inPlace, context);
}

/** In a factory, TypeScript forgets that `if (!props.user) throw …` above it has narrowed a property. */
function isForgottenInFactory(guard: Guard, value: NodePath): boolean {
  const tested = accessesTestedBy(guard).filter(
    ({ binding, properties }) => properties.length > 0 || binding?.constant === false,
  );
  return tested.some((access) =>
    eagerReadsIn(value).some(
      (read) => read.binding === access.binding && startsWith(read.properties, access.properties),
    ),
  );
}

const isPerItem = ({ binding }: Read, component: Component): boolean =>
  binding !== undefined && isLocalTo(binding, component) && !runsOncePerRender(binding.path, component);

const firstReturnOf = cached(({ path }: Component): NodePath | undefined => {
  const body = childOf(path, "body");
  const statements = body.isBlockStatement() ? body.get("body") : [];
  return statements.find(({ node }) => containsStatement(node, ({ type }) => type === "ReturnStatement"));
});

/** As close to the call as a hook may stand. */
function anchorFor(call: NodePath, component: Component): NodePath {
  const own = topLevelStepOf(call, component);
  const firstReturn = firstReturnOf(component);
  return firstReturn && startOf(firstReturn) < startOf(own) ? firstReturn : own;
}

function refuseToHoist(
  { call, value, deps, guards, anchor, component, file }: Hoisting,
  hasDepsArray: boolean,
): Refusal | undefined {
  const repeaters = repeatersAround(call, component).filter((repeater) => !isInvokedOnTheSpot(repeater));
  if (guards.length === 0) return undefined;
  if (!hasDepsArray || deps.some((dependency) => dependency.isSpreadElement())) {
    return refuse("unsupported-deps", "Behind a guard, the deps must be a plain array literal.");
  }
  if (repeaters.length > 0 && usesCallContext(call)) {
    return refuse("cannot-hoist", "It reads `this` or `arguments` of a nested function.");
  }
  if (repeaters.some((helper) => isUsedAbove(helper, anchor))) {
    return refuse("cannot-hoist", "It is in a function that may run before the place for hooks.");
  }
  const mayDiffer = (read: Read): boolean => read.binding?.constant === false || isVolatile(read, component);
  const changing = repeaters.length > 0 ? eagerReadsIn(call).find(mayDiffer) : undefined;
  if (changing) {
    return refuse("cannot-hoist", `${quote(file.textOf(changing.end))} may change before the call runs.`);
  }

  const [effect] = impuritiesIn(value);
  const runsAfterStatement =
    effect &&
    [...upTo(call, component.path)].some(
      (step) =>
        step.isStatement() &&
        step.inList &&
        (step.container as t.Node[]).some(
          (earlier) =>
            startOf(earlier) >= startOf(anchor) &&
            endOf(earlier) <= startOf(step) &&
            earlier.type === "ExpressionStatement",
        ),
    );
  return runsAfterStatement
    ? refuse("cannot-hoist", `${quote(file.textOf(effect))} would run before statements that it may rely on.`)
    : undefined;
}

/** The `x` of `const x = memo.x(…)`, if that name is free at the top of the component too. */
function movableVariableOf({ call, component }: Hoisting): Binding | undefined {
  const binding = variableHolding(call);
  const declaration = binding?.path.parentPath;
  if (
    !binding ||
    !declaration?.inList ||
    (declaration.node as t.VariableDeclaration).declarations.length > 1
  ) {
    return undefined;
  }
  if (binding.scope.path.node === component.path.node) return binding;
  return isOnlyOneOfItsName(binding, component.path) ? binding : undefined;
}
