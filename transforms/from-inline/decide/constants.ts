/** Plans the constants above a hook. Each is read once, during render, under the guards that it needs. */
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { expressionsOf, type Guard } from "../../analysis/control-flow/guards";
import { fingerprintOf } from "../../analysis/deps/fingerprint";
import { type Access, asAccess, eagerReadsIn, type Read, readsIn } from "../../analysis/deps/reads";
import { isLocalTo } from "../../analysis/deps/variables";
import { impuritiesIn } from "../../analysis/values/effects";
import { firstChangedIn } from "../../analysis/stability/volatility";
import { quote, Refusal } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import { isCall, propertyNameOf } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { childOf, containsOwn, findPaths, upTo } from "../../syntax/tree";
import {
  codeOf,
  type Constant,
  type ConstantSource,
  type Declaration,
  hasDefault,
  readsMadeBy,
} from "../model/declarations";
import { bindingsOf, type Declarator, guardsPassed, idOfAll, initOf, isAmong } from "../model/site";
import { canRead, guardsNeededBy, isHarmless, type Move } from "../questions/harmless";
import { narrowsOneOf, narrowsProperty, provesPresent, truthyPathOf } from "../questions/narrowed";
import {
  cannotHoist,
  refuseIfNoCondition,
  refuseIfOrderMatters,
  refuseLocal,
  refuseToMove,
} from "../questions/obstacles";
import { withoutRuledOut } from "../questions/pinned";
import { placeholderFor } from "./placeholder";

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
export function bringInputs(code: NodePath, move: Move): Declaration[] | Refusal {
  const brought = allOf(move.progress.readsLeftIn(code), (read) => {
    const { binding } = read;
    if (!binding || move.progress.variables.has(binding) || isInReach(binding, read, code, move)) return [];
    return refuseLocal(binding, code, move) ?? bringLocal(binding, move) ?? [];
  });
  return brought instanceof Refusal ? brought : unique(move.progress.inputsOf(code));
}

function isInReach(binding: Binding, read: Read, code: NodePath, move: Move): boolean {
  const { anchor, component } = move;
  if (!isLocalTo(binding, component) || endOf(binding.path) <= startOf(anchor)) return true;
  if (binding.scope.path.node !== component.path.node) return read.deferred && contains(binding.path, code);
  // A function may name a top-level variable further down, as long as no return can come between.
  if (binding.kind === "hoisted") return read.deferred || read.use === "value";
  const isLater =
    contains(anchor, code) && !contains(anchor, binding.path) && guardsPassed(code, move).length === 0;
  return read.deferred && (contains(binding.path, code) || isLater);
}

