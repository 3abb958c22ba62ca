import type { NodePath } from "@babel/traverse";
import type { Reach } from "../analysis/children/follow-child";
import { describeObstacle, obstacleInCode } from "../analysis/proof/self-contained";
import { entriesOf, hasEntries } from "../analysis/values/entries";
import { type Refusal, refuse } from "../plan/refusal";
import { isHandlerName, isStyleName } from "../syntax/nodes";
import { fileOf } from "../syntax/source-file";
import { outcomesOf, resultsOf } from "../syntax/tree";
import { isRenderProp, type PropSite } from "./find-sites";

/** A handler reads things when it is called. The result of another function may be remembered for as long as the function is. */
export function refuseIfRenderedStale(site: PropSite, { project }: Reach): Refusal | undefined {
  const { prop, value, isFunction, variable } = site;
  // In a context value or an options object, a function that calls another is most likely an action.
  const isStrict = (isFunction || isStyleName(prop)) && !isRenderProp(site);
  for (const code of variable ? [] : computationsIn(value, prop)) {
    const obstacle = obstacleInCode(code, project, { isStrict, getsData: true });
    if (obstacle) return refuse("untracked-value", `${describeObstacle(obstacle, fileOf(value))}.`);
  }
  return undefined;
}

/** The functions in a literal that are there for their results. */
function computationsIn(value: NodePath, name: string): NodePath[] {
  return (isHandlerName(name) ? [] : outcomesOf(value)).flatMap((part) => {
    if (part.isFunction()) return part.node.async || resultsOf(part).length === 0 ? [] : part;
    return hasEntries(part)
      ? entriesOf(part).flatMap((entry) => computationsIn(entry.value, entry.name ?? name))
      : [];
  });
}
