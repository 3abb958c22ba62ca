// Whether a value can be built in the factory of `memo.key.lazy(…)`, which does not run on every render.
import type { NodePath } from "@babel/traverse";
import { guardsOf } from "../analysis/control-flow/guards";
import { readsIn } from "../analysis/deps/reads";
import type { Component } from "../analysis/react/components";
import { refuseIfRuntimeIsOld } from "../analysis/react/stale-runtime";
import { narrowsAny } from "../analysis/types/narrowing";
import type { Context } from "../plan/plan";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { looksLikeInlineCall } from "../syntax/nodes";
import { fileOf } from "../syntax/source-file";
import { findPaths } from "../syntax/tree";

/** `parts` are the value and the locals that it is built from. */
export function refuseFactory(parts: NodePath[], context: Context): Refusal | undefined {
  const [call] = parts.flatMap((part) => findPaths(part, looksLikeInlineCall));
  return call
    ? refuse("unsupported-call", `${quote(fileOf(call).textOf(call))} cannot run inside a factory.`)
    : refuseIfRuntimeIsOld(context);
}

/** Inside a function, TypeScript forgets what a test has shown about a field or a `let`. */
export function mayLoseNarrowing(value: NodePath, component: Component): boolean {
  const reads = readsIn(value).filter(
    ({ binding, properties }) => properties.length > 0 || !binding?.constant,
  );
  return (
    reads.some(({ binding }) => binding?.constant === false) ||
    guardsOf(value, component.path).some((guard) => narrowsAny(guard, reads))
  );
}
