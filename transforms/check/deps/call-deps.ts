import type { NodePath } from "@babel/traverse";
import { asDepsArray, elementsOf } from "../../analysis/deps/missing-deps";
import { readsIn } from "../../analysis/deps/reads";
import { initializerOf } from "../../analysis/deps/variables";
import { WrittenDeps } from "../../analysis/deps/written-deps";
import type { Component } from "../../analysis/react/components";
import { isMutated } from "../../analysis/values/writes";
import { endOf, startOf } from "../../syntax/range";
import type { SourceFile } from "../../syntax/source-file";
import type { CallGroup, CheckedCall } from "../call-groups";
import { areDepsExcused } from "../suppressions";

/** A call whose deps can be compared with its value. */
export interface CallWithDeps {
  call: CheckedCall;
  value: NodePath;
  deps: NodePath;
  written: WrittenDeps;
  component: Component;
}

/** The calls whose code shows all of their deps, unless a comment excuses them. */
export function callsWithDeps({ calls, component }: CallGroup, file: SourceFile): CallWithDeps[] {
  return calls.flatMap((call) => {
    const { content: value, deps, id } = call;
    const elements = dependenciesOf(call);
    if (!component || !value || !deps || !elements || areDepsExcused(call, file)) return [];
    // `memo[item.id](…)` has a value of its own for each id, as has `memo.row.lazy(…, item.id)`.
    const keyParts = [...(call.isComputed ? partsOfKey(call.keyCode) : []), ...(id ? partsOfKey(id) : [])];
    return { call, value, deps, component, written: new WrittenDeps([...elements, ...keyParts], component) };
  });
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
