import type { Surroundings } from "../../plan/plan";
import { type Refusal, refuse } from "../../plan/refusal";
import { startOf } from "../../syntax/range";
import { directiveGoverning } from "../comments";
import { refuseIfNotReact } from "../libraries/other-renderers";
import type { Component } from "./components";
import { refuseIfCalledDirectly } from "./direct-calls";

const RULES_ABOUT_THE_HEAD = /display-name|no-multi-comp|prop-types|export|explicit-|no-unused-vars/;

/** Why a component cannot be given the hook call. */
export function refuseHookIn(component: Component, context: Surroundings): Refusal | undefined {
  const { file } = context;
  const { node } = component.path;
  const sharesLineWithHead =
    node.body.type !== "BlockStatement" && file.lineOf(startOf(node.body)) === file.lineOf(startOf(node));
  const directive = sharesLineWithHead ? directiveGoverning(file, startOf(node)) : undefined;
  if (directive && !RULES_ABOUT_THE_HEAD.test(directive.value)) {
    return refuse(
      "directive-comment",
      "Making the arrow's body a block would take it off the line that a directive points at.",
    );
  }
  return refuseIfNotReact(component, context) ?? refuseIfCalledDirectly(component, context.project);
}
