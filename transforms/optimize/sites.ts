// Finds the elements in the source that a row of the profile stands for.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { RecordedComponent, Row } from "../../record/format";
import { type Child, followChild } from "../analysis/children/follow-child";
import { pathOf } from "../analysis/modules/definitions";
import type { Context } from "../plan/plan";
import { isOfKind } from "../syntax/collections";
import { isDomElement } from "../syntax/nodes";
import { findPaths } from "../syntax/tree";
import { timesBuilt } from "./building-cost";
import { idOf, type Recorded, stemOf } from "./locate";
import type { Deciding, Search, Skipped } from "./rewrite";
import { rowsOwnedBy } from "./waste";

type Element = NodePath<t.JSXElement>;

/** An element that may be behind a row. */
export interface Site {
  element: Element;
  row: number;
  /** The part of the row's wasted renders that go back to it. */
  share: number;
  context: Deciding;
  recorded: Recorded;
}

export const wholeOf = ({ row, element, share }: Site): Skipped => ({ row, element, share, chance: 1 });

export const rowOf = ({ row, recorded }: Site): Row => recorded.profile.rows[row] as Row;

export const isProviderSite = (site: Site): boolean =>
  site.recorded.profile.components[rowOf(site).component]?.isProvider === true;

/** A profile does not tell two elements of one component in one owner apart. */
export function sitesOf(row: number, recorded: Recorded, rehearse: Search["rehearse"]): Site[] {
  const recordedRow = recorded.profile.rows[row] as Row;
  const owner = recorded.located[recordedRow.owner ?? -1]?.code;
  const context = owner && rehearse(owner);
  if (!owner || !context) return [];
  const elements = elementsOfRow(recordedRow, owner, recorded, context);
  const total = elements.reduce((sum, element) => sum + timesBuilt(element), 0);
  return elements.map((element) => ({ element, row, share: timesBuilt(element) / total, context, recorded }));
}

/** The elements that `code`, the row's owner, writes for the row's component. */
function elementsOfRow(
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
  const others = rowsOwnedBy(owner, recorded.profile);
  return elements.filter(
    (element) =>
      !isOfKind(childBehind(element, context), "plain", "provider") &&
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
