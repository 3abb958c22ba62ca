import type { Binding, NodePath } from "@babel/traverse";
import type { Surroundings } from "../../plan/plan";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { cached } from "../../syntax/cache";
import { groupBy, startsWith } from "../../syntax/collections";
import { isMember, isWriteTarget, propertyNameOf } from "../../syntax/nodes";
import { contains, endOf, startOf } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import type { SourceFile } from "../../syntax/source-file";
import { findPaths } from "../../syntax/tree";
import { directiveGoverning, isTypeDirective } from "../comments";
import { guardsOf } from "../control-flow/guards";
import { alsoAfter, definedAt, type IsDefined, unconditionalRegion } from "../control-flow/null-safety";
import { repeatersAround } from "../control-flow/repetition";
import { type Component, isPropsParameter } from "../react/components";
import { isMutated } from "../stability/mutation";
import { accessesTestedBy } from "../types/narrowing";
import { isDeclaredMember } from "../types/prop-types";
import { propertiesToCover } from "./missing-deps";
import { accessFrom, eagerReadsIn, type Read, readsIn } from "./reads";
import {
  initializerOf,
  isLocalTo,
  isReactive,
  isRebuiltEveryRender,
  isRestVariable,
  isStable,
} from "./variables";

export interface Dependency {
  /** The first read that needs it. */
  read: Read;
  /** The part of the read's path that is safe to evaluate during render. */
  properties: string[];
  text: string;
}

/**
 * The deps of `value` when it stands at `place`: complete, as narrow as is safe, in order of first use.
 * `madeOptional` are the reads that get a `?.` on the way there.
 */
export function inferDependencies(
  value: NodePath,
  place: NodePath,
  component: Component,
  context: Surroundings,
  madeOptional: NodePath[] = [],
): Dependency[] {
  const isOptional = ({ node }: NodePath): boolean =>
    isMember(node) && (node.optional === true || madeOptional.some((member) => member.node === node));
  const reads = readsIn(value).filter(({ binding }) => isReactive(binding, component));
  const isDefined = definedWith(value, place, component);
  const all = reads.map((read) => {
    const canStep = (depth: number): boolean =>
      isOptional(read.steps[depth + 1] as NodePath) ||
      isDefined(read.binding, read.properties.slice(0, depth));
    const depth = safeDepth(read, value, canStep, component, context);
    return { read, properties: read.properties.slice(0, depth), text: printPath(read, depth, isOptional) };
  });
  const byVariable = groupBy(all, ({ read }) => read.binding);
  const subsumes = (a: Dependency, b: Dependency): boolean =>
    startsWith(b.properties, a.properties) &&
    (a.properties.length < b.properties.length || startOf(a.read.end) < startOf(b.read.end));
  return all.filter(
    (dependency) => !byVariable.get(dependency.read.binding)?.some((other) => subsumes(other, dependency)),
  );
}

/** Deps are evaluated after the value, so what the value is sure to read through counts too. */
function definedWith(value: NodePath, place: NodePath, component: Component): IsDefined {
  const isCertain = ({ end }: Read): boolean => place === value && contains(unconditionalRegion(end), value);
  return alsoAfter(eagerReadsIn(value).filter(isCertain), definedAt(place, component));
}

function safeDepth(
  read: Read,
  value: NodePath,
  canStep: (depth: number) => boolean,
  component: Component,
  context: Surroundings,
): number {
  const { file } = context;
  const { properties, deferred } = read;
  const limit = Math.min(
    propertiesToCover(read, component).length,
    file.isTypeScript ? typedDepth(read, value, context) : Infinity,
  );
  // A handler that outlives its render must not keep an old object just because one field was equal then.
  const isLive = (depth: number): boolean =>
    deferred &&
    (isLiveProperty(properties[depth] ?? "", depth, read, component, file) ||
      isInstanceOrMutated(read, component));
  let depth = 0;
  while (depth < limit && properties[depth] !== "current" && !isLive(depth) && canStep(depth)) depth++;
  return depth;
}

const LIVE_DOM_PROPERTY =
  /^(?:value|checked|files|paused|currentTime|textContent|isConnected|(?:scroll|offset|client|inner|selection)[A-Z]\w*)$/;

