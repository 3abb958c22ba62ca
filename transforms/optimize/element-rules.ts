// What must hold of an element, besides the proof of its deps, before it is kept from one render to the next.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { flowOf } from "../analysis/children/prop-flow";
import { reactCallName } from "../analysis/modules/imports";
import { refuseIfChildFreezes } from "../analysis/proof/freezing";
import { blockerOf } from "../analysis/proof/obstacles";
import { relianceAt } from "../analysis/proof/reliance";
import { variableHolding } from "../analysis/react/inline-memo";
import { propsPassedBy } from "../analysis/values/entries";
import { valueAt } from "../analysis/values/paths";
import { rebuildersOf } from "../analysis/values/rebuilt";
import type { Use } from "../analysis/values/uses";
import type { Context } from "../plan/plan";
import type { Project } from "../plan/project";
import { quote, Refusal, refuse } from "../plan/refusal";
import { attributeName, isDomElement, looksLikeInlineCall } from "../syntax/nodes";
import { referencesTo } from "../syntax/references";
import { fileOf } from "../syntax/source-file";
import { findPaths, withChoices } from "../syntax/tree";
import { isFactory } from "./call-place";

/** The inline call whose value the element is. */
export function callOn(element: NodePath): NodePath | undefined {
  const argument = isFactory(element.parentPath as NodePath) ? (element.parentPath as NodePath) : element;
  return argument.key === 0 && looksLikeInlineCall(argument.parent)
    ? (argument.parentPath as NodePath)
    : undefined;
}

export function refuseIfMisplaced(element: NodePath, { project }: Context): Refusal | undefined {
  // The calls that `migrate` has left in props may stay, or a migrated app could not be optimized.
  const holdsCall = findPaths(element, ({ type }) => type === "JSXElement").some(callOn);
  const isInCall = element.find(({ node }) => looksLikeInlineCall(node)) !== null;
  if (holdsCall || (isInCall && !project.widerGrants)) {
    return refuse("unsupported-call", "One inline call inside another would be hard to read.");
  }
  if (project.widerGrants && isCloned(element, project)) {
    return new Refusal(
      "unsupported-call",
      "Its parent clones it on every render.",
      "Memoize the parent's element.",
    );
  }
  return isOnlyReturned(element)
    ? undefined
    : new Refusal(
        "unsupported-call",
        "The element is not only part of what its owner returns.",
        "Memoize it by hand.",
      );
}

function isCloned(element: NodePath, project: Project): boolean {
  const parent = element.findParent(
    (step) => step.isJSXElement() || step.isJSXAttribute() || step.isFunction(),
  );
  if (!parent?.isJSXElement() || isDomElement(parent.node.openingElement)) return false;
  const holder = parent.get("openingElement");
  const clones = (use: Use): boolean => use.kind === "argument" && reactCallName(use.call) === "cloneElement";
  return (
    holder.node.attributes.some((one) => one.type === "JSXAttribute" && attributeName(one) === "asChild") ||
    flowOf({ element: holder, prop: "children" }, { project, entersPackages: false }).uses.some(clones)
  );
}

/** The element itself, or each use of the constant that holds it. */
function placesOf(element: NodePath): NodePath[] {
  const whole = withChoices(callOn(element) ?? element);
  const variable = variableHolding(whole);
  return variable ? referencesTo(variable).map(withChoices) : [whole];
}

function isOnlyReturned(element: NodePath, seen = new Set<NodePath>()): boolean {
  if (seen.has(element)) return false;
  seen.add(element);
  return placesOf(element).every(({ parent, parentPath, key }) =>
    parentPath?.isJSX()
      ? isOnlyReturned(parentPath, new Set(seen))
      : parent.type === "ReturnStatement" || key === "body",
  );
}

/** The literals inside stop being new too. */
export function refuseIfNewnessMatters(parts: NodePath[], { project }: Context): Refusal | undefined {
  const reach = { project, entersPackages: false };
  const isComponent = (node: t.Node): boolean => node.type === "JSXOpeningElement" && !isDomElement(node);
  const found = parts
    .flatMap((part) => findPaths<t.JSXOpeningElement>(part, isComponent))
    .flatMap((inner) =>
      propsPassedBy(inner).flatMap(({ name, value }) => {
        const isBuilt = name && name !== "children" && rebuildersOf(valueAt(value), project).length > 0;
        const uses = isBuilt ? flowOf({ element: inner, prop: name }, reach, true).uses : [];
        // The `Icon` in `options={[{ icon: Icon }]}` has never been new.
        const isNew = ({ kind, part }: Use): boolean =>
          kind !== "tag" || !project.widerGrants || rebuildersOf(valueAt(value, ...part), project).length > 0;
        return uses
          .filter(isNew)
          .flatMap((use) => relianceAt(use) ?? [])
          .map((reliance) => ({ inner, ...reliance }));
      }),
    );
  const blockers = found.map(({ inner, at, how }) =>
    blockerOf({ code: "needs-new-value", read: at, detail: how, route: [inner] }),
  );
  const [first] = found;
  const message = first && `${quote(fileOf(first.inner).textOf(first.inner.node.name))} ${first.ofChild}`;
  return message ? new Refusal("child-may-freeze", message, blockers[0]?.remedy, blockers) : undefined;
}

/** Where the element is all of a prop, the component that gets it may skip a render too. */
export function refuseIfHolderFreezes(element: NodePath, { project }: Context): Refusal | undefined {
  const reach = { project, entersPackages: false, mayBeWrapped: () => true, search: "all" as const };
  return placesOf(element)
    .map((whole) => {
      const around = whole.findParent((step) => step.isJSXElement() || step.isJSXFragment());
      const holder = around?.isJSXElement() ? around.get("openingElement") : undefined;
      const prop = holder && propsPassedBy(holder).find(({ value }) => value.node === whole.node)?.name;
      return holder && prop !== undefined && !isDomElement(holder.node)
        ? refuseIfChildFreezes({ element: holder, prop }, reach)
        : undefined;
    })
    .find(Boolean);
}
