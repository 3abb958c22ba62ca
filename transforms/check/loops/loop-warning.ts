import type { NodePath } from "@babel/traverse";
import type { Surroundings } from "../../plan/plan";
import { quote } from "../../plan/refusal";
import { fileOf, placeOf } from "../../syntax/source-file";
import { effectReachedBy } from "../../analysis/values/effect-reach";
import { holderAt } from "../../analysis/values/uses";

/**
 * A sentence to add to a message if a repair that makes the calls' value change more often could start a loop: an effect
 * runs, sets some state, and the new render changes the value again. The empty text if the value reaches no effect.
 */
export function loopWarningFor(calls: { path: NodePath }[], { file, project }: Surroundings): string {
  const reach = calls.map(({ path }) => effectReachedBy([holderAt(path)], project)).find(Boolean);
  if (!reach) return "";
  const place = `${quote(fileOf(reach.at).textOf(reach.at))} ${placeOf(reach.at, file)}`;
  return reach.isEffect
    ? ` The value reaches ${place}, so a repair could start a loop.`
    : ` The value may reach an effect through ${place}, so a repair could start a loop.`;
}
