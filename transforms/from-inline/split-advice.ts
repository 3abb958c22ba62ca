import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { repeatersAround } from "../analysis/control-flow/repetition";
import type { Component } from "../analysis/react/components";
import { topLevelStepOf } from "../edit/body-editor";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { contains, endOf, startOf } from "../syntax/range";
import type { SourceFile } from "../syntax/source-file";
import { childOf, upTo } from "../syntax/tree";
import { anchorFor, guardsPassed } from "./site";

/** Adds to a refusal the part of the render that, as a component of its own, could have the hook at its top. */
export function withSplitAdvice(
  refusal: Refusal,
  call: NodePath,
  component: Component | undefined,
  file: SourceFile,
): Refusal {
  const hasOwnRemedy = refusal.remedy !== refuse(refusal.reason).remedy;
  const canHelp =
    !hasOwnRemedy && component && !component.isHook && /^(?:cannot-hoist|computed-key)$/.test(refusal.reason);
  const part = canHelp ? partToSplitOff(call, component, file) : undefined;
  return part
    ? refuse(refusal.reason, `${refusal.message} Move ${part} into a component of its own.`)
    : refusal;
}

function partToSplitOff(call: NodePath, component: Component, file: SourceFile): string | undefined {
  const lines = (first: NodePath, last: NodePath): string => {
    const [from, to] = [file.lineOf(startOf(first)), file.lineOf(endOf(last))];
    return from === to ? `line ${from}` : `lines ${from} to ${to}`;
  };
  const [repeater] = repeatersAround(call, component);
  const guard = guardsPassed(call, { component, anchor: anchorFor(call, component) }).at(-1);
  const decider = repeater ?? guard?.at;
  if (!decider) return undefined;

  const steps = [...upTo(call, component.path)];
  const inside = steps.filter((step) => !contains(step, decider));
  const outermost = inside.at(-1) as NodePath;
  if (outermost.isStatement() && outermost.inList) {
    const rest = [...outermost.getAllPrevSiblings().reverse(), outermost].filter(
      (statement) => startOf(statement) >= endOf(decider),
    );
    const last = outermost.getAllNextSiblings().at(-1) ?? outermost;
    return lines(rest[0] ?? topLevelStepOf(call, component), last);
  }
  const element = inside.findLast((step) => step.isJSXElement());
  if (!element || outermost.isBlockStatement()) return lines(outermost, outermost);
  return `the ${quote(`<${file.textOf((childOf(element, "openingElement").node as t.JSXOpeningElement).name)}>`)} on ${lines(element, element)}`;
}
