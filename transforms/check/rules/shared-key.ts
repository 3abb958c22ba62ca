import type { NodePath } from "@babel/traverse";
import { expressionsOf, type Guard, guardsOf } from "../../analysis/control-flow/guards";
import { fingerprintOf } from "../../analysis/deps/fingerprint";
import { conditionOf } from "../../analysis/deps/missing-deps";
import { readsIn } from "../../analysis/deps/reads";
import { isReactive } from "../../analysis/deps/variables";
import { WrittenDeps } from "../../analysis/deps/written-deps";
import type { Component } from "../../analysis/react/components";
import type { Context } from "../../plan/plan";
import { cached } from "../../syntax/cache";
import { startOf } from "../../syntax/range";
import { type CheckedCall, evaluatedBy } from "../call-groups";
import { dependenciesOf } from "../deps/call-deps";
import { missingReadsOf } from "../deps/missing-reads";
import { reusedKeys } from "../keys/key-identity";
import { quoteKey, renameKey } from "../keys/new-key";
import { canBothRun } from "../keys/same-render";
import { loopWarningFor } from "../loops/loop-warning";
import type { Rule } from "../rule";

export const sharedKey: Rule = {
  name: "shared-key",
  meaning: "Two branches use one key for different values, so one branch can be served the other's.",
  remedy: "Give each value a key of its own.",

  find(group, context) {
    const { calls, component } = group;
    if (!component) return [];
    const isConfused = (first: CheckedCall, second: CheckedCall): boolean =>
      !canBothRun(first.path, second.path, component) &&
      (mayBeConfused(first, second, component) || mayCallOtherBranch(first, second, context));
    return reusedKeys(calls, isConfused).map(({ call, earlier }) => {
      // With a key of its own, the value changes whenever the branch does.
      const warning = loopWarningFor([call, earlier], context);
      const line = context.file.lineOf(startOf(earlier.path));
      const fault =
        call.form === "handler"
          ? "React Compiler skips a call whose inputs are the same, and the handler then calls the other function."
          : "When the branch changes and the deps are equal, the old value stays.";
      return {
        site: call,
        earlier,
        at: call.keyCode,
        message: `${quoteKey(call)} stands for another value on line ${line}. ${fault}${warning}`,
        repair: renameKey(call, group, !warning),
      };
    });
  },
};

/** Without the compiler, each render tells the handler its function anew. */
function mayCallOtherBranch(first: CheckedCall, second: CheckedCall, { file, project }: Context): boolean {
  const [one, other] = [first, second].map(({ form, fn }) => form === "handler" && fn && fingerprintOf(fn));
  return !!one && !!other && one !== other && project.reactCompilerUseFor(file.path) === "compiler";
}

function mayBeConfused(first: CheckedCall, second: CheckedCall, component: Component): boolean {
  const [one, other] = [evaluatedBy(first), evaluatedBy(second)];
  const [a, b] = [dependenciesOf(first), dependenciesOf(second)];
  if (!one || !other || !a || !b || a.length !== b.length) return false;
  if (inTermsOf(a, one) === inTermsOf(b, other)) return false;

  const pairs = a.map((dependency, index) => [dependency, b[index] as NodePath] as const);
  const isSame = ([left, right]: (typeof pairs)[number]): boolean =>
    fingerprintOf(left) === fingerprintOf(right);
  const isConstant = (code: NodePath): boolean =>
    readsIn(code).every(({ binding }) => !isReactive(binding, component));
  if (pairs.some((pair) => pair.every(isConstant) && !isSame(pair))) return false;

  const common = new WrittenDeps(
    pairs.filter(isSame).map(([left]) => left),
    component,
  );
  const isFollowed = (guard: Guard): boolean =>
    guard.kind !== "opaque" &&
    expressionsOf(guard).every((test) => missingReadsOf(test, common, component).length === 0);
  return !partingGuards(first, second, component).some(isFollowed);
}

/** Equal for `() => save(id)` on `[save, id]` and `() => remove(id)` on `[remove, id]`, which equal deps make one value. */
function inTermsOf(deps: NodePath[], value: NodePath): string {
  const listed = deps.map((dependency) => fingerprintOf(dependency));
  const types = new Set(deps.map(({ type }) => type));
  return fingerprintOf(value, (part) => {
    const index = types.has(part.type) ? listed.indexOf(fingerprintOf(part)) : -1;
    return index === -1 ? undefined : `dependency ${index}`;
  });
}

const guardsAt = cached(({ path }: CheckedCall, component: Component): Guard[] =>
  guardsOf(path, component.path),
);

/** The conditions of either call that the other does not stand under, and that read what the other's read. */
function partingGuards(first: CheckedCall, second: CheckedCall, component: Component): Guard[] {
  const [a, b] = [guardsAt(first, component), guardsAt(second, component)];
  const only = (own: Guard[], other: Guard[]): Guard[] =>
    own.filter((guard) => !other.some((one) => conditionOf(one) === conditionOf(guard)));
  const variablesOf = (guard: Guard): unknown[] => readsIn(guard.at).map(({ binding }) => binding);
  const [onlyA, onlyB] = [only(a, b), only(b, a)];
  return onlyA.filter(
    (guard) =>
      onlyB.length === 0 ||
      onlyB.some((other) => variablesOf(other).some((one) => variablesOf(guard).includes(one))),
  );
}
