import type { Binding, NodePath } from "@babel/traverse";
import { type Dependency, inferDependencies } from "../../analysis/deps/infer-deps";
import { type Input, inputsIn, inputsOf } from "../../analysis/deps/inputs";
import { isReactive, isRebuiltEveryRender, isRestVariable } from "../../analysis/deps/variables";
import type { WrittenDeps } from "../../analysis/deps/written-deps";
import type { Component } from "../../analysis/react/components";
import type { Surroundings } from "../../plan/plan";
import { groupBy, startsWith, unique } from "../../syntax/collections";
import { contains } from "../../syntax/range";

/** The reads that the deps leave out. A local that is computed from the deps is as good as listed. */
export function missingReadsOf(value: NodePath, deps: WrittenDeps, component: Component): Input[] {
  const answers = new Map<Binding, Input[] | undefined>();
  const missingBehind = (binding: Binding): Input[] | undefined => {
    if (!answers.has(binding)) {
      // Functions that call each other add nothing the second time round.
      answers.set(binding, []);
      const missing = inputsOf(binding, component)?.flatMap(missingFor);
      answers.set(binding, missing && unique(missing));
    }
    return answers.get(binding);
  };
  const missingFor = (input: Input): Input[] => {
    const { binding } = input.read;
    if (!isReactive(binding, component) || contains(binding.path, value) || deps.covers(input.read)) {
      return [];
    }
    const behind = missingBehind(binding);
    // Listing a local that is new on every render would undo the memoization, so what it reads is named instead.
    const isSeenThrough =
      behind?.length === 0 || (isRebuiltEveryRender(binding, component) && !isRestVariable(binding));
    return behind && isSeenThrough ? behind : [input];
  };
  return unique(inputsIn(value).flatMap(missingFor));
}

/** The deps that `wrap-props` would write for these reads. */
export function dependenciesFor(missing: Input[], component: Component, context: Surroundings): Dependency[] {
  return [...groupBy(missing, ({ code }) => code)].flatMap(([code, inputs]) =>
    inferDependencies(code, code, component, context).filter(({ read, properties, expression }) =>
      inputs.some(({ read: wanted }) =>
        expression
          ? contains(expression, wanted.end)
          : wanted.binding === read.binding && startsWith(wanted.properties, properties),
      ),
    ),
  );
}
