// Rule 4: a prop that is new on every render makes a memoized child render, and the child may depend on that.
import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { isHandlerName, isHookDeps } from "../../syntax/nodes";
import { fileOf } from "../../syntax/source-file";
import type { Child, Reach } from "../children/follow-child";
import { type InnerRead, innerReadsOf } from "../children/inner-reads";
import { type PassedProp, propsPassedBy } from "../children/passed-props";
import { flowOf, type Handover, type PropFlow, propNamesIn } from "../children/prop-flow";
import { mayRunInRender } from "../children/render-time";
import { contentsOf } from "../deps/contents";
import { isFreshObject } from "../deps/variables";
import { libraryAt, liveLibraryAround } from "../libraries/lookup";
import { pathOf } from "../modules/definitions";
import { isAtMost, natureOf } from "./nature";
import { changesUnseen, firstUnseenReadIn } from "./unseen-reads";

export interface Stabilising extends Reach {
  /** Whether this run may also memoize another value. */
  mayBeWrapped(value: NodePath): boolean;
}

type Element = NodePath<t.JSXOpeningElement>;

export function refuseIfChildFreezes(wrapped: Handover, run: Stabilising): Refusal | undefined {
  const flow = flowOf(wrapped, run);
  for (const { element, child } of flow.receivers) {
    const why =
      child.kind === "host"
        ? undefined
        : whyItFreezes(element, child, element === wrapped.element && isCompared(flow), run);
    if (why) return refuse("child-may-freeze", `${quote(fileOf(element).textOf(element.node.name))} ${why}`);
  }
  return undefined;
}

/** Whether something further down may skip work when the prop stays the same. */
function isCompared({ receivers, uses, isLost }: PropFlow): boolean {
  const isRemembered = (use: NodePath): boolean => isHookDeps(use.parentPath as NodePath);
  return (
    isLost ||
    uses.some(isRemembered) ||
    receivers.some(({ child }) => child.kind === "memoized" && !child.isObserver)
  );
}

function whyItFreezes(
  element: Element,
  child: Child,
  isComparedBelow: boolean,
  run: Stabilising,
): string | undefined {
  if (child.hasComparator) {
    return "has a comparator of its own, and may render only because this prop is new.";
  }
  if (child.kind === "plain" && !isComparedBelow) return undefined;
  const props = propsPassedBy(element).filter(({ name }) => child.kind !== "provider" || name !== "children");
  const staysNew = ({ name, value }: PassedProp): boolean =>
    name !== undefined && !child.keptProps?.test(name) && isFreshObject(value) && !run.mayBeWrapped(value);
  const isMemoized = child.kind === "memoized" && !props.some(staysNew);
  if (child.kind === "memoized" && !isMemoized && !isComparedBelow) return undefined;

  const text = (code: NodePath): string => quote(fileOf(code).textOf(code));
  for (const prop of props) {
    const changing = changingPartOf(prop, element, child, run);
    if (changing) {
      return `gets ${changing.isIdentifier() || !prop.name ? text(changing) : quote(prop.name)}, which can change while it stays the same prop.`;
    }
    const opened = isMemoized && !child.isObserver ? doubtfulReadOf(prop, element, child, run) : undefined;
    if (opened) return `is memoized and renders from ${text(opened)}, which can change behind equal props.`;
  }
  const watcher = { project: run.project, isObserver: false, needsEvidence: isInLivePackage(element, run) };
  const unseen =
    isMemoized && !child.isObserver && child.code
      ? firstUnseenReadIn(pathOf(child.code), watcher)
      : undefined;
  return unseen && `is memoized and renders from ${text(unseen.end)}, which is not a prop.`;
}

/** An object in the prop that is known to change in place, or a function that renders from such a thing. */
function changingPartOf(
  { name, value }: PassedProp,
  element: Element,
  child: Child,
  run: Stabilising,
): NodePath | undefined {
  const { project } = run;
  const isObserver = child.isObserver === true;
  const watcher = {
    project,
    isObserver,
    needsEvidence: child.kind === "memoized" && !isObserver && isInLivePackage(element, run),
  };
  const flow = (): PropFlow | undefined =>
    name === undefined || !child.code ? undefined : flowOf({ element, prop: name }, run);
  const mayBeRendered = (key: string | undefined): boolean => {
    const { isLost = true, uses = [] } = flow() ?? {};
    const isNamedHarmless = isHandlerName(key ?? "") || /^(?:ref|set[A-Z]\w*)$|Ref$/.test(key ?? "");
    return isLost
      ? !isNamedHarmless
      : uses.some((use) => !isHookDeps(use.parentPath as NodePath) && mayRunInRender(use));
  };
  return contentsOf(value, name, project).find(({ part, key }) => {
    if (part.isFunction()) {
      return !isHandlerName(key ?? "") && firstUnseenReadIn(part, watcher) && mayBeRendered(key);
    }
    const nature = natureOf(part, project);
    // A spread hands over the fields of an object, which are new if the object has changed.
    if (name === undefined && key === undefined && !nature.origin) return false;
    // A store is put into a context for observers to read.
    const isForObservers = child.kind !== "memoized" && libraryAt(nature.origin?.source ?? "")?.isObserved;
    return changesUnseen(nature, watcher) && !isForObservers && mayBeRendered(key);
  })?.source;
}

const isInLivePackage = (element: Element, { project }: Reach): boolean =>
  liveLibraryAround({ file: fileOf(element), project }) !== undefined;

const READS_DATA =
  /^(?:map|flatMap|filter|find\w*|some|every|reduce|forEach|slice|concat|join|includes|(?:lastI|i)ndexOf|at|split|replace\w*|trim\w*|(?:starts|ends)With|pad\w+|charAt|substring|match|to[A-Z]\w*)$/;

/** Where the child's render looks inside a prop that is not shown to keep its content. */
function doubtfulReadOf(
  { name, value }: PassedProp,
  element: Element,
  { code }: Child,
  run: Stabilising,
): NodePath | undefined {
  const named = propsPassedBy(element).map((prop) => prop.name);
  const inSpread = (): string[] =>
    (code ? propNamesIn(pathOf(code)) : []).filter((prop) => !named.includes(prop));
  const isDoubtful = (prop: string, { properties, end, isCall }: InnerRead): boolean => {
    const callsMethod = isCall && properties.length > 0 && !READS_DATA.test(properties.at(-1) ?? "");
    const owner = natureOf(value, run.project, [
      ...(name === undefined ? [prop] : []),
      ...properties.slice(0, -1),
    ]);
    const isTrusted = isAtMost(owner, callsMethod || isInLivePackage(element, run) ? "plain" : "unknown");
    return (!isTrusted || properties.includes("current")) && mayRunInRender(end);
  };
  return (name === undefined ? inSpread() : [name]).flatMap((prop) =>
    flowOf({ element, prop }, run)
      .uses.flatMap((use) => innerReadsOf(use))
      .filter((read) => isDoubtful(prop, read)),
  )[0]?.end;
}
