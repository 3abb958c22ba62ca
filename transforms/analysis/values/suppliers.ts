// Where the walk backward ends, at a parameter, a state or a context, the walk forward finds who fills it.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { isOfKind } from "../../syntax/collections";
import { isCall, lastNameOf } from "../../syntax/nodes";
import { childOf, childrenOf, findPaths } from "../../syntax/tree";
import { isKnownTo } from "../libraries/lookup";
import { type Component, componentAround } from "../react/components";
import { callerAt, type Caller } from "./callers";
import { membersOfThis } from "./entries";
import { isName, resultOfCalling, type Value, valueAt } from "./paths";
import { type KnownCall, signatureOf } from "./signatures";
import { type Source, sourcesOf, traceBack } from "./sources";
import { type Holder, holderAt, traceForward, type Use } from "./uses";

/** Whether other modules are searched. That parses each one that uses the export. */
export type Extent = "module" | "package";

function usesOf(start: Holder, project: Project, extent: Extent): Use[] {
  const uses: Use[] = [];
  traceForward([start], { project, entersPackages: false }, (use) => {
    uses.push(use);
    if (extent === "module") return use.kind === "export" ? [] : undefined;
    return project.widerGrants ? throughContext(use, project) : undefined;
  });
  return uses;
}

const findCallers = (extent: Extent): ((fn: NodePath, project: Project) => Caller[]) =>
  cached((fn: NodePath, project: Project): Caller[] =>
    usesOf(holderAt(fn), project, extent).flatMap((use) => {
      if (use.within.length > 0 || use.part.length > 0) return [];
      if (use.kind === "tag") return callerAt(use.element);
      const isRun =
        use.kind === "call" ||
        (use.kind === "argument" && signatureOf(use.call)?.callback?.node === use.at.node);
      return isRun ? callerAt(use.call) : [];
    }),
  );

const CALLERS = { module: findCallers("module"), package: findCallers("package") };

/** The calls and elements that are seen to run a function or class. */
export const callersOf = (fn: NodePath, project: Project, extent: Extent): Caller[] =>
  CALLERS[extent](fn, project);

/** Whether `callersOf` finds all that runs a function, because it is never handed to code that is not read. */
export const hasOnlySeenCallers = cached((fn: NodePath, project: Project): boolean =>
  usesOf(holderAt(fn), project, "package").every((use) =>
    use.kind === "argument"
      ? signatureOf(use.call)?.callback?.node === use.at.node
      : isOfKind(use, "call", "export"),
  ),
);

/** What these callers give for a parameter, with the rest of its path. */
export const givenBy = (callers: Caller[], { index, below }: Source & { kind: "parameter" }): Value[] =>
  callers.flatMap(({ gives }) => gives(index).map((given) => valueAt(given.at, ...given.below, ...below)));

export interface Setters {
  /** What a state starts with and is set to. */
  values: Value[];
  /** The updaters and reducers, which get the old state. */
  updaters: NodePath[];
  /** The expressions that have the state: the call of the hook, or each `this.state`. */
  holders: NodePath[];
  /** A use that gives the setter to code that is not read, as `ref={setNode}` does. */
  other: NodePath | undefined;
}

/** For the call of a hook that holds state, or for a class. */
export const settersOf = cached((holder: NodePath, project: Project): Setters => {
  const hook = signatureOf(holder);
  const uses = hook?.name === "react:useState" ? usesOf(holderAt(holder), project, "module") : [];
  const ofSetter = uses.filter(({ part }) => part.join() === "1");
  const given = [
    ...(hook ? givenToHook(hook) : givenToClass(holder)),
    ...ofSetter.flatMap((use) =>
      use.kind === "call" && use.within.length === 0 ? childrenOf(use.call, "arguments").slice(0, 1) : [],
    ),
  ];
  const functions = given.map((at) =>
    sourcesOf(valueAt(at), project).filter(({ kind }) => kind === "function"),
  );
  return {
    values: given.map((at, index) => (functions[index]?.length ? resultOfCalling(at) : valueAt(at))),
    updaters: functions.flat().map(({ at }) => at),
    holders: hook ? [holder] : membersOfThis(holder, "state"),
    other: ofSetter.find(
      (use) => use.kind === "prop" && !use.child.code && GETS_INSTANCE.test(use.within.join()),
    )?.at,
  };
});

const GETS_INSTANCE = /^ref$|Ref$|^on(?:Init|Load|Mount|Ready|Create)/;

const givenToHook = ({ name, subject, others }: KnownCall): NodePath[] =>
  subject && name !== "react:useSyncExternalStore" ? [subject, ...others] : others;

function givenToClass(owner: NodePath): NodePath[] {
  const givesState = (_node: t.Node, parent: t.Node, key: string): boolean =>
    (key === "arguments" && isCall(parent) && lastNameOf(parent.callee) === "setState") ||
    (key === "right" && parent.type === "AssignmentExpression" && lastNameOf(parent.left) === "state") ||
    (key === "value" && parent.type === "ClassProperty" && lastNameOf(parent.key) === "state");
  return findPaths(owner, givesState).filter(({ key }) => key !== 1);
}

