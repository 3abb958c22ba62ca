/** Plans the constants above a hook. Each is read once, during render, under the guards that it needs. */
import type { Binding, NodePath } from "@babel/traverse";
import { expressionsOf, type Guard } from "../../analysis/control-flow/guards";
import { fingerprintOf } from "../../analysis/deps/fingerprint";
import { conditionOf } from "../../analysis/deps/missing-deps";
import { type Access, asAccess, eagerReadsIn, type Read, readsIn } from "../../analysis/deps/reads";
import { isLocalTo } from "../../analysis/deps/variables";
import { firstChangedIn } from "../../analysis/stability/volatility";
import { impuritiesIn } from "../../analysis/values/effects";
import { quote, Refusal } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import { isCall } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { childOf, containsOwn, findPaths, upTo } from "../../syntax/tree";
import type { Hoisting } from "../decided";
import {
  codeOf,
  type Constant,
  type ConstantSource,
  type Declaration,
  hasPattern,
  readsMadeBy,
  validityOf,
  variablesOf,
} from "../declarations";
import { narrowsOneOf, narrowsProperty, provesPresent, truthyPathOf } from "../guard/narrowing";
import { isRuledOutBy } from "../guard/tests";
import { type Declarator, guardsPassed, idOf, initOf, isAmong } from "../site";
import {
  cannotHoist,
  refuseIfNoCondition,
  refuseIfOrderMatters,
  refuseLocal,
  refuseToMove,
} from "./obstacles";
import { placeholderFor } from "./placeholder";
import { canRead, guardsNeededBy, isSafeToEvaluate } from "./safety";

/** All the results, or the first refusal among them. */
function allOf<Item, Result>(items: Item[], plan: (item: Item) => Result[] | Refusal): Result[] | Refusal {
  const results: Result[] = [];
  for (const item of items) {
    const result = plan(item);
    if (result instanceof Refusal) return result;
    results.push(...result);
  }
  return unique(results);
}

/** The declarations that must stand above the anchor before `code` can. */
export function hoistInputs(code: NodePath, hoisting: Hoisting): Declaration[] | Refusal {
  const hoisted = allOf(hoisting.decided.readsLeftIn(code), (read) => {
    const { binding } = read;
    if (!binding || hoisting.decided.variables.has(binding) || isInReach(binding, read, code, hoisting)) {
      return [];
    }
    return refuseLocal(binding, code, hoisting) ?? hoistLocal(binding, hoisting) ?? [];
  });
  return hoisted instanceof Refusal ? hoisted : unique(hoisting.decided.inputsOf(code));
}

function isInReach(binding: Binding, read: Read, code: NodePath, hoisting: Hoisting): boolean {
  const { anchor, component } = hoisting;
  if (!isLocalTo(binding, component) || endOf(binding.path) <= startOf(anchor)) return true;
  if (binding.scope.path.node !== component.path.node) return read.deferred && contains(binding.path, code);
  // A function may name a top-level variable further down, as long as no return can come between.
  if (binding.kind === "hoisted") return read.deferred || read.use === "value";
  const isLater =
    contains(anchor, code) && !contains(anchor, binding.path) && guardsPassed(code, hoisting).length === 0;
  return read.deferred && (contains(binding.path, code) || isLater);
}

function hoistLocal(binding: Binding, hoisting: Hoisting): Refusal | undefined {
  const declarator = binding.path as Declarator;
  const keys = keysLeadingTo(binding);
  const source: ConstantSource = keys ? { kind: "field", binding, keys } : { kind: "declarator", declarator };
  const [key, deeper] = keys ?? [];
  const isSafe = (held: Guard[]): boolean =>
    !hasPattern(source) &&
    deeper === undefined &&
    isSafeToEvaluate(initOf(declarator), held, hoisting) &&
    (key === undefined || canRead(initOf(declarator), key, held, hoisting));
  const constant = planConstant(source, guardsPassed(declarator, hoisting), isSafe, hoisting);
  if (constant instanceof Refusal) return constant;
  const isNested =
    findPaths(childOf(declarator, "id"), ({ type }) => /^(?:Object|Array)Pattern$/.test(type)).length > 1;
  if (!keys && isNested && constant.guards.length > 0) {
    return cannotHoist(
      `It reads ${quote(binding.identifier.name)}, whose nested pattern cannot be filled while the guard fails.`,
    );
  }
  for (const each of variablesOf(constant)) hoisting.decided.variables.set(each, constant);
  return undefined;
}

/** For a variable that can leave its declaration on its own, as that only takes named fields from a path. */
function keysLeadingTo({ path, identifier }: Binding): string[] | undefined {
  const pattern = childOf(path, "id");
  const [name] = findPaths(pattern, (node) => node === identifier);
  const hasMore = containsOwn(
    pattern.node,
    ({ type }) => type === "RestElement" || type === "AssignmentPattern",
  );
  if (!name || hasMore || !asAccess(initOf(path)) || identifier.typeAnnotation) return undefined;
  const keys: string[] = [];
  for (const step of upTo(name, path)) {
    if (step.isObjectProperty() && !step.node.computed && step.node.key.type === "Identifier") {
      keys.unshift(step.node.key.name);
    } else if (step !== name && !step.isObjectPattern()) return undefined;
  }
  return keys;
}

