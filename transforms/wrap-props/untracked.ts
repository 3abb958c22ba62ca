import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { runsOncePerRender } from "../analysis/control-flow/repetition";
import { type Dependency, writtenProperties } from "../analysis/deps/infer-deps";
import { asAccess, type Read, readsIn, reliedOnProperties, usesCallContext } from "../analysis/deps/reads";
import { isFreshObject, isLocalTo, isReactive } from "../analysis/deps/variables";
import { originOfBinding, reactCallName } from "../analysis/modules/imports";
import { bindingOf, isDefinition, Resolver } from "../analysis/modules/resolver";
import { type Component, componentAround } from "../analysis/react/components";
import { isOnlyRendered } from "../analysis/react/direct-calls";
import { elementOf } from "../analysis/react/elements";
import { isCurrentLanguage, isFromLiveObject, yieldsLiveObject } from "../analysis/stability/live-objects";
import { isMutated, mutationsAffecting } from "../analysis/stability/mutation";
import { impuritiesIn, isPureCall } from "../analysis/stability/purity";
import { isVolatile, looksInside } from "../analysis/stability/volatility";
import type { Context } from "../plan/plan";
import { quote, type Refusal, refuse } from "../plan/refusal";
import { startsWith } from "../syntax/collections";
import {
  attributeHolding,
  attributeName,
  type Call,
  isDomElement,
  isHandlerName,
  isMember,
  isStyleName,
  propertyNameOf,
} from "../syntax/nodes";
import { childOf, findPaths, withCasts } from "../syntax/tree";
import type { PropSite } from "./find-sites";

/** Refuses a value that could be out of date although its deps are equal. */
export function refuseIfUntracked(
  site: PropSite,
  dependencies: Dependency[],
  component: Component,
  inlineCalls: ReadonlySet<t.Node>,
  context: Context,
): Refusal | undefined {
  const { file } = context;
  const { value } = site;
  const untracked = (code: NodePath, why: string): Refusal =>
    refuse("untracked-value", `${quote(file.textOf(code))} ${why}`);
  if (usesCallContext(value)) {
    return refuse("untracked-value", "It reads `this` or `arguments`, which deps cannot track.");
  }

  const call = impuritiesIn(value).find(({ node }) => !inlineCalls.has(node));
  if (call) return untracked(call, "may give another result for the same deps.");
  const read = readsIn(value).find((one) =>
    one.deferred
      ? mayBeRenderedStale(one, site, component)
      : mayChangeUnseen(one, dependencies, component, context),
  );
  if (read) return untracked(read.end, "can change without React knowing.");
  const outer = readOfOuterRender(value, component);
  if (outer) {
    return untracked(outer.end, "belongs to the component around this function, whose state may outlast it.");
  }
  const sibling = mutatedSiblingProp(site);
  return (
    sibling &&
    untracked(
      sibling,
      "is changed in place, and a memoized child may be seeing that only because this prop is new each time.",
    )
  );
}

/** A hook that is declared inside a component keeps its state while the variables around it are new. */
function readOfOuterRender(value: NodePath, component: Component): Read | undefined {
  const outer = componentAround(component.path);
  if (!outer || isOnlyRendered(component)) return undefined;
  return (
    readsIn(value).find(({ binding }) => isReactive(binding, outer) && !isLocalTo(binding, component)) ??
    readOfOuterRender(value, outer)
  );
}

/** A handler reads things when it is called. Another function may be called while the child renders. */
function mayBeRenderedStale(
  read: Read,
  { prop, value, isFunction }: PropSite,
  component: Component,
): boolean {
  const isInHandler =
    read.end.find(
      ({ node }) =>
        node === value.node || (node.type === "ObjectProperty" && isHandlerName(propertyNameOf(node) ?? "")),
    )?.node !== value.node;
  if (isHandlerName(prop) || isInHandler) return false;
  const isClock =
    !read.binding && (/^(?:Date|performance)$/.test(read.name) || read.properties[0] === "random");
  // In a context value or an options object, a function is most likely an action.
  const callsOutside =
    read.use === "call" &&
    read.binding &&
    !isLocalTo(read.binding, component) &&
    !isPureCall(withCasts(read.end).parentPath as NodePath<Call>);
  if (callsOutside && (isFunction || isStyleName(prop))) return true;
  const isActedOn = read.use === "write" || read.end.parentPath?.parent.type === "ExpressionStatement";
  return (
    isClock ||
    (!isActedOn && (read.binding !== undefined || read.use === "value") && isVolatile(read, component))
  );
}

