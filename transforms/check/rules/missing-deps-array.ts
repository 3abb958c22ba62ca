import type { NodePath } from "@babel/traverse";
import { runsOncePerRender } from "../../analysis/control-flow/repetition";
import { inferDependencies } from "../../analysis/deps/infer-deps";
import { liveReadsOf } from "../../analysis/stability/live-reads";
import { asAccess, eagerReadsIn } from "../../analysis/deps/reads";
import { WrittenDeps } from "../../analysis/deps/written-deps";
import type { Component } from "../../analysis/react/components";
import { impuritiesIn } from "../../analysis/values/effects";
import { trackingOf } from "../../analysis/stability/trust";
import { isVolatile } from "../../analysis/stability/volatility";
import type { Context } from "../../plan/plan";
import { insert } from "../../plan/text-edit";
import { argumentsOf } from "../../syntax/nodes";
import { endInList } from "../../syntax/parentheses";
import { endOf, startOf } from "../../syntax/range";
import { type CheckedCall, evaluatedBy } from "../call-groups";
import { judgeAddition } from "../deps/add-deps";
import { isNoArray } from "../deps/is-no-array";
import { missingReadsOf } from "../deps/missing-reads";
import { loopWarningFor } from "../loops/loop-warning";
import type { Problem, Rule } from "../rule";

const NO_DEPS = "The call has no deps, so it throws.";

export const missingDepsArray: Rule = {
  name: "missing-deps-array",
  meaning: "The deps are missing or are not an array, so the call throws.",
  remedy: "Pass an array of deps as the second argument.",

  find: ({ calls, component }, context) =>
    calls.flatMap((call) => {
      const { path, form, content: value, deps } = call;
      if (!component || form === "handler" || value?.isSpreadElement()) return [];
      if (!value) return { site: call, at: path, message: NO_DEPS };
      if (!deps) return withoutDeps(call, value, component, context);
      const hasExtraArguments = path.node.arguments.length > (form === "lazy" ? 3 : 2);
      return isNoArray(deps, value, hasExtraArguments) ? withBareDeps(call, value, component, context) : [];
    }),
};

function withoutDeps(call: CheckedCall, value: NodePath, component: Component, context: Context): Problem {
  const { path } = call;
  const evaluated = evaluatedBy(call) ?? value;
  const isTracked =
    impuritiesIn(evaluated).length === 0 &&
    eagerReadsIn(evaluated).every(
      (read) =>
        !isVolatile(read, component) && trackingOf(read, evaluated, component, context).kind !== "untracked",
    );
  // What a factory does that is declared elsewhere is not seen here.
  const isSeen = call.form === "value" || evaluated !== value;
  const canInfer = isSeen && isTracked && (call.isComputed || runsOncePerRender(path, component));
  const addition = canInfer
    ? judgeAddition(inferDependencies(value, value, component, context), call, component, context)
    : undefined;
  const array = `[${addition?.texts.join(", ")}]`;
  return {
    site: call,
    at: path,
    message: NO_DEPS + (addition?.warning ?? ""),
    repair: addition && {
      title: `Add the deps \`${array}\``,
      isSafe: !addition.warning,
      edits: [insert(endInList(context.file.text, value, path), `, ${array}`)],
    },
  };
}

/** `memo.save(() => save(id), save, id)` */
function withBareDeps(call: CheckedCall, value: NodePath, component: Component, context: Context): Problem {
  const given = argumentsOf(call.path).slice(1);
  const [first, last] = [given[0] as NodePath, given.at(-1) as NodePath];
  const at = { start: startOf(first), end: endOf(last) };
  const message = "The deps are not an array.";
  const lacksOnlyBrackets = given.every((one) => asAccess(one)?.binding && !one.node.extra?.parenthesized);
  // The last of several may be meant as the id.
  if (!lacksOnlyBrackets || call.id) return { site: call, at, message };

  const warning = loopWarningFor([call], context);
  const written = new WrittenDeps(given, component);
  // A repair that leaves deps out would only trade this finding for another.
  const left = [
    ...missingReadsOf(value, written, component),
    ...liveReadsOf(value, written, component, context),
  ];
  const edits = [insert(at.start, "["), insert(at.end, "]")];
  return {
    site: call,
    at,
    message: message + warning,
    repair: { title: "Put the deps in an array", isSafe: left.length === 0 && !warning, edits },
  };
}
