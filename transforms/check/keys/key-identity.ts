import type { Binding, NodePath } from "@babel/traverse";
import { valuesOf } from "../../analysis/values/bound-values";
import { fingerprintOf } from "../../analysis/deps/fingerprint";
import { iterationOf } from "../../analysis/deps/iteration";
import { readsIn } from "../../analysis/deps/reads";
import { initializerOf } from "../../analysis/deps/variables";
import { isMutated } from "../../analysis/values/writes";
import { callsHook } from "../../analysis/values/effects";
import { groupBy } from "../../syntax/collections";
import { isVariableName } from "../../syntax/nodes";
import { endOf, startOf } from "../../syntax/range";
import type { CheckedCall } from "../call-groups";

/** Each call that has the key of an earlier one, with the first of those that `matters` accepts. */
export function reusedKeys(
  calls: CheckedCall[],
  matters: (earlier: CheckedCall, call: CheckedCall) => boolean,
): { call: CheckedCall; earlier: CheckedCall }[] {
  return [...groupBy(calls, identityOf)].flatMap(([identity, group]) =>
    (identity === undefined ? [] : group).flatMap((call, index) => {
      const earlier = group.slice(0, index).find((other) => matters(other, call));
      return earlier ? [{ call, earlier }] : [];
    }),
  );
}

/** Calls with an id have entries apart from those without, and apart from those of the other form. */
function identityOf(call: CheckedCall): string | undefined {
  const key = keyIdentityOf(call);
  return key && call.id ? `${call.form} of ${key}` : key;
}

/** A text that is equal for calls that are sure to arrive at the same key. */
function keyIdentityOf({ key, keyCode, isComputed }: CheckedCall): string | undefined {
  if (!isComputed) return key === undefined ? undefined : JSON.stringify(key);
  return [...variablesBehind(keyCode)].some(isCounter) ? undefined : meaningOf(keyCode);
}

/** Two passes over one list meet the same items, and any two lists start with the same index. */
function meaningOf(code: NodePath): string {
  return fingerprintOf(code, ({ node, parent, key, scope }) => {
    const binding = isVariableName(node, parent, String(key)) ? scope.getBinding(node.name) : undefined;
    if (!binding || startOf(binding.identifier) > startOf(code)) return undefined;
    const iteration = iterationOf(binding);
    if (iteration?.role === "index") return "index";
    if (iteration) return `item ${valuesOf(binding)[0]?.properties.join()} of ${meaningOf(iteration.list)}`;
    const held = initializerOf(binding);
    return held && endOf(held) < startOf(code) && !callsHook(held) ? meaningOf(held) : undefined;
  });
}

/** The variables that code reads, and those that they are made from. */
export function variablesBehind(code: NodePath, found = new Set<Binding>()): Set<Binding> {
  for (const { binding } of readsIn(code)) {
    if (!binding || found.has(binding)) continue;
    found.add(binding);
    for (const { from, isParameter } of valuesOf(binding)) {
      if (from !== "unknown" && !isParameter) variablesBehind(from, found);
    }
  }
  return found;
}

/** A variable that may differ each time it is read. The one in the head of a `for` changes only between rounds. */
export function isCounter(binding: Binding): boolean {
  if (binding.scope.path.isForStatement() && binding.path.parentPath?.key === "init") return false;
  return !binding.constant || (isMutated(binding, []) && binding.kind !== "param");
}
