import type { NodePath } from "@babel/traverse";
import type { Surroundings } from "../../plan/plan";
import { groupBy, startsWith } from "../../syntax/collections";
import { contains, startOf } from "../../syntax/range";
import { childOf } from "../../syntax/tree";
import { directiveGoverning, isTypeDirective } from "../comments";
import { guardsOf } from "../control-flow/guards";
import { type Component, isPropsParameter } from "../react/components";
import { isPlainData, trackingOf } from "../stability/trust";
import { accessesTestedBy } from "../types/narrowing";
import { isDeclaredMember } from "../types/prop-types";
import { isMutated } from "../values/writes";
import { keepConditions, type Placing } from "./keep-conditions";
import { type Access, accessFrom, asAccess, pathName, type Read, readsIn } from "./reads";
import { initializerOf, isReactive, isRestVariable } from "./variables";

export interface Dependency {
  /** The first read that needs it. */
  read: Read;
  /** The part of the read's path that it names. */
  properties: string[];
  text: string;
  /** The code that it repeats, if that is more than a plain path: an index, a call or a condition. */
  expression?: NodePath;
}

export const codeOf = ({ read, properties, expression }: Dependency): NodePath =>
  expression ?? read.steps[properties.length] ?? read.end;

/**
 * The deps of `value` when it stands at `place`, in order of first use. `madeOptional` are the reads that get
 * a `?.` on the way there. They are complete unless `trackingOf` calls a read untracked.
 */
export function inferDependencies(
  value: NodePath,
  place: NodePath,
  component: Component,
  context: Surroundings,
  madeOptional: NodePath[] = [],
): Dependency[] {
  const placing: Placing = { value, place, component, madeOptional };
  const all = readsIn(value).flatMap((read): Dependency[] => {
    if (read.deferred) {
      return isReactive(read.binding, component) ? [forFunction(read, placing, context)] : [];
    }
    const tracking = trackingOf(read, value, component, context);
    return tracking.kind === "listed" ? [keepConditions(read, tracking.listed, placing, context)] : [];
  });
  return withoutImplied(all, context);
}

/** A function reads when it is called, so it depends on whole variables, and on the fields of objects that are new each render. */
export function forFunction(
  read: Read,
  { value, component }: Pick<Placing, "value" | "component">,
  context: Surroundings,
): Dependency {
  const { binding, name, properties, use } = read;
  const isProps =
    binding &&
    (isPropsParameter(binding, component) ||
      (binding.constant && isRestVariable(binding) && !isArrayRest(binding.path)));
  const isLiteral =
    binding &&
    initializerOf(binding)?.isObjectExpression() &&
    isPlainData(read.steps[0] as NodePath, context);
  const reliesOnField =
    properties.length > 1 || use === "value" || (use === "call" && isPropsParameter(binding, component));
  const takesField =
    (isProps || isLiteral) &&
    reliesOnField &&
    !isMutated(binding, properties.slice(0, 1)) &&
    compilesInDeps(read, value, context);
  const named = takesField ? properties.slice(0, 1) : [];
  return { read, properties: named, text: pathName(name, named) };
}

const isArrayRest = ({ node }: NodePath): boolean =>
  (node.type === "VariableDeclarator" ? node.id : node).type !== "ObjectPattern";

/** Behind `if (props.kind === "a")` or a suppression, `props.onA` compiles; in the deps it would not. */
function compilesInDeps(read: Read, value: NodePath, context: Surroundings): boolean {
  const { file } = context;
  if (!file.isTypeScript) return true;
  const directive = directiveGoverning(file, startOf(read.end));
  const isNarrowed = guardsOf(read.end, value)
    .flatMap(accessesTestedBy)
    .some(({ binding, properties }) => binding === read.binding && properties[0] !== read.properties[0]);
  return !(directive && isTypeDirective(directive)) && (!isNarrowed || isDeclaredMember(read, context));
}

/** Drops repeats, what a longer expression includes, and the fields of plain data that is listed as a whole. */
function withoutImplied(all: Dependency[], context: Surroundings): Dependency[] {
  const expressions = all.flatMap(({ expression }) => expression ?? []);
  const isIncluded = ({ read, expression }: Dependency): boolean =>
    expressions.some((other) => other.node !== expression?.node && contains(other, expression ?? read.end));
  const needed = all.filter((dependency) => !isIncluded(dependency));
  // `open ? user.home : null` says nothing about `user.home.city` under another condition.
  const plainPathOf = (one: Dependency): NodePath | undefined => (one.expression ? undefined : codeOf(one));
  const distinct = groupBy(
    withoutCoveredFields(needed, plainPathOf, (owner) => isPlainData(owner, context)),
    ({ read, properties, expression, text }) => (expression ? text : pathName(read.name, properties)),
  );
  return [...distinct.values()].map(([first]) => first as Dependency);
}

/** Drops `row.locked` beside `row`, if `isReplacedAsAWhole` says of each object on the way that it never changes in place. */
function withoutCoveredFields<Listed>(
  all: Listed[],
  codeOfListed: (listed: Listed) => NodePath | undefined,
  isReplacedAsAWhole: (owner: NodePath) => boolean,
): Listed[] {
  const paths = all.map(codeOfListed).map((code) => code && pathAt(code));
  const byName = groupBy(
    paths.flatMap((path) => path ?? []),
    ({ name }) => name,
  );
  const isCovered = ({ name, binding, properties, steps }: Access): boolean =>
    (byName.get(name) ?? []).some(
      (other) =>
        other.binding === binding &&
        other.properties.length < properties.length &&
        startsWith(properties, other.properties) &&
        steps.slice(other.properties.length, properties.length).every(isReplacedAsAWhole),
    );
  return all.filter((_, index) => !paths[index] || !isCovered(paths[index]));
}

/** Like `asAccess`, but also for the name in a tag. */
function pathAt(code: NodePath): Access | undefined {
  let root = code;
  while (root.isJSXMemberExpression()) root = childOf(root, "object");
  return root.isJSXIdentifier() ? accessFrom(root, code) : asAccess(code);
}
