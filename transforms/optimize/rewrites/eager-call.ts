// `memo.menu.lazy(() => <Menu />, deps)` becomes `memo.menu(<Menu />, deps)`, so that a better call can stand inside it.
import type { NodePath } from "@babel/traverse";
import { componentAround } from "../../analysis/react/components";
import { NO_COMMENTS, printCall, roomAt } from "../../edit/print-call";
import { excerptOf, finalText, replaceWithSnippet, snippetOf } from "../../edit/snippet";
import { Refusal } from "../../plan/refusal";
import { lastNameOf } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { childOf, childrenOf } from "../../syntax/tree";
import type { Chosen, Decided, Deciding, Rewrite, Writing } from "../rewrite";
import { takeEditsInside } from "../take-edits";

export const eagerCall: Rewrite = { name: "eager-call", decide, write };

/** Only an element is cheap enough to build on every render, and only a lazy call can have an id. */
function decide(code: NodePath, { file }: Deciding): Decided | Refusal {
  const component = componentAround(code);
  const [factory, deps, id] = childrenOf(code, "arguments");
  const element = factory?.isArrowFunctionExpression() ? childOf(factory, "body") : undefined;
  const keepsComments = file.commentsIn(code).every((one) => element && contains(element, one));
  return component && element?.isJSXElement() && deps && !id && keepsComments
    ? { code, component, callsAt: [] }
    : new Refusal(
        "unsupported-call",
        "It stands in the factory of a lazy call, where no other call may run.",
        "Take that call out, and run `optimize` again.",
      );
}

function write(calls: Chosen<Decided>[], { file, plan, component }: Writing): void {
  for (const { code, saving } of calls) {
    const [callee, element, deps] = ["callee.object", "arguments.0.body", "arguments.1"].map((key) =>
      childOf(code, key),
    ) as [NodePath, NodePath, NodePath];
    const value = snippetOf(file, element, takeEditsInside(code, plan));
    const call = printCall(
      file,
      file.textOf(callee),
      value,
      snippetOf(file, deps),
      NO_COMMENTS,
      roomAt(file, code),
    );
    plan.edit(replaceWithSnippet(file, code, call));
    const [key = null, before] = [lastNameOf(callee.node), excerptOf(file, code)];
    plan.change(code, { component: component.name, key, before, after: finalText(call), ...saving });
  }
}
