/** An element holds its props, so whoever gets the element has them too. Installed parents are taken only to show it. */
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { reactCallName } from "../../analysis/modules/imports";
import { asComponent } from "../../analysis/react/components";
import { RESULT } from "../../analysis/values/paths";
import { signatureOf } from "../../analysis/values/signatures";
import { functionBehind } from "../../analysis/values/sources";
import { type Holder, holderAt, traceForward, type Use } from "../../analysis/values/uses";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { isHookCall, lastNameOf, looksLikeInlineCall } from "../../syntax/nodes";
import { childOf, childrenOf } from "../../syntax/tree";

export interface Fate {
  /** Some code reads the `props` of the element, or of one around it. */
  isOpened: boolean;
  /** The calls and other places that may keep it beyond its render. */
  keepers: NodePath[];
}

export const fateOf = cached((element: NodePath<t.JSXOpeningElement>, project: Project): Fate => {
  const fate: Fate = { isOpened: false, keepers: [] };
  const outcome = traceForward(
    [holderAt(element.parentPath)],
    { project, entersPackages: false },
    (use, next) => {
      fate.isOpened ||= use.kind === "field" && use.name === "props";
      return fate.isOpened ? [] : follow(use, next, fate, project);
    },
  );
  return outcome === "done" ? fate : { ...fate, isOpened: true };
});

function follow(use: Use, next: () => Holder[], { keepers }: Fate, project: Project): Holder[] {
  switch (use.kind) {
    case "prop":
      return [...next(), holderAt(use.element.parentPath)];
    case "operand":
      return intoParent(use.at);
    case "result":
      return asComponent(use.fn)?.isHook === false ? [] : next();
    case "field":
    case "call":
      return next();
    case "method":
    case "argument": {
      const { call } = use;
      const isKept = looksLikeInlineCall(call.node) || isHookCall(call.node);
      if (functionBehind(childOf(call, "callee"), project)) return next();
      const known = signatureOf(call);
      if (!isKept && known && !known.writes && !onlyRearranges(call)) return next();
      if (isKept || !onlyRearranges(call)) keepers.push(call);
      return [holderAt(call), ...(use.within[0] === RESULT ? [] : parametersOf(call))];
    }
    default:
      keepers.push(use.at);
      return [];
  }
}

/** A child is the `children` of its parent, and part of a fragment. */
function intoParent(child: NodePath): Holder[] {
  const holder = child.parentPath?.isJSXExpressionContainer()
    ? child.parentPath.parentPath
    : child.parentPath;
  if (holder?.isJSXElement()) return [holderAt(childOf(holder, "openingElement"), "children")];
  return holder?.isJSXFragment() ? [holderAt(holder)] : [];
}

/** The `child` of `Children.map(children, (child) => …)`. */
const parametersOf = (call: NodePath): Holder[] =>
  childrenOf(call, "arguments").flatMap((one) =>
    one.isFunction() ? childrenOf(one, "params").map((at) => holderAt(at)) : [],
  );

const onlyRearranges = (call: NodePath): boolean =>
  /^(?:Children\.|cloneElement$|isValidElement$)/.test(reactCallName(call) ?? "") ||
  lastNameOf(childOf(call, "callee").node) === "createPortal";
