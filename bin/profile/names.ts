// What the user calls the things that a profile has numbers for.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { displayPath } from "../../project/paths";
import type { Row, Trigger } from "../../record/format";
import { hooksBehind } from "../../transforms/optimize/hook-behind";
import type { Recorded } from "../../transforms/optimize/locate";
import type { Project } from "../../transforms/plan/project";
import { unique } from "../../transforms/syntax/collections";
import { type Call, lastNameOf } from "../../transforms/syntax/nodes";
import { startOf } from "../../transforms/syntax/range";
import { fileOf } from "../../transforms/syntax/source-file";
import { findPaths, withCasts } from "../../transforms/syntax/tree";

/** A component, with its place if it is in the source. */
export interface Named {
  name: string;
  path?: string;
  line?: number;
}

export interface NamedRow {
  component: Named;
  owner: Named | null;
}

/** A state, a store or a context. */
export interface NamedSource {
  kind: Trigger["kind"];
  /** Its variable, or the package's hook that holds it. */
  name?: string;
  /** Without a name: which of the component's states or stores it is, from 1. */
  position?: number;
  /** Of a context: the component that provides it. */
  provider?: Named;
}

const MAX_CANDIDATES = 3;
const MAX_OWNERS = 30;

export function nameOf(index: number, { profile, located }: Recorded): Named {
  const declared = located[index];
  const recordedName = profile.components[index]?.name || "(anonymous)";
  if (!declared) return { name: recordedName };
  const file = fileOf(declared.code);
  return {
    name: declared.name === "default" ? recordedName : declared.name,
    path: displayPath(file.path),
    line: file.lineOf(startOf(declared.code)),
  };
}

export const nameRow = ({ component, owner }: Row, recorded: Recorded): NamedRow => ({
  component: nameOf(component, recorded),
  owner: owner === null ? null : nameOf(owner, recorded),
});

/** Gives a function from a component to the nearest one of the project's that renders it, by the costliest way. */
export function userFinder(recorded: Recorded): (component: number | null) => Named | undefined {
  const byTime = recorded.profile.rows.toSorted((a, b) => a.time - b.time);
  const owners = new Map(
    byTime.filter((row) => row.owner !== row.component).map((row) => [row.component, row.owner]),
  );
  return (component) => {
    for (
      let at = component, steps = 0;
      at !== null && steps < MAX_OWNERS;
      at = owners.get(at) ?? null, steps++
    ) {
      if (recorded.located[at]) return nameOf(at, recorded);
    }
    return undefined;
  };
}

export function nameSource(
  trigger: Trigger,
  component: number,
  recorded: Recorded,
  project: Project,
): NamedSource {
  const { kind, source, hooks } = trigger;
  if (kind === "context") return nameContext(source, recorded);
  const calls = hooksBehind(trigger, component, recorded, project);
  const names = unique(calls.map((call) => variableOf(call) ?? `${lastNameOf(call.node.callee)}()`));
  if (names.length > 0 && names.length <= MAX_CANDIDATES) return { kind, name: names.join(" or ") };
  return hooks > 1 ? { kind, position: (source ?? 0) + 1 } : { kind };
}

/** `source` is the row of its provider. */
export function nameContext(source: number | null, recorded: Recorded): NamedSource {
  const row = recorded.profile.rows[source ?? -1];
  if (!row) return { kind: "context" };
  const shown = recorded.profile.components[row.component]?.name.replace(/\.Provider$/, "");
  const code = recorded.located[row.owner ?? -1]?.code;
  return {
    kind: "context",
    name: shown === "Context" ? code && onlyContextIn(code) : shown,
    provider: row.owner === null ? undefined : nameOf(row.owner, recorded),
  };
}

/** The `open` of `const [open, setOpen] = useState()`, or the `user` of `const user = useSelector(…)`. */
function variableOf(call: NodePath<Call>): string | undefined {
  const { parent } = withCasts(call);
  if (parent.type !== "VariableDeclarator") return undefined;
  const target = parent.id.type === "ArrayPattern" ? parent.id.elements[0] : parent.id;
  return target?.type === "Identifier" ? target.name : undefined;
}

function onlyContextIn(code: NodePath): string | undefined {
  const tags = findPaths<t.JSXOpeningElement>(code, ({ type }) => type === "JSXOpeningElement");
  const names = tags
    .map(({ node }) => fileOf(code).textOf(node.name))
    .filter((tag) => /\.Provider$|Context$/.test(tag))
    .map((tag) => tag.replace(/\.Provider$/, ""));
  return unique(names).length === 1 ? names[0] : undefined;
}
