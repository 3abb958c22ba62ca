import { asDepsArray, propertiesToCover } from "../../analysis/deps/missing-deps";
import { pathName, type Read } from "../../analysis/deps/reads";
import type { Component } from "../../analysis/react/components";
import { quote } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import { appending, judgeAddition } from "../deps/add-deps";
import { callsWithDeps } from "../deps/call-deps";
import { dependenciesFor, missingReadsOf } from "../deps/missing-reads";
import type { Rule } from "../rule";

export const missingDependency: Rule = {
  name: "missing-dependency",
  meaning: "The deps leave out something that the value reads, so it can go stale.",
  remedy: "Add it to the deps.",

  find: (group, context) =>
    callsWithDeps(group, context.file).flatMap(({ call, value, deps, written, component }) => {
      const missing = missingReadsOf(value, written, component);
      if (missing.length === 0) return [];

      const names = unique(missing.map(({ read }) => quote(nameOf(read, component))));
      const wanted = asDepsArray(deps) ? dependenciesFor(missing, component, context) : [];
      const addition = wanted.length > 0 ? judgeAddition(wanted, call, component, context) : undefined;
      return {
        site: call,
        at: deps,
        message: `The deps leave out ${names.join(", ")}, so the value can go stale.${addition?.warning ?? ""}`,
        repair: addition && appending(addition),
      };
    }),
};

/** `box` for `box.current.focus()`, as `current` is never a dependency. */
function nameOf(read: Read, component: Component): string {
  const properties = propertiesToCover(read, component);
  return pathName(
    read.name,
    properties.includes("current") ? properties.slice(0, properties.indexOf("current")) : properties,
  );
}
