import type { NodePath } from "@babel/traverse";
import { asDepsArray, elementsOf } from "../../analysis/deps/missing-deps";
import { readsIn } from "../../analysis/deps/reads";
import { initializerOf } from "../../analysis/deps/variables";
import { WrittenDeps } from "../../analysis/deps/written-deps";
import type { Component } from "../../analysis/react/components";
import { isMutated } from "../../analysis/stability/mutation";
import { endOf, startOf } from "../../syntax/range";
import type { CheckedCall } from "../call-groups";

/** Undefined if the code does not show all of the call's deps. */
export function writtenDepsOf(call: CheckedCall, component: Component): WrittenDeps | undefined {
  const elements = dependenciesOf(call);
  // `memo[item.id](…)` has a value of its own for each id.
  return (
    elements &&
    new WrittenDeps([...elements, ...(call.isComputed ? partsOfKey(call.keyCode) : [])], component)
  );
}

/** The elements of the deps, which may stand in a constant. */
export function dependenciesOf({ deps }: CheckedCall): NodePath[] | undefined {
  const binding = deps?.isIdentifier() ? deps.scope.getBinding(deps.node.name) : undefined;
  const array = asDepsArray(binding && !isMutated(binding, []) ? initializerOf(binding) : deps);
  const elements = array && elementsOf(array);
  return elements?.some((element) => element.isSpreadElement()) ? undefined : elements;
}

function partsOfKey(code: NodePath): NodePath[] {
  return readsIn(code).flatMap(({ binding, end, steps, use }) => {
    const held = binding && initializerOf(binding);
    const isBuiltAbove = held && steps.length === 1 && endOf(held) < startOf(code);
    return [(use === "call" && steps.at(-2)) || end, ...(isBuiltAbove ? partsOfKey(held) : [])];
  });
}