/** A name for part of a value. `guards` are those that hold where the render reads it today. */
export function nameRead(
  code: NodePath,
  guards: Guard[],
  candidates: string[],
  hoisting: Hoisting,
  needsAllGuards = false,
): Constant | Refusal {
  const constant = planConstant(
    { kind: "read", code, candidates },
    guards,
    (held) => !needsAllGuards && isSafeToEvaluate(code, held, hoisting),
    hoisting,
  );
  if (constant instanceof Refusal) return constant;
  const { anchor, component, decided } = hoisting;
  const id = [startOf(component.path), fingerprintOf(code), ...constant.guards.map(meaningOf)].join();
  const earlier = decided.shared.get(id);
  const reads = [code, ...constant.guards.flatMap(expressionsOf)].flatMap(eagerReadsIn);
  const isStillValid = ({ anchor: above }: Constant): boolean =>
    startOf(above) <= startOf(anchor) &&
    !firstChangedIn({ start: startOf(above), end: startOf(anchor) }, reads, component);
  if (earlier && isStillValid(earlier)) return earlier;
  decided.shared.set(id, constant);
  return constant;
}

/** The `canEdit` of two conditions is one guard. */
const meaningOf = (guard: Guard): string =>
  guard.kind === "test" && guard.at.isIdentifier() ? conditionOf(guard) : idOf(guard);

/** The guards to write for `needed`, and the declarations that must stand above the anchor for them. */
export function hoistGuards(
  needed: Guard[],
  reads: Access[],
  hoisting: Hoisting,
): { guards: Guard[]; tests: Declaration[] } | Refusal {
  const tests =
    refuseIfNoCondition(needed, hoisting) ??
    allOf(needed.flatMap(expressionsOf), (test) => hoistTest(test, hoisting));
  return tests instanceof Refusal ? tests : { guards: withoutImplied(needed, reads, hoisting), tests };
}

/** After `const canEdit = !!user && can(user)`, `canEdit` says all that `user && canEdit` does. */
function withoutImplied(guards: Guard[], reads: Access[], { decided }: Hoisting): Guard[] {
  const implied = guards.flatMap(
    (guard) => (guard.kind === "test" && guard.holds && decided.shared.get(guard.at.node)?.guards) || [],
  );
  const later = (index: number): Access[] =>
    guards
      .slice(index + 1)
      .flatMap(expressionsOf)
      .flatMap(readsIn);
  return guards
    .filter((guard, index) => !isAmong(guard, implied) || narrowsProperty(guard, [...reads, ...later(index)]))
    .reduceRight<Guard[]>((kept, guard) => (isRuledOutBy(guard, kept[0]) ? kept : [guard, ...kept]), []);
}

/** A test that calls something gets a name, so that the call is made once. */
function hoistTest(test: NodePath, hoisting: Hoisting): Declaration[] | Refusal {
  const { decided, context } = hoisting;
  const refusal = refuseIfOrderMatters(test, hoisting) ?? refuseToMove(test, test, hoisting);
  if (refusal || !containsOwn(test.node, isCall)) return refusal ?? hoistInputs(test, hoisting);
  const isCompared =
    test.key === "discriminant" ||
    test.parentPath?.isSwitchCase() ||
    test.parentPath?.isLogicalExpression({ operator: "??" });
  if (isCompared) {
    const [call] = impuritiesIn(test);
    return call
      ? cannotHoist(
          `It needs its guard, and ${quote(context.file.textOf(call))} in that guard cannot be repeated.`,
        )
      : hoistInputs(test, hoisting);
  }
  const constant =
    decided.shared.get(test.node) ??
    planConstant(
      { kind: "test", code: test },
      guardsPassed(test, hoisting),
      (held) => isSafeToEvaluate(test, held, hoisting),
      hoisting,
    );
  if (constant instanceof Refusal) return constant;
  decided.shared.set(test.node, constant);
  return [constant];
}

function planConstant(
  source: ConstantSource,
  passed: Guard[],
  isSafeUnder: (held: Guard[]) => boolean,
  outer: Hoisting,
): Constant | Refusal {
  const hoisting = { ...outer, named: undefined };
  const { anchor, component, context } = hoisting;
  const code = codeOf(source);
  const inputs = hoistInputs(source.kind === "declarator" ? source.declarator : code, hoisting);
  if (inputs instanceof Refusal) return inputs;

  const reads = readsMadeBy(source);
  const path = source.kind === "read" ? asAccess(code) : undefined;
  const narrowing = passed.filter((guard) =>
    context.file.isTypeScript && (source.kind !== "read" || hoisting.narrowing !== "none")
      ? narrowsOneOf(guard, reads, context)
      : path &&
        path.properties.length > 0 &&
        provesPresent(guard, path) &&
        truthyPathOf(guard)?.properties.length === path.properties.length,
  );
  const needed = guardsNeededBy(isSafeUnder, code, passed, narrowing, hoisting);
  const hoisted = hoistGuards(needed, reads, hoisting);
  if (hoisted instanceof Refusal) return hoisted;
  const { guards, tests } = hoisted;

  return {
    kind: "constant",
    source,
    anchor,
    component,
    guards,
    validUnder: validityOf(needed, inputs),
    needs: unique([...tests, ...inputs]),
    ...placeholderFor(source, needed, context),
  };
}
