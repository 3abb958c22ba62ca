// What it costs a component to build its elements, as far as the source tells.
import type { NodePath } from "@babel/traverse";
import { isList, usesOfHelper } from "../analysis/control-flow/repetition";
import { cached } from "../syntax/cache";
import { sumOf } from "../syntax/collections";
import { findPaths } from "../syntax/tree";
import type { Recorded } from "./locate";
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
export const elementsBuiltBy = cached((code: NodePath): number =>
  sumOf(
    findPaths(code, ({ type }) => type === "JSXElement"),
    timesBuilt,
  ),
);

/** Hooks and the call itself cost about as much as this many elements. */
const BASE_COST = 10;
/** In a development build, which keeps a stack for each element. */
const MS_FOR_AN_ELEMENT = 0.02;
/** Components differ by this much without any slow code. */
const SPREAD = 3;

/** The part of a component's own time that its elements do not explain, by what they cost in the others. */
export function timeBesidesElements(component: number, { profile, located }: Recorded): number {
  const timeForAnElement = (one: number): number[] => {
    const rows = rowsOfComponent(one, profile);
    const code = located[one]?.code;
    const renders = sumOf(rows, (row) => row.renders);
    const time = sumOf(rows, (row) => row.time);
    return code && renders > 0 ? [time / renders / (BASE_COST + elementsBuiltBy(code))] : [];
  };
  const others = [...located.keys()]
    .filter((one) => one !== component)
    .flatMap(timeForAnElement)
    .sort((a, b) => a - b);
  const usual = Math.max(MS_FOR_AN_ELEMENT, SPREAD * (others[Math.floor(others.length / 2)] ?? 0));
  const [own = 0] = timeForAnElement(component);
  return own > usual ? 1 - usual / own : 0;
}

/** The rest of a render goes into hooks and other code. */
const SHARE_OF_ELEMENTS = 0.7;

/** The part of a component's own time that goes into the elements in `parts`. */
export function shareOfBuilding(parts: NodePath[], component: NodePath): number {
  const built = sumOf(parts, (part) => elementsBuiltBy(part));
  return SHARE_OF_ELEMENTS * Math.min(1, built / elementsBuiltBy(component));
}