/** All that the package does with a context. */
export interface ContextUses {
  /** The call of `createContext`. */
  creation: NodePath;
  /** The default, and the `value` of each provider. */
  values: Value[];
  /** The calls of `useContext`. */
  reads: NodePath[];
  /** A use that may read it in another way. */
  other: NodePath | undefined;
}

/** Undefined for a context of a package, or one that cannot be followed. */
export function contextBehind({ at, below }: Value, project: Project): ContextUses | undefined {
  const [source, other] = sourcesOf({ at, below }, project);
  const isContext = source?.kind === "new" && source.call?.name === "react:createContext" && !other;
  return isContext ? findContextUses(source.at, project) : undefined;
}

const findContextUses = cached((creation: NodePath, project: Project): ContextUses => {
  const found: ContextUses = {
    creation,
    values: childrenOf(creation, "arguments").map((at) => valueAt(at)),
    reads: [],
    other: undefined,
  };
  for (const use of usesOf(holderAt(creation), project, "package").filter(
    ({ within }) => within.length === 0,
  )) {
    if (use.kind === "tag" && use.part[0] !== "Consumer") found.values.push(valueAt(use.element, "value"));
    else if (use.kind === "argument" && signatureOf(use.call)?.returns === "context") {
      found.reads.push(use.call);
    } else if (
      isOfKind(use, "tag", "stored", "lost") ||
      (use.kind === "argument" && use.receivers.length === 0)
    ) {
      found.other ??= use.at;
    }
  }
  return found;
});

/** Where the walk forward goes on from a provider's `value`. Undefined for any other use. */
export function throughContext(use: Use, project: Project): Holder[] | undefined {
  if (use.kind !== "prop" || use.child.kind !== "provider" || use.within[0] !== "value") return undefined;
  const { reads = [] } = contextBehind(valueAt(childOf(use.element, "name")), project) ?? {};
  return reads.map((at) => ({ at, within: use.within.slice(1), part: use.part, via: use.via }));
}

/** Like `throughContext`, and also into a callback that has come in a prop or a context. */
export function throughSuppliers(use: Use, next: () => Holder[], project: Project): Holder[] | undefined {
  if (use.kind !== "argument" || !use.hasOtherCallee) return throughContext(use, project);
  const parameters = functionsBehind(childOf(use.call, "callee"), project).flatMap((fn) =>
    fn.isFunction()
      ? childrenOf(fn, "params").filter((one) => one.key === use.at.key && !one.isRestElement())
      : [],
  );
  return [...next(), ...parameters.map((at) => ({ ...use, at, via: use.via ?? use.at }))];
}

/** What a callee or a tag comes past, also on its way through props and contexts. */
export const sourcesBehind = cached((code: NodePath, project: Project): Source[] => {
  const sources: Source[] = [];
  traceBack(valueAt(code), project, (source) => {
    sources.push(source);
    const supplied = suppliersOf(source, project);
    return supplied?.map((one) => valueAt(one.at, ...one.below, ...source.below)) ?? wrappedIn(source);
  });
  return sources;
});

/** The project's functions and classes among them. */
export const functionsBehind = (code: NodePath, project: Project): NodePath[] =>
  sourcesBehind(code, project).flatMap(({ kind, at }) => (kind === "function" ? at : []));

/** What the callers give for a function in a prop, or the providers for one in a context. */
function suppliersOf(source: Source, project: Project): Value[] | undefined {
  if (source.below.length > 1) return undefined;
  if (source.kind === "parameter" && source.hasOtherCallers) {
    return callersOf(source.at, project, "package").flatMap((caller) => caller.gives(source.index));
  }
  const subject = source.kind === "context" ? source.call?.subject : undefined;
  return subject && contextBehind(valueAt(subject), project)?.values;
}

/** The `Row` of `memo(Row)`. */
function wrappedIn(source: Source): Value[] | undefined {
  const call = source.below.at(-1);
  if (source.kind !== "package" || call === undefined || isName(call)) return undefined;
  const isWrapper = isKnownTo("memoizes", source.origin) || isKnownTo("passesProps", source.origin);
  return isWrapper ? callerAt(call).gives(0) : undefined;
}

/** The components that read a provider's context, by themselves or through hooks. */
export function consumersOf(
  provider: NodePath,
  project: Project,
): { components: Component[]; other: NodePath | undefined } | undefined {
  const context = contextBehind(valueAt(childOf(provider, "name")), project);
  if (!context) return undefined;
  const reads = new Set(context.reads);
  const components = new Set<Component>();
  let { other } = context;
  for (const read of reads) {
    const reader = componentAround(read);
    if (!reader) other ??= read;
    else if (!reader.isHook) components.add(reader);
    else for (const { at } of callersOf(reader.path, project, "package")) reads.add(at);
  }
  return { components: [...components], other };
}
