import type { NodePath } from "@babel/traverse";
import type { Row } from "../../record/format";
import { mayStartRender } from "../analysis/children/context-payoff";
import { asDepsArray, elementsOf } from "../analysis/deps/missing-deps";
import { componentAround } from "../analysis/react/components";
import { effectsOfCalling } from "../analysis/values/effects";
import { namesIn, valueAt } from "../analysis/values/paths";
import { namesTakenBy, traceBack } from "../analysis/values/sources";
import type { Surroundings } from "../plan/plan";
import type { ElementDependency } from "./element-deps";
import type { Recorded } from "./locate";

/**
 * How likely deps are to hold in a render that the recording counts as wasted. It cannot see what a function has
 * closed over, but it has counted how often each of the owner's props was new, and how often the owner had a cause
 * of its own.
 */
export function chanceToHold(
  dependencies: Pick<ElementDependency, "code" | "isDeferred">[],
  row: number,
  { profile: { rows } }: Recorded,
  { project }: Surroundings,
): number {
  const { owner, renders, wasted } = rows[row] as Row;
  const ofOwner = rows.filter(({ component }) => component === owner);
  const shareOfOwner = (amountIn: (one: Row) => number): number =>
    ofOwner.reduce((sum, one) => sum + amountIn(one), 0) /
    Math.max(
      1,
      ofOwner.reduce((sum, one) => sum + one.renders, 0),
    );

  const ofProps = ofOwner.flatMap(({ unstableProps }) => unstableProps.map(([name]) => name));
  const props = new Set<string>();
  const states = new Set<NodePath>();
  const component = dependencies[0] && componentAround(dependencies[0].code);
  for (const { code, isDeferred } of dependencies) {
    traceBack(valueAt(code), project, (source) => {
      const { kind, at, below } = source;
      // A field of a new object may be the same as before, but each of new `children` is new.
      if (kind === "parameter" && at === component?.path && (below.length <= 1 || below[0] === "children")) {
        for (const name of below.length === 0 ? ofProps : namesIn(below.slice(0, 1))) props.add(name);
      }
      if (kind === "new" && source.restOf) {
        const taken = namesTakenBy(source.restOf);
        for (const name of ofProps) if (!taken.includes(name)) props.add(name);
      }
      if (kind === "state" && below[0] !== "1" && isDeferred) states.add(at);
      const deps = kind === "memoized" ? asDepsArray(source.call.others[0]) : undefined;
      return deps && elementsOf(deps).map((dependency) => valueAt(dependency));
    });
  }
  const newProps = [...props].map((prop) =>
    shareOfOwner(({ unstableProps }) => unstableProps.find(([name]) => name === prop)?.[1] ?? 0),
  );
  const allStates = component
    ? effectsOfCalling(component.path).filter(({ at }) => mayStartRender(at.node))
    : [];
  // Each cause is taken to be as likely as the next.
  const newState =
    (shareOfOwner((one) => one.renders - one.wasted) * states.size) / Math.max(1, allStates.length);
  const holds = 1 - Math.max(0, ...newProps);
  return Math.min(1, holds * (wasted > 0 ? renders / wasted : 1)) * Math.max(0, 1 - newState);
}
