import type { Project } from "../../plan/project";
import { quote, type Refusal, refuse } from "../../plan/refusal";
import { cached } from "../../syntax/cache";
import { isOfKind } from "../../syntax/collections";
import { isIteratorCall, lastNameOf } from "../../syntax/nodes";
import { fileOf, placeOf } from "../../syntax/source-file";
import { reactCallName } from "../modules/imports";
import { RESULT } from "../values/paths";
import { signatureOf } from "../values/signatures";
import { throughContext } from "../values/suppliers";
import { COPY, holderAt, traceForward, type Use } from "../values/uses";
import type { Component } from "./components";

/** A hook in a function that is called like any other would belong to the caller, however often that runs. */
export const refuseIfCalledDirectly = cached(
  (component: Component, project: Project): Refusal | undefined => {
    if (component.isHook) return undefined;
    const uses = usesOf(component, project);
    const called = uses.find(isCalled);
    const use = called ?? (component.callsHooks ? undefined : uses.find(isHandedOverAsCallback));
    const how = called
      ? "is called as a plain function"
      : "is handed to code that may call it as a plain function";
    return (
      use &&
      refuse("called-directly", `${quote(component.name)} ${how} ${placeOf(use.at, fileOf(component.path))}.`)
    );
  },
);

/** Whether React is sure to get the function as an element's type, so that a new closure means new state. */
export function isOnlyRendered(component: Component, project: Project): boolean {
  if (component.wrappers.some((name) => name === "memo" || name === "forwardRef")) return true;
  const uses = component.isHook ? [] : usesOf(component, project).filter(({ kind }) => kind !== "field");
  return (
    uses.length > 0 &&
    uses.every((use) => use.kind === "tag" || (use.kind === "prop" && !isHandedOverAsCallback(use)))
  );
}

/** A function that has hooks already shows that its users render it, so only its own file is searched. */
function usesOf({ path, callsHooks }: Component, project: Project): Use[] {
  const uses: Use[] = [];
  traceForward([holderAt(path)], { project, entersPackages: false, leavesOutTags: true }, (use) => {
    if (use.part.length === 0) uses.push(use);
    // What a package's wrapper returns is another function.
    const isWrapped = use.kind === "argument" && use.receivers.length === 0 && !signatureOf(use.call);
    if (isWrapped || (callsHooks && (use.kind === "export" || use.kind === "prop"))) return [];
    return throughContext(use, project);
  });
  return uses;
}

function isCalled(use: Use): boolean {
  if (use.within.length > 0) return false;
  if (use.kind === "method") return /^(?:call|apply|bind)$/.test(use.name);
  if (use.kind !== "argument") return use.kind === "call";
  // `text.replace(pattern, Card)`
  const known = signatureOf(use.call);
  if (known && !known.only && known.others.some(({ node }) => node === use.at.node)) return true;
  return isIteratorCall(use.call.node) || /^use/.test(reactCallName(use.call) ?? "");
}

/** `renderItem={Row}` is called by its receiver; `component={Row}` and `slots={{ row: Row }}` are rendered. */
function isHandedOverAsCallback(use: Use): boolean {
  const known = use.kind === "argument" ? signatureOf(use.call) : undefined;
  const isFollowed = use.kind === "argument" && (use.receivers.length > 0 || (known && !known.writes));
  if (isFollowed || !isOfKind(use, "prop", "argument", "export", "stored", "result")) return false;
  const { parent, node } = use.at;
  const field =
    use.kind === "stored" && parent.type === "AssignmentExpression" ? [lastNameOf(parent.left) ?? ""] : [];
  const names = [...field, ...use.within].filter((name) => !name.startsWith(COPY));
  const [name, owner] = [names.at(-1), names.at(-2)];
  // Nothing tells what becomes of `registry.set(key, Row)`.
  if (name === undefined || name === RESULT || /^\d+$/.test(name)) return known !== undefined;
  // React Navigation and antd call their icons.
  const isUnread = use.kind === "prop" && !use.child.code;
  if (/^(?:tabBar|drawer)Icon$/.test(name) || (isUnread && name === "icon")) return true;
  const isInMap =
    names.length > Number(use.kind === "prop") &&
    [owner, lastNameOf(node)].some((one) => MAP_OF_COMPONENTS.test(one ?? ""));
  return !isInMap && !TAKES_COMPONENT.test(name);
}

const TAKES_COMPONENT = /^[A-Z]|^(?:as|default|exports)$|(?:[cC]omponent|[iI]con)$/;
const MAP_OF_COMPONENTS = /(?:components|slots|icons)$/i;
