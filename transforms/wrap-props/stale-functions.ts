import type { NodePath } from "@babel/traverse";
import type { Reach } from "../analysis/children/follow-child";
import { mayRunInRender } from "../analysis/children/render-time";
import { contentsOf } from "../analysis/deps/contents";
import { type Read, readsIn } from "../analysis/deps/reads";
import { isLocalTo } from "../analysis/deps/variables";
import type { Component } from "../analysis/react/components";
import { isPureCall } from "../analysis/stability/purity";
import { firstUnseenReadIn } from "../analysis/stability/unseen-reads";
import { isVolatile } from "../analysis/stability/volatility";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { type Call, isHandlerName, isStyleName } from "../syntax/nodes";
import { contains } from "../syntax/range";
import { fileOf } from "../syntax/source-file";
import { withCasts } from "../syntax/tree";
import { isRenderProp, type PropSite } from "./find-sites";

/** A handler reads things when it is called. The result of another function may be remembered for as long as the function is. */
export function refuseIfRenderedStale(site: PropSite, component: Component, run: Reach): Refusal | undefined {
  const { prop, value, isFunction, variable } = site;
  if (variable || isHandlerName(prop)) return undefined;
  // In a context value or an options object, a function that calls another is most likely an action.
  const isComputation = (isFunction || isStyleName(prop)) && !isRenderProp(site);
  const isOutside = (read: Read): boolean =>
    read.use === "call"
      ? isComputation &&
        !!read.binding &&
        !isLocalTo(read.binding, component) &&
        !isPureCall(withCasts(read.end).parentPath as NodePath<Call>)
      : read.use === "value" && isVolatile(read, component);
  const [read] = contentsOf(value, prop, run.project)
    .filter(({ part, key = "" }) => contains(value, part) && part.isFunction() && !isHandlerName(key))
    .flatMap(
      ({ part }) =>
        firstUnseenReadIn(part, { reach: run, isObserver: false, trusts: "unknown" }) ??
        readsIn(part).filter((one) => mayRunInRender(one.end, part) && isOutside(one)),
    );
  return (
    read &&
    refuse("untracked-value", `${quote(fileOf(read.end).textOf(read.end))} can change without React knowing.`)
  );
}
