import type { NodePath } from "@babel/traverse";
import type { Surroundings } from "../../plan/plan";
import { quote } from "../../plan/refusal";
import { startOf } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import { effectReachedBy } from "../../analysis/children/effect-reach";

/**
 * A sentence to add to a message if a repair that makes the calls' value change more often could start a loop: an effect
 * runs, sets some state, and the new render changes the value again. The empty text if the value reaches no effect.
 */
export function loopWarningFor(calls: { path: NodePath }[], { file, project }: Surroundings): string {
  const reach = calls.map(({ path }) => effectReachedBy(path, project)).find(Boolean);
  if (!reach) return "";
  const other = fileOf(reach.at);
  const fileName = other.path === file.path ? "" : ` of ${other.path.split(/[\\/]/).at(-1)}`;
  const place = `${quote(other.textOf(reach.at))} on line ${other.lineOf(startOf(reach.at))}${fileName}`;
  return reach.isEffect
    ? ` The value reaches ${place}, so a repair could start a loop.`
    : ` The value may reach an effect through ${place}, so a repair could start a loop.`;
}
