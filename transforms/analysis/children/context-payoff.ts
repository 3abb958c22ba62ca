import type { NodePath } from "@babel/traverse";
import type { JSXOpeningElement, Node } from "@babel/types";
import type { Payoff } from "../../plan/result";
import { isCall, isHookCall, lastNameOf } from "../../syntax/nodes";
import { fileOf } from "../../syntax/source-file";
import { childrenOf, containsOwn } from "../../syntax/tree";
import { type Component, componentAround } from "../react/components";
import { valueAt } from "../values/paths";
import { sourcesOf } from "../values/sources";
import { callersOf, consumersOf } from "../values/suppliers";
import { followChild, type Reach } from "./follow-child";

type Element = NodePath<JSXOpeningElement>;

/** A stable context value saves a render only of a consumer that does not render with the provider anyway. */
export function payoffOfContext(provider: Element, reach: Reach): Payoff {
  const owner = componentAround(provider);
  const consumers = consumersOf(provider, reach.project)?.components ?? [];
  if (!owner || consumers.length === 0) return { payoff: "unknown" };
  if (mayRenderAlone(owner) && passesChildrenOn(provider, reach)) return { payoff: "skips-renders" };
  const outside = new Set(elementsAbove([owner], reach).map(placeKeyOf));
  const isShielded = elementsAbove(consumers, reach).some(
    (element) => !outside.has(placeKeyOf(element)) && followChild(element, reach).kind === "memoized",
  );
  return { payoff: isShielded ? "skips-renders" : "child-not-memoized" };
}

const NEVER_UPDATES = /^use(?:Memo|Callback|Ref|Id|\w*Effect|InlineMemo\w*)$/;

/** The call of a hook that can make its component render. */
export const mayStartRender = (node: Node): boolean =>
  isCall(node) && isHookCall(node) && !NEVER_UPDATES.test(lastNameOf(node.callee) ?? "");

const mayRenderAlone = ({ path }: Component): boolean => containsOwn(path.node.body, mayStartRender);

/** The elements that come in as props stay the same while only the owner renders. */
function passesChildrenOn(provider: Element, { project }: Reach): boolean {
  const passes = (child: NodePath): boolean =>
    child.isJSXExpressionContainer()
      ? sourcesOf(valueAt(child.get("expression")), project).some(({ kind }) => kind === "parameter")
      : (child.isJSXElement() || child.isJSXFragment()) && childrenOf(child, "children").some(passes);
  return passes(provider.parentPath);
}

const MAX_COMPONENTS = 30;

function elementsAbove(components: Component[], { project }: Reach): Element[] {
  const reached = new Set(components);
  const elements: Element[] = [];
  for (const { path } of reached) {
    for (const { at } of callersOf(path, project, "package")) {
      const owner = componentAround(at);
      if (at.isJSXOpeningElement()) elements.push(at);
      if (owner && reached.size < MAX_COMPONENTS) reached.add(owner);
    }
  }
  return elements;
}

/** The file that is being changed is parsed a second time when an import leads back to it. */
const placeKeyOf = (element: Element): string =>
  `${fileOf(element).path} ${fileOf(element).textOf(element.node.name)}`;
