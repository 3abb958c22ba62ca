/** Plans the constants above a hook. Each is read once, during render, under the guards that it needs. */
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { expressionsOf, type Guard } from "../../analysis/control-flow/guards";
import { fingerprintOf } from "../../analysis/deps/fingerprint";
import { conditionOf } from "../../analysis/deps/missing-deps";
import { type Access, asAccess, eagerReadsIn, type Read, readsIn } from "../../analysis/deps/reads";
import { isLocalTo } from "../../analysis/deps/variables";
import { firstChangedIn } from "../../analysis/stability/volatility";
import { impuritiesIn } from "../../analysis/values/effects";
import { quote, Refusal } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import { isCall, propertyNameOf } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { childOf, containsOwn, findPaths, upTo } from "../../syntax/tree";
import type { Hoisting } from "../decided";
import {
  codeOf,
  type Constant,
  type ConstantSource,
  type Declaration,
  hasDefault,
  readsMadeBy,
  validityOf,
} from "../declarations";
import { narrowsOneOf, narrowsProperty, provesPresent, truthyPathOf } from "../guard/narrowing";
import { withoutRuledOut } from "../guard/tests";
import { bindingsOf, type Declarator, guardsPassed, idOf, initOf, isAmong } from "../site";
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
  const guards = guardsPassed(declarator, hoisting);
  const field = fieldSourceOf(binding);
  const isSafe = (held: Guard[]): boolean =>
    isSafeToEvaluate(initOf(declarator), held, hoisting) && canTakeApart(declarator, field, held, hoisting);
  const constant = planConstant(field ?? { kind: "declarator", declarator }, guards, isSafe, hoisting);
  if (constant instanceof Refusal) return constant;
  if (field) hoisting.decided.variables.set(binding, constant);
  else if (constant.guards.length > 0 && !isFlat(declarator.node.id)) {
    return cannotHoist(
      `It reads ${quote(binding.identifier.name)}, whose nested pattern cannot be filled while the guard fails.`,
    );
  } else for (const each of bindingsOf(declarator)) hoisting.decided.variables.set(each, constant);
  return undefined;
}

function isFlat(pattern: t.Node): boolean {
  const entries =
    pattern.type === "ObjectPattern"
      ? pattern.properties
      : pattern.type === "ArrayPattern"
        ? pattern.elements
        : [];
  return !entries.some(
    (entry) => entry && containsOwn(entry, ({ type }) => type === "ObjectPattern" || type === "ArrayPattern"),
  );
}

type Field = Extract<ConstantSource, { kind: "field" }>;

/** A variable that can leave its pattern on its own, as the pattern only takes named fields from a path. */
function fieldSourceOf(binding: Binding): Field | undefined {
  const declarator = binding.path as Declarator;
  const [name] = findPaths(childOf(declarator, "id"), (node) => node === binding.identifier);
  const hasRest = containsOwn(declarator.node.id, ({ type }) => type === "RestElement");
  if (!name || hasRest || !asAccess(initOf(declarator)) || binding.identifier.typeAnnotation) {
    return undefined;
  }
  const withDefault = name.parentPath?.isAssignmentPattern() ? name.parentPath : undefined;
  const keys: string[] = [];
  for (const step of upTo(withDefault ?? name, declarator)) {
    if (step.isObjectProperty() && !step.node.computed && step.node.key.type === "Identifier") {
      keys.unshift(propertyNameOf(step.node) ?? "");
    } else if (step !== (withDefault ?? name) && !step.isObjectPattern()) return undefined;
  }
  return { kind: "field", binding, keys, fallback: withDefault && childOf(withDefault, "right") };
}

function canTakeApart(
  declarator: Declarator,
  field: Field | undefined,
  held: Guard[],
  hoisting: Hoisting,
): boolean {
  const { id } = declarator.node;
  if (id.type === "Identifier") return true;
  const [key, deeper] = field?.keys ?? [];
  if (
    !field ||
    deeper !== undefined ||
    (field.fallback && !isSafeToEvaluate(field.fallback, held, hoisting))
  ) {
    return false;
  }
  return canRead(initOf(declarator), key, undefined, held, hoisting);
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
  const bring = (guards: Guard[]): Declaration[] | Refusal =>
    allOf(guards.flatMap(expressionsOf), (test) => hoistTest(test, hoisting));
  // Which guards imply others shows only once their constants are planned.
  const planned = refuseIfNoCondition(needed, hoisting) ?? bring(needed);
  if (planned instanceof Refusal) return planned;
  const guards = withoutRuledOut(withoutImplied(needed, reads, hoisting));
  const tests = bring(guards);
  return tests instanceof Refusal ? tests : { guards, tests };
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
  const parts =
    source.kind === "declarator"
      ? [source.declarator]
      : source.kind === "field" && source.fallback
        ? [code, source.fallback]
        : [code];
  const inputs = allOf(parts, (part) => hoistInputs(part, hoisting));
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
    testedUnder: needed,
    validUnder: validityOf(needed, inputs),
    needs: unique([...tests, ...inputs]),
    ...placeholderFor(source, needed, context),
  };
}

/** A constant is truthy only while its own guards hold, so `item` says all that `data && item` does. */
function withoutImplied(guards: Guard[], reads: Access[], { decided, context }: Hoisting): Guard[] {
  const start = guards.findLastIndex((guard, index) => {
    const path = truthyPathOf(guard);
    const variable =
      path?.binding && path.properties.length === 0 ? decided.variables.get(path.binding) : undefined;
    const test = guard.kind === "test" && guard.holds ? decided.shared.get(guard.at.node) : undefined;
    const constant = test ?? (variable?.kind === "constant" && !hasDefault(variable) ? variable : undefined);
    const later = [
      ...reads,
      ...guards
        .slice(index + 1)
        .flatMap(expressionsOf)
        .flatMap(readsIn),
    ];
    // TypeScript sees through a named test, but not through a variable's value.
    const narrows = (earlier: Guard): boolean =>
      (test
        ? narrowsProperty(earlier, later) || !constant?.guards.some((own) => isAmong(own, [earlier]))
        : true) && narrowsOneOf(earlier, later, context);
    return (
      constant !== undefined &&
      guards
        .slice(0, index)
        .every(
          (earlier) =>
            isAmong(earlier, constant.testedUnder) && !(context.file.isTypeScript && narrows(earlier)),
        )
    );
  });
  return guards.slice(Math.max(start, 0));
}
