import type { NodePath } from "@babel/traverse";
import type { Surroundings } from "../../plan/plan";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { looksLikeInlineCall } from "../../syntax/nodes";
import { startOf } from "../../syntax/range";
import { directiveGoverning, isTypeDirective } from "../comments";
import type { Dependency } from "../deps/infer-deps";
import { eagerReadsIn, type Read, readsIn, usesCallContext } from "../deps/reads";
import { isLocalTo, isReactive } from "../deps/variables";
import { type Component, componentAround } from "../react/components";
import { isOnlyRendered } from "../react/direct-calls";
import { impuritiesIn } from "../values/effects";
import { trackingOf } from "./trust";

export interface Candidate {
  value: NodePath;
  dependencies: Dependency[];
  component: Component;
}

/** Refuses a value that could be out of date although its deps are equal. */
export function refuseIfUntracked(
  { value, dependencies, component }: Candidate,
  context: Surroundings,
): Refusal | undefined {
  const { file } = context;
  const untracked = (code: NodePath, why: string): Refusal =>
    refuse("untracked-value", `${quote(file.textOf(code))} ${why}`);
  if (usesCallContext(value)) {
    return refuse("untracked-value", "It reads `this` or `arguments`, which deps cannot track.");
  }

  const [call] = impuritiesIn(value);
  if (call && looksLikeInlineCall(call.node)) {
    return untracked(call, "is a memo call, and one call inside another is hard to read.");
  }
  if (call) return untracked(call, "may give another result for the same deps.");
  for (const read of eagerReadsIn(value)) {
    const tracking = trackingOf(read, value, component, context);
    if (tracking.kind === "untracked") {
      return untracked(tracking.opened, "is taken apart here, and is not shown to keep its content.");
    }
  }
  const outer = readOfOuterRender(value, component, context);
  if (outer) {
    return untracked(outer.end, "belongs to the component around this function, whose state may outlast it.");
  }

  const isSuppressed = ({ read, text }: Dependency): boolean => {
    const directive = file.isTypeScript && text !== read.name && directiveGoverning(file, startOf(read.end));
    return !!directive && isTypeDirective(directive);
  };
  const suppressed = dependencies.find(isSuppressed);
  return (
    suppressed &&
    refuse(
      "directive-comment",
      `${quote(suppressed.text)} compiles only under its type suppression, and the deps would repeat it.`,
    )
  );
}

/** A hook that is declared inside a component keeps its state while the variables around it are new. */
function readOfOuterRender(value: NodePath, component: Component, context: Surroundings): Read | undefined {
  const outer = componentAround(component.path);
  if (!outer || isOnlyRendered(component, context.project)) return undefined;
  return (
    readsIn(value).find(({ binding }) => isReactive(binding, outer) && !isLocalTo(binding, component)) ??
    readOfOuterRender(value, outer, context)
  );
}
