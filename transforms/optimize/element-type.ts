import type { NodePath } from "@babel/traverse";
import { reactExportAt } from "../analysis/modules/imports";
import { asComponent } from "../analysis/react/components";
import { signatureOf } from "../analysis/values/signatures";
import { type Holder, holderAt, traceForward, type Use } from "../analysis/values/uses";
import type { Project } from "../plan/project";
import { lastNameOf } from "../syntax/nodes";
import { childOf } from "../syntax/tree";

/** The first place where an element is not seen to be left to React, so that code there may look at its `type`. */
export function lookAtTypeOf(element: NodePath, project: Project): NodePath | undefined {
  let look: NodePath | undefined;
  traceForward([holderAt(element)], { project, entersPackages: false }, (use, next) => {
    const holders = look ? [] : follow(use, next);
    if (!holders) look = use.at;
    return holders ?? [];
  });
  return look;
}

/** Where to go on, or undefined if the use may look. */
function follow(use: Use, next: () => Holder[]): Holder[] | undefined {
  switch (use.kind) {
    case "prop": {
      const { kind, code, origin } = use.child;
      if (kind === "host" || kind === "provider" || reactExportAt(origin)) return [];
      return code ? next() : undefined;
    }
    case "operand": {
      const parent = use.at.parentPath as NodePath;
      return parent.isJSXElement()
        ? [{ ...use, at: childOf(parent, "openingElement"), within: ["children"] }]
        : [];
    }
    case "field":
      return use.name === "type" && use.within.length === 0 ? undefined : next();
    case "result":
      return asComponent(use.fn)?.isHook === false ? [] : next();
    case "argument":
      if (/^(?:render|hydrateRoot|createPortal|renderTo\w+|isValidElement)$/.test(calleeNameOf(use.call))) {
        return [];
      }
      return use.receivers.length > 0 || signatureOf(use.call) ? next() : undefined;
    case "method":
    case "call":
    case "export":
      return next();
    default:
      return undefined;
  }
}

const calleeNameOf = (call: NodePath): string => lastNameOf(childOf(call, "callee").node) ?? "";