function bringLocal(binding: Binding, move: Move): Refusal | undefined {
  const declarator = binding.path as Declarator;
  const guards = guardsPassed(declarator, move);
  const field = fieldSourceOf(binding);
  const isSafe = (held: Guard[]): boolean =>
    isHarmless(initOf(declarator), held, move) && canTakeApart(declarator, field, held, move);
  const constant = planConstant(field ?? { kind: "declarator", declarator }, guards, isSafe, move);
  if (constant instanceof Refusal) return constant;
  if (field) move.progress.variables.set(binding, constant);
  else if (constant.guards.length > 0 && !isFlat(declarator.node.id)) {
    return cannotHoist(
      `It reads ${quote(binding.identifier.name)}, whose nested pattern cannot be filled while the guard fails.`,
    );
  } else for (const each of bindingsOf(declarator)) move.progress.variables.set(each, constant);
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

function canTakeApart(declarator: Declarator, field: Field | undefined, held: Guard[], move: Move): boolean {
  const { id } = declarator.node;
  if (id.type === "Identifier") return true;
  const [key, deeper] = field?.keys ?? [];
  if (!field || deeper !== undefined || (field.fallback && !isHarmless(field.fallback, held, move))) {
    return false;
  }
  return canRead(initOf(declarator), key, undefined, held, move);
}

/** A name for part of a value. `guards` are those that hold where the render reads it today. */
export function nameRead(
  code: NodePath,
  guards: Guard[],
  wishes: string[],
  move: Move,
  needsAllGuards = false,
): Constant | Refusal {
  const constant = planConstant(
    { kind: "read", code, wishes },
    guards,
    (held) => !needsAllGuards && isHarmless(code, held, move),
    move,
  );
  if (constant instanceof Refusal) return constant;
  const id = [startOf(move.component.path), fingerprintOf(code), idOfAll(constant.guards)].join();
  const earlier = move.progress.shared.get(id);
  const range = earlier && { start: startOf(earlier.anchor), end: startOf(move.anchor) };
  if (
    earlier &&
    range &&
    range.start <= range.end &&
    !firstChangedIn(range, eagerReadsIn(code), move.component)
  ) {
    return earlier;
  }
  move.progress.shared.set(id, constant);
  return constant;
}

/** The guards to write for `needed`, and the declarations that must stand above the anchor for them. */
export function bringGuards(
  needed: Guard[],
  reads: Access[],
  move: Move,
): { guards: Guard[]; tests: Declaration[] } | Refusal {
  const bring = (guards: Guard[]): Declaration[] | Refusal =>
    allOf(guards.flatMap(expressionsOf), (test) => bringTest(test, move));
  // Which guards imply others shows only once their constants are planned.
  const planned = refuseIfNoCondition(needed, move) ?? bring(needed);
  if (planned instanceof Refusal) return planned;
  const guards = withoutRuledOut(withoutImplied(needed, reads, move));
  const tests = bring(guards);
  return tests instanceof Refusal ? tests : { guards, tests };
}

/** A test that calls something gets a name, so that the call is made once. */
function bringTest(test: NodePath, move: Move): Declaration[] | Refusal {
  const { progress, context } = move;
  const refusal = refuseIfOrderMatters(test, move) ?? refuseToMove(test, test, move);
  if (refusal || !containsOwn(test.node, isCall)) return refusal ?? bringInputs(test, move);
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
      : bringInputs(test, move);
  }
  const constant =
    progress.shared.get(test.node) ??
    planConstant(
      { kind: "test", code: test },
      guardsPassed(test, move),
      (held) => isHarmless(test, held, move),
      move,
    );
  if (constant instanceof Refusal) return constant;
  progress.shared.set(test.node, constant);
  return [constant];
}

function planConstant(
  source: ConstantSource,
  passed: Guard[],
  isSafeUnder: (held: Guard[]) => boolean,
  outer: Move,
): Constant | Refusal {
  const move = { ...outer, named: undefined };
  const { anchor, component, context } = move;
  const code = codeOf(source);
  const parts =
    source.kind === "declarator"
      ? [source.declarator]
      : source.kind === "field" && source.fallback
        ? [code, source.fallback]
        : [code];
  const inputs = allOf(parts, (part) => bringInputs(part, move));
  if (inputs instanceof Refusal) return inputs;

  const reads = readsMadeBy(source);
  const path = source.kind === "read" ? asAccess(code) : undefined;
  const narrowing = passed.filter((guard) =>
    context.file.isTypeScript
      ? narrowsOneOf(guard, reads, context)
      : path &&
        path.properties.length > 0 &&
        provesPresent(guard, path) &&
        truthyPathOf(guard)?.properties.length === path.properties.length,
  );
  const needed = guardsNeededBy(isSafeUnder, code, passed, narrowing, move);
  const brought = bringGuards(needed, reads, move);
  if (brought instanceof Refusal) return brought;
  const { guards, tests } = brought;

  return {
    kind: "constant",
    source,
    anchor,
    component,
    guards,
    testedUnder: needed,
    validUnder: [...needed, ...inputs.flatMap(({ validUnder }) => validUnder)],
    needs: unique([...tests, ...inputs]),
    ...placeholderFor(source, needed, context),
  };
}

/** A constant is truthy only while its own guards hold, so `item` says all that `data && item` does. */
function withoutImplied(guards: Guard[], reads: Access[], { progress, context }: Move): Guard[] {
  const start = guards.findLastIndex((guard, index) => {
    const path = truthyPathOf(guard);
    const variable =
      path?.binding && path.properties.length === 0 ? progress.variables.get(path.binding) : undefined;
    const test = guard.kind === "test" && guard.holds ? progress.shared.get(guard.at.node) : undefined;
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
