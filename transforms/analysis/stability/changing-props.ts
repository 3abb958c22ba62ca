// Which of an element's props can change for the child while they stay the same object.
import type { NodePath } from "@babel/traverse";
import { isHandlerName, isDepsArray, isStyleName } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { fileOf } from "../../syntax/source-file";
import type { Reach } from "../children/follow-child";
import { type InnerRead, innerReadsOf } from "../children/inner-reads";
import { type PassedProp, propsPassedBy } from "../children/passed-props";
import { flowOf, type PropFlow, propNamesIn, type Receiver } from "../children/prop-flow";
import { mayRunInRender } from "../children/render-time";
import { type Content, contentsOf } from "../deps/contents";
import { importsLiveLibrary, liveLibraryAround } from "../libraries/lookup";
import { pathOf } from "../modules/definitions";
import { isAtMost, natureOf } from "./nature";
import { changesUnseen, firstUnseenReadIn, isObservable, type Watcher } from "./unseen-reads";

/** The nearer a live library is to the element, the more evidence an object needs. */
export function watcherOf({ element, child }: Receiver, reach: Reach): Watcher {
  const file = fileOf(element);
  const isNearby =
    importsLiveLibrary(file) || (child.code !== undefined && importsLiveLibrary(child.code.file));
  const isAround = liveLibraryAround({ file, project: reach.project }) !== undefined;
  const trusts =
    child.kind !== "memoized" ? "instance" : isNearby ? "plain" : isAround ? "react-data" : "unknown";
  return { reach, isObserver: child.isObserver === true, trusts };
}

/** An object in the prop that is known to change in place, or a function that renders from such a thing. */
export function changingPartOf(
  { name, value }: PassedProp,
  receiver: Receiver,
  reach: Reach,
): NodePath | undefined {
  const { element, child } = receiver;
  const watcher = watcherOf(receiver, reach);

  const mayBeRendered = ({ key = "" }: Content): boolean => {
    const { isLost = true, uses = [] } =
      name !== undefined && child.code ? flowOf({ element, prop: name }, reach) : {};
    const isSeen = uses.some((use) => !isDepsArray(use.parentPath as NodePath) && mayRunInRender(use));
    const isNamedHarmless = isHandlerName(key) || /^(?:ref|set[A-Z]\w*)$|Ref$/.test(key);
    return isNamedHarmless ? isSeen && key === name : isSeen || isLost;
  };
  const mayChange = ({ part, key }: Content): boolean => {
    if (part.isFunction()) return firstUnseenReadIn(part, watcher) !== undefined;
    const nature = natureOf(part, reach.project);
    // A spread hands over the fields of an object, which are new if the object has changed.
    if (key === undefined && !nature.origin) return false;
    // A store is put into a context for observers to read.
    if (child.kind !== "memoized" && isObservable(nature)) return false;
    const isOpenedUnseen =
      child.kind === "provider"
        ? !importsLiveLibrary(fileOf(element)) && nature.kind === "instance"
        : child.kind === "memoized" &&
          !watcher.isObserver &&
          isStyleItem(part, key) &&
          !isAtMost(nature, watcher.trusts);
    return isOpenedUnseen || changesUnseen(nature, watcher);
  };
  return contentsOf(value, name, reach.project).find(
    (content) => mayBeRendered(content) && mayChange(content),
  )?.source;
}

/** An array of styles is flattened by whoever gets it. */
const isStyleItem = (part: NodePath, key = ""): boolean =>
  isStyleName(key) && part.parent.type === "ArrayExpression";

const READS_DATA =
  /^(?:map|flatMap|filter|find\w*|some|every|reduce|forEach|slice|concat|join|includes|(?:lastI|i)ndexOf|at|split|replace\w*|trim\w*|(?:starts|ends)With|pad\w+|charAt|substring|match|to[A-Z]\w*)$/;

/** Where the child's render looks inside a prop that is not shown to keep its content. */
export function doubtfulReadOf(
  { name, value }: PassedProp,
  receiver: Receiver,
  reach: Reach,
): NodePath | undefined {
  const { element, child } = receiver;
  const { isObserver, trusts } = watcherOf(receiver, reach);
  const isDoubtful = (
    prop: string,
    { properties, isCall, end }: InnerRead,
    { receivers }: PropFlow,
  ): boolean => {
    if (properties.includes("current")) return true;
    const owner = natureOf(value, reach.project, [
      ...(name === undefined ? [prop] : []),
      ...properties.slice(0, -1),
    ]);
    if (isObserver) {
      // A component below the observer has to subscribe for itself.
      const reader = receivers.find(
        (one) => one.child.code?.file === fileOf(end) && contains(one.child.code.node, end),
      );
      return reader?.child.kind === "plain" && owner.kind === "live" && properties.length > 0;
    }
    const callsMethod = isCall && properties.length > 0 && !READS_DATA.test(properties.at(-1) ?? "");
    return !isAtMost(owner, callsMethod ? "plain" : trusts);
  };
  const named = propsPassedBy(element).map((prop) => prop.name);
  const inSpread = (): string[] =>
    (child.code ? propNamesIn(pathOf(child.code)) : []).filter((prop) => !named.includes(prop));
  return (name === undefined ? inSpread() : [name]).flatMap((prop) => {
    const flow = flowOf({ element, prop }, reach);
    return flow.uses
      .flatMap((use) => innerReadsOf(use))
      .filter((read) => mayRunInRender(read.end) && isDoubtful(prop, read, flow));
  })[0]?.end;
}
