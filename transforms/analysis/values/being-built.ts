import type { NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { isOfKind } from "../../syntax/collections";
import { hasCall, mayStartWith, type Value, valueAt } from "./paths";
import { type Source, Trace } from "./sources";
import { callersOf, givenBy, hasOnlySeenCallers } from "./suppliers";
import { writesTo } from "./writes";

/**
 * Whether every way back from an object leads to a literal in a function, and none through state, a store or a module's
 * variable. A write to it is then found from that literal, and need not count by its name. It is one of the wider grants.
 */
export const isBeingBuilt = cached((object: NodePath, project: Project): boolean => {
  if (!project.widerGrants) return false;
  let mayBeKept = false;
  const question = { key: "" };
  const trace: Trace<typeof question> = new Trace(project, (source) => {
    if (source.kind === "variable") {
      mayBeKept ||= source.binding.scope.path.isProgram() && !hasCall(source.below);
      for (const item of itemsPutInto(source)) trace.add(item, question);
    } else if (source.kind === "parameter") {
      if (!source.hasOtherCallers) return undefined;
      const callers = callersOf(source.at, project, "package");
      mayBeKept ||= callers.length === 0 || !hasOnlySeenCallers(source.at, project);
      return givenBy(callers, source);
    } else mayBeKept ||= !isOfKind(source, "new", "alias", "primitive");
    return undefined;
  });
  trace.add(valueAt(object), question);
  trace.run(() => mayBeKept);
  return !mayBeKept;
});

/** After `list.push(todo)`, a path into `list` may lead into `todo`. */
const itemsPutInto = ({ binding, below }: Source & { kind: "variable" }): Value[] =>
  writesTo(binding)
    .filter(({ object }) => object.length < below.length && mayStartWith(below, object))
    .flatMap(({ object, stores }) =>
      stores.map((stored) => valueAt(stored.at, ...stored.below, ...below.slice(object.length + 1))),
    );
