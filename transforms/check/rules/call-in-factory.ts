import type { NodePath } from "@babel/traverse";
import { isIgnored } from "../../analysis/comments";
import { componentAround } from "../../analysis/react/components";
import { quote } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import { type Call, calleeOf, isHookCall } from "../../syntax/nodes";
import { findPaths, withoutCasts } from "../../syntax/tree";
import { factoryAround } from "../factories";
import { quoteKey } from "../keys/new-key";
import type { Rule } from "../rule";

export const callInFactory: Rule = {
  name: "call-in-factory",
  meaning: "A hook or an inline call stands in the factory of a lazy call, which not every render runs.",
  remedy: "Make the call above the lazy call, and list its result in the deps.",

  find(group, { file }) {
    const { calls, component } = group;
    if (!component || !calls.some(({ form }) => form === "lazy")) return [];
    // A factory that calls a hook passes for a component itself, but one that it returns is another matter.
    const isOwn = (owner: NodePath | undefined): boolean =>
      owner === component.path || calls.some(({ fn }) => fn && withoutCasts(fn).node === owner?.node);
    const hooks = findPaths<Call>(component.path, isHookCall).filter(
      (hook) => isOwn(componentAround(hook)?.path) && !isIgnored(file, hook),
    );
    const paths: NodePath<Call>[] = unique([...calls.map(({ path }) => path), ...hooks]);
    return paths.flatMap((path) => {
      const lazy = factoryAround(path, group);
      if (!lazy) return [];
      const callee = calleeOf(path);
      return {
        site: calls.find((call) => call.path === path) ?? { path },
        at: callee,
        message: `${quote(file.textOf(callee))} is called in the factory of ${quoteKey(lazy)}, which runs only when its deps change.`,
      };
    });
  },
};
