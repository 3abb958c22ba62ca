import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { containsStatement, type Guard, guardsOf } from "../analysis/control-flow/guards";
import { isInvokedOnTheSpot } from "../analysis/control-flow/repetition";
import type { Component } from "../analysis/react/components";
import { effectReachedBy, type ReachedEffect } from "../analysis/values/effect-reach";
import { holderAt } from "../analysis/values/uses";
import type { Project } from "../plan/project";
import { cached } from "../syntax/cache";
import { isCall, typeArgumentsOf } from "../syntax/nodes";
import { endOf, startOf } from "../syntax/range";
import { childOf, childrenOf } from "../syntax/tree";
import { resultTypeOf } from "./find/factories";

export type Declarator = NodePath<t.VariableDeclarator>;

/** Where code is going. */
export interface Destination {
  component: Component;
  /** The top-level statement, or expression body, above which it will stand. */
  anchor: NodePath;
}

/** A value that is to become a hook. */
export interface Site extends Destination {
  /** What the hook replaces: one call, the same call in several branches, or the value of a local. */
  places: [NodePath, ...NodePath[]];
  key: string;
  /** For a lazy call, the body of its factory, which may be a block. Or the factory itself, if that must stay whole. */
  value: NodePath;
  factory: NodePath | undefined;
  /** The deps argument. A local that gets a hook for the sake of a call has none. */
  depsArgument: NodePath | undefined;
  listed: NodePath[];
  /** What holds at the places but not at the anchor. */
  guards: Guard[];
  /** The `x` of `const x = memo.x(…)`, which goes with the hook. */
  variable: Binding | undefined;
}

/** Whether only a call of the factory gives the value, as no expression does. */
export const hasStatements = ({ value, factory }: Site): boolean =>
  value.isBlockStatement() || value === factory;

const firstReturnIn = cached((block: NodePath): NodePath | undefined =>
  childrenOf(block, "body").find(({ node }) =>
    containsStatement(node, ({ type }) => type === "ReturnStatement"),
  ),
);

/** As close to `place` as a hook may stand. A block without a head always runs, so it may stand in there. */
export function anchorFor(
  place: NodePath,
  component: Component,
  block = childOf(component.path, "body"),
): NodePath {
  if (!block.isBlockStatement()) return block;
  const own = place.find(({ parent }) => parent === block.node) ?? place;
  const firstReturn = firstReturnIn(block);
  if (firstReturn && startOf(firstReturn) < startOf(own)) return firstReturn;
  return own.isBlockStatement() ? anchorFor(place, component, own) : own;
}

/** The guards that code leaves behind on its way from `place` up to the anchor. */
export function guardsPassed(place: NodePath, { component, anchor }: Destination): Guard[] {
  return guardsOf(place, component.path).filter(
    ({ kind, at }) => endOf(at) > startOf(anchor) && !(kind === "opaque" && isInvokedOnTheSpot(at)),
  );
}

/** Guards are made anew for each question, so they are compared by this. */
export function idOf(guard: Guard): string {
  const detail =
    guard.kind === "not-all" ? guard.parts.map(idOf) : guard.kind === "case" ? guard.labels.map(startOf) : [];
  return `${guard.kind}(${[startOf(guard.at), endOf(guard.at), "holds" in guard && guard.holds, ...detail].join()})`;
}

export const idOfAll = (guards: Guard[]): string => guards.map(idOf).join();

export const isAmong = (guard: Guard, guards: Guard[]): boolean =>
  guards.some((other) => idOf(other) === idOf(guard));

export const initOf = (declarator: NodePath): NodePath => childOf(declarator, "init");

export function bindingsOf(declarator: Declarator): Binding[] {
  return Object.keys(declarator.getBindingIdentifiers()).flatMap(
    (name) => declarator.scope.getBinding(name) ?? [],
  );
}

/** The type that the user has given a site: `memo.key<Type>(…)`, `const name: Type`, or `(): Type => …`. */
export function writtenTypeOf({
  places: [{ node }],
  variable,
  depsArgument,
  factory,
}: Site): t.Node | undefined {
  const typeArguments = depsArgument && isCall(node) ? typeArgumentsOf(node) : undefined;
  return typeArguments ?? variable?.identifier.typeAnnotation ?? resultTypeOf(factory);
}

export const effectReachedFrom = ({ places }: Site, project: Project): ReachedEffect | undefined =>
  effectReachedBy(
    places.map((place) => holderAt(place)),
    project,
  );