function isLiveProperty(
  name: string,
  depth: number,
  { binding }: Read,
  component: Component,
  file: SourceFile,
): boolean {
  const isOwnProp = depth === 0 && isPropsParameter(binding, component);
  return !isOwnProp && (LIVE_DOM_PROPERTY.test(name) || writtenProperties(file).has(name));
}

function isInstanceOrMutated({ binding, properties }: Read, component: Component): boolean {
  if (!binding) return false;
  return isMutated(binding, properties) || (!isPropsParameter(binding, component) && isInstance(binding));
}

/** Made with `new`, or used as in `editor.focus()`: an object with a life of its own, not plain data. */
const isInstance = cached(
  (binding: Binding): boolean =>
    initializerOf(binding)?.isNewExpression() === true ||
    referencesTo(binding).some((use) => {
      const access = use.isIdentifier() ? accessFrom(use) : undefined;
      return access?.use === "call" && access.properties.length === 1 && !isRestVariable(binding);
    }),
);

/** The property names that the file assigns to, on any object. */
export const writtenProperties = cached((file: SourceFile): Set<string | undefined> => {
  const mayBeWritten = /^(?:Assignment|Update|Unary)Expression$/;
  const members = findPaths(file.program, (node, parent) => isMember(node) && mayBeWritten.test(parent.type));
  return new Set(
    members.filter(isWriteTarget).map(({ node }) => (isMember(node) ? propertyNameOf(node) : undefined)),
  );
});

/** Behind `if (props.kind === "a")` or a suppression, `props.onA` compiles; in the deps it would not. */
function typedDepth(read: Read, value: NodePath, context: Surroundings): number {
  const directive = directiveGoverning(context.file, startOf(read.end));
  if (directive && isTypeDirective(directive)) return 0;
  const limits = guardsOf(read.end, value)
    .flatMap(accessesTestedBy)
    .filter(({ binding }) => binding === read.binding)
    .flatMap(({ properties }) => {
      if (startsWith(read.properties, properties)) return [properties.length];
      const shared = properties.findIndex((name, index) => name !== read.properties[index]);
      return shared === 0 && isDeclaredMember(read, context) ? [] : [shared];
    });
  return Math.min(...limits);
}

function printPath(
  { name, properties, steps }: Read,
  depth: number,
  isOptional: (step: NodePath) => boolean,
): string {
  return properties.slice(0, depth).reduce((text, property, index) => {
    const step = steps[index + 1] as NodePath;
    const isAsserted = isMember(step.node) && step.node.object.type === "TSNonNullExpression";
    return `${text}${isAsserted ? "!" : ""}${isOptional(step) ? "?." : "."}${property}`;
  }, name);
}

/** Deps are read at `place`, so every variable must have its final value by then. */
export function refuseIfAssignedLater(
  value: NodePath,
  place: NodePath,
  component: Component,
): Refusal | undefined {
  for (const { binding, name, deferred } of readsIn(value)) {
    if (!binding || !isLocalTo(binding, component) || (deferred && isStable(binding))) continue;
    const isInOtherCase =
      binding.path.parentPath?.parent.type === "SwitchCase" &&
      !contains(binding.path.parentPath.parent, place);
    if (binding.kind !== "hoisted" && (endOf(binding.path) > startOf(place) || isInOtherCase)) {
      return refuse(
        "assigned-later",
        `${quote(name)} is declared after this place, so the deps could not read it.`,
      );
    }
    const isLate = (write: NodePath): boolean =>
      endOf(write) > startOf(place) ||
      repeatersAround(write, component).some((around) => around.isFunction());
    if (binding.constantViolations.some(isLate)) {
      return refuse(
        "assigned-later",
        `${quote(name)} is assigned after this place, or in a nested function.`,
      );
    }
  }
  return undefined;
}

export function refuseIfUnstable(dependencies: Dependency[], component: Component): Refusal | undefined {
  const unstable = dependencies.find(
    ({ read: { binding }, properties }) =>
      binding && properties.length === 0 && isRebuiltEveryRender(binding, component),
  );
  return (
    unstable &&
    refuse(
      "unstable-dependency",
      `${quote(unstable.text)} is rebuilt on every render, so the value would be too.`,
    )
  );
}
