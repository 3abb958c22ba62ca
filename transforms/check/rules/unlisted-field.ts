import { keepConditions } from "../../analysis/deps/keep-conditions";
import { describeLiveReads, liveReadsOf } from "../../analysis/stability/live-reads";
import { asDepsArray } from "../../analysis/deps/missing-deps";
import { evaluatedBy } from "../call-groups";
import { appending, judgeAddition } from "../deps/add-deps";
import { callsWithDeps } from "../deps/call-deps";
import { missingReadsOf } from "../deps/missing-reads";
import type { Rule } from "../rule";

export const unlistedField: Rule = {
  name: "unlisted-field",
  meaning:
    "The value reads a field of an object that may change in place, and the deps do not list that field.",
  remedy: "List the fields that the value reads, not only their object.",

  find: (group, context) =>
    callsWithDeps(group, context.file).flatMap(({ call, value: content, deps, written, component }) => {
      const value = evaluatedBy(call) ?? content;
      const missing = new Set(missingReadsOf(value, written, component).map(({ read }) => read));
      const live = liveReadsOf(value, written, component, context).filter(({ read }) => !missing.has(read));
      if (live.length === 0) return [];

      const placing = { value, place: value, component, madeOptional: [] };
      const wanted = live.flatMap(({ read, field }) =>
        field ? keepConditions(read, field, placing, context) : [],
      );
      const addition =
        wanted.length === live.length && asDepsArray(deps)
          ? judgeAddition(wanted, call, component, context)
          : undefined;
      return {
        site: call,
        at: deps,
        message: describeLiveReads(live) + (addition?.warning ?? ""),
        repair: addition && appending(addition),
      };
    }),
};
