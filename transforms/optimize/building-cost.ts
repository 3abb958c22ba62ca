// What it costs a component to build its elements, as far as the source tells.
import type { NodePath } from "@babel/traverse";
import type { Profile } from "../../record/format";
import { isList, usesOfHelper } from "../analysis/control-flow/repetition";
import { findPaths } from "../syntax/tree";
import { rowsOfComponent } from "./waste";

const ITEMS_IN_A_LIST = 10;

export const isInList = (code: NodePath): boolean => code.findParent(isList) !== null;

/** A guess at how often one render of its owner builds an element. */
export function timesBuilt(element: NodePath): number {
  const helper = element.getFunctionParent();
  const isInRowHelper =
    !!helper?.getFunctionParent() && usesOfHelper(helper).some((use) => isList(use) || isInList(use));
  return isInList(element) || isInRowHelper ? ITEMS_IN_A_LIST : 1;
}

/** A guess at how many elements the code builds in one render of its owner. */
export const elementsBuiltBy = (code: NodePath): number =>
  findPaths(code, ({ type }) => type === "JSXElement").reduce((sum, one) => sum + timesBuilt(one), 0);

/** In a development build, which keeps a stack for each element. */
const MS_FOR_AN_ELEMENT = 0.02;
/** Less than this in a render is what hooks cost, and no sign of slow code. */
const MS_FOR_HOOKS = 0.3;

/** The part of a component's own time that its elements and hooks do not explain. */
export function timeBesidesElements(component: number, code: NodePath, profile: Profile): number {
  const rows = rowsOfComponent(component, profile);
  const time = rows.reduce((sum, row) => sum + row.time, 0);
  const renders = rows.reduce((sum, row) => sum + row.renders, 0);
  const expected = renders * (MS_FOR_HOOKS + MS_FOR_AN_ELEMENT * elementsBuiltBy(code));
  return time > expected ? 1 - expected / time : 0;
}

/** The rest of a render goes into hooks and other code. */
const SHARE_OF_ELEMENTS = 0.7;

/** The part of a component's own time that goes into the elements in `parts`. */
export function shareOfBuilding(parts: NodePath[], component: NodePath): number {
  const built = parts.reduce((sum, part) => sum + elementsBuiltBy(part), 0);
  return SHARE_OF_ELEMENTS * Math.min(1, built / elementsBuiltBy(component));
}
