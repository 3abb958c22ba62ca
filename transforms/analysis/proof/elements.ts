// What an element needs, by what stands behind its tag.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { isDomElement, isFunctionLiteral, isRefName, isStyleName, lastNameOf } from "../../syntax/nodes";
import { childOf, findPaths } from "../../syntax/tree";
import { followChild } from "../children/follow-child";
import { isList } from "../control-flow/repetition";
import { isKnownTo } from "../libraries/lookup";
import { pathOf } from "../modules/definitions";
import { callerAt, unreadCallerOf } from "../values/callers";
import { type Entry, givesLiteral, propsPassedBy } from "../values/entries";
import { onlyFillsRefs } from "../values/every-update";
import { ANY, valueAt } from "../values/paths";
import { rebuildersOf } from "../values/rebuilt";
import { functionBehind } from "../values/sources";
import { consumersOf, contextBehind } from "../values/suppliers";
import { proveSelect } from "./held-elements";
import { checkKept } from "./kept-values";
import { asText, type Mode, type Prover, type Question } from "./needs";
import { checkUsersAreRead } from "./unreadable";

type Element = NodePath<t.JSXOpeningElement>;

export function proveElement(element: Element, mode: Mode, proof: Prover): void {
  const { project } = proof;
  const props = propsPassedBy(element);
  const rebuildersIn = (isWanted: (prop: string) => boolean): NodePath[] =>
    props.flatMap(({ name, value }) => (name && isWanted(name) ? rebuildersOf(valueAt(value), project) : []));
  const spreadRefs = props.flatMap(({ name, value }) =>
    name ? [] : rebuildersOf(valueAt(value, "ref"), project),
  );
  // Of rows that fill one ref, the last to render wins.
  const mayShareRef = element.findParent(isList) !== null;
  const ref = [...rebuildersIn(isRefName), ...spreadRefs].find(
    (callback) => !onlyFillsRefs(callback) || mayShareRef,
  );
  if (ref) proof.doubt({ ...mode, read: ref }, "new-ref");
  if (lastNameOf(element.node.name) === "select") proveSelect(element, mode, proof);
  if (isDomElement(element.node)) return proveProps(element, { ...mode, isStrict: false }, proof);
  for (const { value } of props) checkKept(value, proof);

  const {
    kind,
    code,
    origin,
    styles = [],
    isObserver = false,
    hasOtherWrapper,
  } = followChild(element, { project, entersPackages: false });
  const caller = callerAt(element);
  const tag = childOf(element, "name");
  if (rebuildersOf(valueAt(tag), project).length > 0) {
    proof.doubt({ ...mode, read: tag }, "new-component");
  }
  if (isKnownTo("needsEveryRender", origin)) proof.block(tag, "needs-render");
  const providesUnseen =
    origin && (/Provider$/.test(lastNameOf(tag.node) ?? "") || isKnownTo("provides", origin));
  if (providesUnseen && rebuildersIn((prop) => prop !== "children" && !HOLDS_HANDLER.test(prop)).length > 0) {
    proof.doubt({ ...mode, read: tag }, "unseen-consumers");
  }
  const isOutermost = (node: t.Node): boolean => !isFunctionLiteral(node);
  for (const style of styles.flatMap((call) => findPaths(pathOf(call), isFunctionLiteral, isOutermost))) {
    proof.enter(style, unreadCallerOf(style), { ...mode, isStrict: false });
  }
  if (kind === "provider") {
    if (rebuildersIn((prop) => prop === "value").length > 0) proveConsumers(element, mode, proof);
  } else if (kind === "host") proveProps(element, mode, proof);
  else if (code && kind !== "unknown" && !hasOtherWrapper) {
    proof.enter(pathOf(code), caller, { ...mode, isObserver });
  } else proof.ask(valueAt(tag), { ...mode, isObserver: false, need: "render", read: tag, caller });
}

/** A new context value makes every consumer render. */
export function proveConsumers(provider: Element, mode: Mode, proof: Prover): void {
  const { components, other } = consumersOf(provider, proof.project) ?? {};
  if (!components) return proveProps(provider, mode, proof);
  if (other) proof.doubt({ ...mode, read: other }, "unfollowed-context");
  const tag = childOf(provider, "name");
  const context = contextBehind(valueAt(tag), proof.project);
  if (context) checkUsersAreRead(context.creation, { ...mode, read: tag }, proof);
  for (const { path, wrappers } of components) {
    proof.jumpTo(path);
    proof.enter(path, undefined, { ...mode, isObserver: wrappers.includes("observer") });
  }
}

/** An installed component is taken to be self-contained if it is given plain data. */
export function proveProps(element: NodePath, mode: Mode, proof: Prover): void {
  for (const prop of propsPassedBy(element as Element)) {
    proveEntry(prop, { isStrict: mode.isStrict, isObserver: false, need: "data", read: prop.value }, proof);
  }
}

const HOLDS_HANDLER = /^(?:on|set|handle)[A-Z]/;
const HOLDS_TEXT_OR_FLAG =
  /^(?:aria-|data-|(?:is|has|show|hide|disable)[A-Z])|^(?:children|id|dir|name|key|type|role|href|src|alt|size|variant|placeholder|open|visible|checked|selected|required|loading|readOnly)$|(?:[cC]lassName|[lL]abel|[tT]itle|[tT]ext|[cC]olor|[dD]isabled|[wW]idth|[hH]eight|Id|ID)$/;

/** One prop, or one field of an object in a prop. Its name tells how an unread component would use it. */
export function proveEntry({ name, value }: Entry, question: Question, proof: Prover): void {
  if (name === undefined) return proof.ask(valueAt(value, ANY), question);
  if (isRefName(name)) return;
  if (HOLDS_HANDLER.test(name) && !givesLiteral(functionBehind(value, proof.project) ?? value)) return;
  if (isStyleName(name)) return proof.ask(valueAt(value), { ...question, need: "style", isStrict: false });
  proof.ask(valueAt(value), HOLDS_TEXT_OR_FLAG.test(name) ? asText(question) : question);
}
