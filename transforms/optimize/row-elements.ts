// Finds the elements in the source that a row of the profile stands for.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { RecordedComponent, Row } from "../../record/format";
import { type Child, followChild } from "../analysis/children/follow-child";
import { pathOf } from "../analysis/modules/definitions";
import type { Context } from "../plan/plan";
import { isDomElement } from "../syntax/nodes";
import { findPaths } from "../syntax/tree";
import { idOf, type Recorded, stemOf } from "./locate";

type Element = NodePath<t.JSXElement>;

/** The elements that `code`, the row's owner, writes for the row's component. */
export function elementsOfRow(
  { component, owner }: Row,
  code: NodePath,
  recorded: Recorded,
  context: Context,
): Element[] {
  const elements = findPaths<t.JSXElement>(
    code,
    (node) => node.type === "JSXElement" && !isDomElement(node.openingElement),
  );
  const own = elements.filter((element) => isElementOf(component, element, recorded, context));
  if (own.length > 0 || recorded.profile.components[component]?.isProvider) return own;
  // A package or a wrapper may give a component any name, so it is among the elements that are no other's.
  const others = recorded.profile.rows.filter((row) => row.owner === owner);
  return elements.filter(
    (element) =>
      !/^(?:plain|provider)$/.test(childBehind(element, context).kind) &&
      !others.some((row) => isElementOf(row.component, element, recorded, context)),
  );
}

const childBehind = (element: Element, { project }: Context): Child =>
  followChild(element.get("openingElement"), { project, entersPackages: false });

function isElementOf(
  component: number,
  element: Element,
  { profile, located }: Recorded,
  context: Context,
): boolean {
  const { name, isProvider = false } = profile.components[component] as RecordedComponent;
  const declared = located[component];
  const child = childBehind(element, context);
  if (isProvider || child.kind === "provider") return isProvider && child.kind === "provider";
  if (child.code) return !!declared && idOf(pathOf(child.code)) === idOf(declared.code);
  // An installed component is known by its name alone: `<Menu.Item>` may be recorded as `MenuItem`.
  const words = [context.file.textOf(element.node.openingElement.name).split("."), child.origin?.names ?? []];
  return (
    name !== "" &&
    words.some((parts) => [parts.join(""), parts.join("."), parts.at(-1)].includes(stemOf(name)))
  );
}
