// Which props, states and contexts of its component make a dependency new.
import type { NodePath } from "@babel/traverse";
import { asDepsArray, elementsOf } from "../../analysis/deps/missing-deps";
import { hasCall, namesIn, type Value, valueAt } from "../../analysis/values/paths";
import { namesTakenBy, type Source, traceBack } from "../../analysis/values/sources";
import { inlineFormOf } from "../../syntax/nodes";
import { isInList } from "../building-cost";
import type { Deciding } from "../rewrite";
import type { Dependency } from "./read-deps";

export interface Listed extends Pick<Dependency, "code" | "isDeferred" | "isNarrowed"> {
  /** No recorded child shows it, so it is taken to change whenever what it comes from does. */
  isUnobserved?: boolean;
}

export interface Inputs {
  props: Set<string>;
  /** The calls of the hooks. */
  states: Set<NodePath>;
  /** Undefined for a whole context. */
  contextFields: Set<string | undefined>;
  /** A state is read only by functions, so no element shows its changes. */
  hasHiddenState: boolean;
  /** Something comes from elsewhere, such as a package's hook. */
  hasOthers: boolean;
}

/** `allProps` are those that a rest may hold. */
export function inputsOf(
  dependencies: Listed[],
  component: NodePath,
  allProps: string[],
  context: Deciding,
): Inputs {
  const { project, steady } = context;
  const isWide = project.widerGrants;
  const inputs: Inputs = {
    props: new Set(),
    states: new Set(),
    contextFields: new Set(),
    hasHiddenState: false,
    hasOthers: false,
  };

  const visit = (source: Source, { isDeferred, isUnobserved = false }: Listed): Value[] | undefined => {
    const { kind, at, below } = source;
    // A field of a new object may be the same as before, but each of new `children` is new.
    const isWhole = below.length <= 1 || isUnobserved;
    if (kind === "parameter" && at === component && (isWhole || below[0] === "children")) {
      for (const name of below.length === 0 ? allProps : namesIn(below.slice(0, 1))) inputs.props.add(name);
    } else if (kind === "new" && source.restOf) {
      const taken = namesTakenBy(source.restOf);
      for (const name of allProps) if (!taken.includes(name)) inputs.props.add(name);
    } else if (kind === "state" && below[0] !== "1" && (isWide ? isWhole : isDeferred)) {
      inputs.states.add(at);
      inputs.hasHiddenState ||= isDeferred;
    } else if (kind === "context" && isWhole && !hasCall(below)) {
      inputs.contextFields.add(namesIn(below)[0]);
    }
    inputs.hasOthers ||= isUnobserved && (hasCall(below) ? CALLED_OUTSIDE : READ_OUTSIDE).has(kind);

    if ((kind === "function" && steady.has(at.node)) || inlineFormOf(at.node) === "handler") return [];
    // A field of what a `useMemo` gives may well stay the same.
    const followsDeps = kind === "memoized" && (!isWide || below.length === 0 || isUnobserved);
    const deps = followsDeps ? asDepsArray(source.call.others[0]) : undefined;
    return deps && elementsOf(deps).map((dependency) => valueAt(dependency));
  };
  for (const dependency of dependencies) {
    const { code, isNarrowed, isUnobserved } = dependency;
    // The recording sees a comparison change. Where it does not, that is still true of only a few rows of a list.
    const isRare = isWide && isNarrowed && (!isUnobserved || isInList(code));
    if (!isRare && !steady.has(code.node)) {
      traceBack(valueAt(code), project, (source) => visit(source, dependency));
    }
  }
  return inputs;
}

const CALLED_OUTSIDE = new Set<Source["kind"]>(["package", "parameter", "context"]);
const READ_OUTSIDE = new Set<Source["kind"]>(["unknown", "global", "ref"]);
