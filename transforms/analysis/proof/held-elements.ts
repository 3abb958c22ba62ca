// Where it matters which elements or props a value holds, and not only that it is plain data.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { attributeName, isDomElement } from "../../syntax/nodes";
import { childOf, childrenOf, containsOwn, resultsOf } from "../../syntax/tree";
import { mayStartRender } from "../children/context-payoff";
import { followChild } from "../children/follow-child";
import { pathOf } from "../modules/definitions";
import { reactExportAt, originOf } from "../modules/imports";
import { callerAt } from "../values/callers";
import { entriesOf, hasEntries, propsPassedBy } from "../values/entries";
import { ANY, mayBeSameField, type Value, valueAt } from "../values/paths";
import type { Mode, Prover } from "./needs";

type Element = NodePath<t.JSXOpeningElement>;

/** Visits each element that a value may be, or may hold as a list. `asker` tells one search from another. */
export function findElements(
  value: NodePath,
  asker: NodePath,
  mode: Mode,
  proof: Prover,
  visit: (element: NodePath<t.JSXElement | t.JSXFragment>) => void,
  onLost?: () => void,
): void {
  proof.ask(valueAt(value), {
    ...mode,
    need: "search",
    read: asker,
    caller: { at: asker, gives: () => [] },
    onLost,
    inspect({ at, below }) {
      if (at.isJSXElement() || at.isJSXFragment()) return void visit(at);
      return below.length === 0 ? [valueAt(at, ANY)] : undefined;
    },
  });
}

/** The elements and expressions between two tags. */
export const contentsOf = (element: NodePath): NodePath[] =>
  childrenOf(element, "children").flatMap((child) => {
    if (child.isJSXText()) return [];
    return child.isJSXElement() || child.isJSXFragment() ? child : childOf(child, "expression");
  });

/** React applies a `<select>`'s value only when the select renders, so its options must not come by themselves. */
export function proveSelect(select: Element, mode: Mode, proof: Prover): void {
  const isControlled = propsPassedBy(select).some(({ name = "value" }) => name === "value");
  if (!isControlled && !attributeNamesOf(select).includes("value")) return;
  const read = childOf(select, "name");
  const search = (values: NodePath[]): void => {
    for (const value of values) findElements(value, select, mode, proof, visit);
  };
  function visit(option: NodePath<t.JSXElement | t.JSXFragment>): void {
    if (!option.isJSXElement()) return search(contentsOf(option));
    const opening = option.get("openingElement");
    const tag = childOf(opening, "name");
    if (tag.isJSXIdentifier({ name: "option" })) return;
    search(contentsOf(option));
    if (isDomElement(opening.node) || reactExportAt(originOf(tag)) === "Fragment") return;
    const { code } = followChild(opening, { project: proof.project, entersPackages: false });
    const component = code && pathOf(code);
    if (!component?.isFunction() || containsOwn(component.node.body, mayStartRender)) {
      return proof.doubt({ ...mode, read }, "late-options");
    }
    proof.bind(component, callerAt(opening));
    search(resultsOf(component));
  }
  search(contentsOf(select.parentPath));
  for (const { name, value } of propsPassedBy(select)) {
    if (name === undefined) findChildrenIn(value, select, mode, proof, search);
  }
}

/** For `{...props}`, the `children` that the callers give. */
function findChildrenIn(
  props: NodePath,
  asker: NodePath,
  mode: Mode,
  proof: Prover,
  visit: (children: NodePath[]) => void,
): void {
  findProps(props, asker, mode, proof, (giver) => {
    if (giver.isJSXOpeningElement()) visit(contentsOf(giver.parentPath));
  });
}

/** Calls `found` if an element has a prop that matches, written out or inside a spread. */
export function findProp(
  element: Element,
  wanted: RegExp,
  mode: Mode,
  proof: Prover,
  found: () => void,
): void {
  if (attributeNamesOf(element).some((name) => wanted.test(name))) return found();
  for (const { name, value } of propsPassedBy(element)) {
    if (name !== undefined) continue;
    findProps(value, element, mode, proof, (giver, { below: [field = ANY] }) => {
      const names = giver.isJSXOpeningElement()
        ? attributeNamesOf(giver)
        : entriesOf(giver).flatMap((entry) => entry.name ?? []);
      if (names.some((one) => wanted.test(one) && mayBeSameField(one, field))) found();
    });
  }
}

/** Visits the literals and elements whose entries end up in a spread. */
function findProps(
  spread: NodePath,
  asker: NodePath,
  mode: Mode,
  proof: Prover,
  visit: (giver: NodePath, value: Value) => void,
): void {
  proof.ask(valueAt(spread, ANY), {
    ...mode,
    need: "search",
    read: asker,
    caller: { at: childOf(asker, "name"), gives: () => [] },
    inspect(value) {
      if (!hasEntries(value.at) || value.below.length !== 1) return undefined;
      visit(value.at, value);
      const spreads = entriesOf(value.at).filter(({ name }) => name === undefined);
      return spreads.map((inner) => valueAt(inner.value, ...value.below));
    },
  });
}

const attributeNamesOf = ({ node }: Element): string[] =>
  node.attributes.flatMap((one) => (one.type === "JSXAttribute" ? attributeName(one) : []));
