import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { unique } from "../../syntax/collections";
import { isDepsArray, isMember, lastNameOf, propertyNameOf } from "../../syntax/nodes";
import { walk } from "../../syntax/tree";
import { holderAt, traceForward, type Use } from "../values/uses";
import type { Reach } from "./follow-child";

/** A prop on an element, by name or inside a spread. */
export interface Handover {
  element: NodePath<t.JSXOpeningElement>;
  prop: string;
}

export type Receiver = Use & { kind: "prop" };

/** Where the value of a prop goes. */
export interface PropFlow {
  /** The element that it is given to, and those that it is handed on to. */
  receivers: Receiver[];
  /** All else that is done with it, or with a part of it. */
  uses: Use[];
  /** It also goes somewhere that cannot be seen. */
  isLost: boolean;
}

/** A memo call that lists the value in its deps is as stable as it, so its result is followed too. */
export function flowOf({ element, prop }: Handover, reach: Reach, followsMemos = false): PropFlow {
  const flow: PropFlow = { receivers: [], uses: [], isLost: false };
  traceForward([holderAt(element, prop)], reach, (use, next) => {
    if (use.kind === "prop") {
      const { kind, code, keptProps, callsHandlers } = use.child;
      flow.receivers.push(use);
      if (kind === "host" || callsHandlers || keptProps?.test(use.within[0] ?? "")) return [];
      flow.isLost ||= !code || kind === "unknown";
      return undefined;
    }
    if (use.kind === "argument" && isListed(use)) {
      flow.uses.push(use);
      return followsMemos && use.call.parent.type !== "ExpressionStatement"
        ? [holderAt(use.call), ...next()]
        : [];
    }
    const isFollowed = use.kind === "argument" ? use.receivers.length > 0 : use.kind === "result";
    if (use.within.length === 0 && !isFollowed) flow.uses.push(use);
    else flow.isLost ||= !isFollowed && use.kind !== "field";
    flow.isLost ||= use.kind === "lost";
    return use.kind === "export" ? [] : undefined;
  });
  return flow;
}

/** Whether it stands in the deps of a hook or an inline call. */
export const isListed = (use: Use): boolean =>
  use.kind === "argument" && use.within.length === 1 && isDepsArray(use.at);

/** Whether all that is done with a function is to call it, test for it, or list it in deps. */
export function isOnlyCalled({ uses, isLost }: PropFlow): boolean {
  const isTested = ({ key, parent }: NodePath): boolean =>
    key === "test" || /^(?:Unary|Logical|Binary)Expression$|^ExpressionStatement$/.test(parent.type);
  return !isLost && uses.every((use) => use.kind === "call" || isListed(use) || isTested(use.at));
}

/** The names that a component may take from its props. */
export function propNamesIn(code: NodePath): string[] {
  const names: (string | undefined)[] = [];
  walk(code.node, (node, parent) => {
    if (node.type === "ObjectProperty" && parent.type === "ObjectPattern") names.push(propertyNameOf(node));
    if (isMember(node) && lastNameOf(node.object) === "props") names.push(propertyNameOf(node));
  });
  return unique(names.filter((name) => name !== undefined));
}
