import type { NodePath } from "@babel/traverse";
import { repeatersAround, usesOfHelper } from "../analysis/control-flow/repetition";
import { withCasts } from "../syntax/tree";
import type { CallGroup, CheckedCall } from "./call-groups";

/** The lazy call whose factory holds this code, or holds the name of a helper that does. */
export function factoryAround(
  path: NodePath,
  group: CallGroup,
  seen = new Set<NodePath>(),
): CheckedCall | undefined {
  const { calls, component } = group;
  if (!component || seen.has(path)) return undefined;
  seen.add(path);
  const repeaters = repeatersAround(path, component);
  const holders = [path, ...repeaters].map((one) => withCasts(one).node);
  return (
    calls.find(({ form, fn }) => form === "lazy" && fn && holders.includes(fn.node)) ??
    repeaters
      .flatMap(usesOfHelper)
      .map((use) => factoryAround(use, group, seen))
      .find(Boolean)
  );
}
