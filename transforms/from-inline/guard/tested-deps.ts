/** Whether a hook can test its guards in their own words, and what that adds to its deps. */
import type { NodePath } from "@babel/traverse";
import { expressionsOf, type Guard } from "../../analysis/control-flow/guards";
import { type Read, readsIn } from "../../analysis/deps/reads";
import { isReactive } from "../../analysis/deps/variables";
import { unique } from "../../syntax/collections";
import { endOf, startOf } from "../../syntax/range";
import type { Hoisting } from "../decided";
import { covers, type DepsEntry, depthOf, type Holder } from "../declarations";
import { hasPlainFields } from "../hoist/plain-fields";
import { comparisonOf, isBoolean, isOnlyTested } from "./tests";

/** Guards that are longer than this together get a name. */
export const LONG_CONDITION = 30;

/** Undefined if it takes a named condition. `handler` is the function that would test them when it is called. */
export function depsForTesting(
  guards: Guard[],
  listed: DepsEntry[],
  handler: NodePath | undefined,
  hoisting: Hoisting,
): Holder[] | undefined {
  const tests = guards.flatMap(expressionsOf);
  const lengths = tests
    .filter(({ node }) => !hoisting.decided.shared.has(node))
    .map((test) => endOf(test) - startOf(test));
  const length = lengths.reduce((sum, next) => sum + " && ".length + next, 0) - " && ".length;
  if (guards.length > 1 && length > LONG_CONDITION) return undefined;
  const added = tests.map((test) => inputsOfTest(test, guards, listed, handler, hoisting));
  return added.every((inputs) => inputs !== undefined) ? unique(added.flat()) : undefined;
}

function inputsOfTest(
  test: NodePath,
  guards: Guard[],
  listed: DepsEntry[],
  handler: NodePath | undefined,
  hoisting: Hoisting,
): Holder[] | undefined {
  const { decided, component, context } = hoisting;
  const named = decided.shared.get(test.node);
  if (named) return isOnlyTested(test) || isBoolean(test, context) ? [named] : undefined;
  const reads = readsIn(test);
  if (!reads.every((read) => isSteady(read, handler, hoisting))) return undefined;

  // `[store]` does not follow a `store.open` that changes in place.
  const isCovered = ({ binding, properties, steps }: Read): boolean =>
    listed.some(
      (one) =>
        covers(one, binding, properties) &&
        steps.slice(depthOf(one), -1).every((owner) => hasPlainFields(owner, context)),
    );
  const [variable, other] = reads.filter((read) => isReactive(read.binding, component) && !isCovered(read));
  if (!variable?.binding) return [];
  // Any other variable could change while the guard goes on holding, and make the value anew.
  const changesOnlyWithGuard = test.isIdentifier()
    ? isBoolean(test, context)
    : guards.some((guard) => guard.at === test && comparisonOf(guard)?.isEqual);
  return !other && variable.properties.length === 0 && changesOnlyWithGuard ? [variable.binding] : undefined;
}

/** A handler that read a property again would see it as it is then, and a store from outside may change unlisted. */
function isSteady(
  { binding, name, properties }: Read,
  handler: NodePath | undefined,
  { component }: Hoisting,
): boolean {
  if (!binding?.constant) return name === "undefined";
  if (handler) return properties.length === 0 && !handler.scope.hasOwnBinding(name);
  return properties.length === 0 || isReactive(binding, component) || /^\p{Lu}/u.test(name);
}
