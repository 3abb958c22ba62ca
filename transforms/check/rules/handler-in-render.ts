import type { NodePath } from "@babel/traverse";
import {
  isInvokedOnTheSpot,
  isList,
  repeatersAround,
  usesOfHelper,
} from "../../analysis/control-flow/repetition";
import { reactCallName } from "../../analysis/modules/imports";
import { componentAround } from "../../analysis/react/components";
import { holderAt, traceForward, type Use } from "../../analysis/values/uses";
import type { Project } from "../../plan/project";
import { quote } from "../../plan/refusal";
import { inlineFormOf, isCallee, isIteratorCall } from "../../syntax/nodes";
import { fileOf, placeOf } from "../../syntax/source-file";
import { childOf, withCasts } from "../../syntax/tree";
import type { Rule } from "../rule";

/** For a child whose code cannot be seen. */
const RENDER_PROP = /^(?:children|render(?:[A-Z]\w*)?|component|\w+Component)$/;

export const handlerInRender: Rule = {
  name: "handler-in-render",
  meaning: "A handler is called in a render, where it still runs the function of the render before.",
  remedy: "Use `memo.key(fn, deps)` for a function that a render calls.",

  find: ({ calls }, { file, project }) =>
    calls.flatMap((call) => {
      const use = call.form === "handler" ? firstUseInRender(call.path, project) : undefined;
      if (!use) return [];
      const place = `${quote(fileOf(use).textOf(use))} ${placeOf(use, file)}`;
      return {
        site: call,
        at: call.keyCode,
        message: `${place} calls this handler in a render, where it still runs the function of the render before.`,
      };
    }),
};

function firstUseInRender(handler: NodePath, project: Project): NodePath | undefined {
  let found: NodePath | undefined;
  traceForward([holderAt(handler)], { project, entersPackages: false }, (use) => {
    found ??= use.part.length === 0 ? callerInRender(use) : undefined;
    return found ? [] : undefined;
  });
  return found;
}

function callerInRender(use: Use): NodePath | undefined {
  if (use.kind === "prop") {
    const isUnseen = !use.child.code && use.child.kind !== "host";
    const isRenderProp = use.within.length === 1 && RENDER_PROP.test(use.within[0] ?? "");
    return isUnseen && isRenderProp ? childOf(use.element, "name") : undefined;
  }
  if (use.within.length > 0) return undefined;
  if (use.kind === "tag") return childOf(use.element, "name");
  const isCalled = use.kind === "call" || (use.kind === "argument" && isCalledAtOnce(use.at));
  return isCalled && runsInRender(use.call) ? use.call : undefined;
}

/** The callback of `items.map(…)`, or a factory. */
function isCalledAtOnce({ key, listKey, parent, parentPath }: NodePath): boolean {
  if (listKey !== "arguments" || key !== 0) return false;
  const isFactory = inlineFormOf(parent) === "lazy" || reactCallName(parentPath as NodePath) === "useMemo";
  return isFactory || isIteratorCall(parent);
}

function runsInRender(code: NodePath, seen = new Set<NodePath>()): boolean {
  const component = componentAround(code);
  if (!component || seen.has(code)) return false;
  seen.add(code);
  const isCalledInRender = (use: NodePath): boolean =>
    (isCallee(use) || isCalledAtOnce(use)) && runsInRender(use, seen);
  const deferring = repeatersAround(code, component).find(
    (repeater) => !isList(repeater) && !isInvokedOnTheSpot(repeater) && !isCalledAtOnce(withCasts(repeater)),
  );
  return !deferring || usesOfHelper(deferring).some(isCalledInRender);
}