function mayChangeUnseen(
  read: Read,
  dependencies: Dependency[],
  component: Component,
  context: Context,
): boolean {
  const { binding, properties } = read;
  if (isVolatile(read, component) || yieldsLiveObject(read)) return true;
  if (!binding) return false;
  const isOpened = looksInside({ ...read, properties: [] }) || read.use === "call";
  const isInDeps =
    !isOpened &&
    dependencies.some(
      (dependency) => dependency.read.binding === binding && startsWith(dependency.properties, properties),
    );
  if (isInDeps) return false;
  if (isCurrentLanguage(read) || (looksInside(read) && isFromLiveObject(binding))) return true;
  // MobX re-renders an observer when any field it has read changes, whoever owns the object.
  const isObserved = component.wrappers.includes("observer") && looksInside(read);
  if (!isLocalTo(binding, component)) {
    return (isObserved && !/^styles$/i.test(read.name)) || isImportedVolatile(read, context);
  }
  const isWrittenSomewhere = properties.some((name) => writtenProperties(context.file).has(name));
  // `store.refresh();` hints at a change in place, and so does `prepare(options);` for a property of it.
  const isActedOn = mutationsAffecting(binding, reliedOnProperties(read)).some(({ at }) =>
    at.key === "callee" ? looksInside(read) : properties.length > 0 && runsOncePerRender(at, component),
  );
  return isObserved || isWrittenSomewhere || isActedOn;
}

/** `export let`, an instance, or an object that its own module changes. */
function isImportedVolatile(read: Read, { file, project }: Context): boolean {
  const origin = read.binding && originOfBinding(read.binding);
  if (!origin || withCasts(read.end).parent.type === "JSXOpeningElement") return false;
  const isNamespace = origin.names.length === 0;
  const properties = reliedOnProperties(read).slice(isNamespace ? 1 : 0);
  const target = new Resolver(project).followImport(
    file,
    origin.source,
    isNamespace ? read.properties.slice(0, 1) : origin.names.slice(0, 1),
  );
  if (!isDefinition(target)) return false;
  const { variable, node } = target;
  if (node.type === "NewExpression" && looksInside(read)) return true;
  if (!variable) return false;
  // The text test spares most modules the scope crawl.
  const name = variable.name.replaceAll("$", "\\$");
  const mayBeWritten = new RegExp(
    String.raw`(?:\+\+|--|delete |assign\()${name}\b|\b${name}(?:\.\w+|\[.*\])+\s*(?:[-+*|&?]*=(?!=)|\+\+|--|\()`,
  );
  if (variable.kind === "const" && !mayBeWritten.test(target.file.text)) return false;
  const binding = bindingOf(target);
  return binding !== undefined && (!binding.constant || isMutated(binding, properties));
}

/** Another prop of the element that keeps its identity while its content changes. */
function mutatedSiblingProp({ attribute }: PropSite): NodePath | undefined {
  const element = elementOf(attribute);
  if (isDomElement(element.node)) return undefined;
  const isPropValue = (_node: t.Node, parent: t.Node): boolean => parent.type === "JSXExpressionContainer";
  return findPaths(element, isPropValue, (node, parent) => !isPropValue(node, parent)).find((passed) => {
    const access = asAccess(passed);
    if (access && yieldsLiveObject(access)) return true;
    const { binding, properties = [] } = access ?? {};
    return (binding ? mutationsAffecting(binding, properties) : []).some((mutation) => {
      const isMethod = mutation.at.key === "callee";
      // `router.push("/")` changes no array.
      if (!mutation.certain || (isMethod && !holdsOwnData(binding))) return false;
      if (mutation.properties[properties.length] === "current") {
        return !/^ref$|Ref$/.test(nameOfPropHolding(passed));
      }
      return (
        mutation.properties.length > properties.length ||
        (mutation.properties.length === properties.length && (isMethod || !isMember(mutation.at.node)))
      );
    });
  });
}

function nameOfPropHolding(value: NodePath): string {
  const attribute = attributeHolding(value);
  return attribute ? attributeName(attribute.node) : "";
}

/** Built in this file, or kept in React's state, as opposed to handed in. */
function holdsOwnData(binding: Binding | undefined): boolean {
  const init = binding?.path.isVariableDeclarator() ? childOf(binding.path, "init") : undefined;
  return (
    !!init?.node && (isFreshObject(init) || /^use(?:State|Ref|Memo|Reducer)$/.test(reactCallName(init) ?? ""))
  );
}
