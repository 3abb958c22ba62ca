// An element holds its handlers. Code that keeps it goes on showing the handlers of that time, and code that opens its
// `props` may call them in a render.
import type { NodePath } from "@babel/traverse";
import { isListed, type Receiver } from "../analysis/children/prop-flow";
import { asDepsArray, elementsOf, missingDependencies } from "../analysis/deps/missing-deps";
import { initializerOf } from "../analysis/deps/variables";
import { isKnownTo } from "../analysis/libraries/lookup";
import { pathOf } from "../analysis/modules/definitions";
import { reactCallName } from "../analysis/modules/imports";
import { asComponent, componentAround } from "../analysis/react/components";
import { ANY } from "../analysis/values/paths";
import { signatureOf } from "../analysis/values/signatures";
import { functionsBehind, throughContext } from "../analysis/values/suppliers";
import { type Holder, holderAt, holdersIn, propsIn, traceForward, type Use } from "../analysis/values/uses";
import type { Project } from "../plan/project";
import { lastNameOf } from "../syntax/nodes";
import { referencesTo } from "../syntax/references";
import { childOf, childrenOf } from "../syntax/tree";

/** The element that gets a value. How deep in the prop that lies no longer matters. */
export const elementHolding = ({ element, within: [prop = ANY] }: Receiver): Holder =>
  holderAt(element.parentPath, "props", prop);

/** The first place where one of the elements is not just rendered. */
export function keeperOf(elements: Holder[], project: Project): NodePath | undefined {
  let keeper: NodePath | undefined;
  traceForward(elements, { project, entersPackages: false }, (use, next) => {
    const holders = keeper ? [] : follow(use, next, project);
    if (!holders) keeper = use.at;
    return holders ?? [];
  });
  return keeper;
}

/** Where to go on, or undefined if the use may keep the element or call what it holds. */
function follow(use: Use, next: () => Holder[], project: Project): Holder[] | undefined {
  switch (use.kind) {
    case "prop":
      if (isKnownTo("keepsChildren", use.child.origin)) return undefined;
      return [
        elementHolding(use),
        ...amongChildren(use),
        ...(throughContext(use, project) ?? [...next(), ...intoComponents(use, project)]),
      ];
    case "operand":
      return asChild(use);
    case "argument":
      return throughCall(use, next);
    case "call":
      return use.within.length > 0 ? next() : undefined;
    case "result":
      return asComponent(use.fn)?.isHook === false || isRenderMethod(use.fn) ? [] : next();
    case "stored":
    case "lost":
      return undefined;
    default:
      return next();
  }
}

const isRenderMethod = (fn: NodePath): boolean => fn.isClassMethod() && lastNameOf(fn.node.key) === "render";

/** Any other operand is only tested. */
function asChild(use: Use): Holder[] {
  const { parentPath } = use.at.parentPath?.isJSXExpressionContainer() ? use.at.parentPath : use.at;
  if (parentPath?.isJSXFragment()) return [holderAt(parentPath, "props", "children")];
  if (!parentPath?.isJSXElement()) return [];
  return [{ ...use, at: childOf(parentPath, "openingElement"), within: ["children", ...use.within] }];
}

/** React and `Children` put a child into a list. */
function amongChildren(use: Receiver): Holder[] {
  const [prop, ...inside] = use.within;
  const isChild = prop === "children" && inside[0] === "props";
  return isChild ? [{ ...use, at: use.element, within: [prop, ANY, ...inside] }] : [];
}

function throughCall(use: Use & { kind: "argument" }, next: () => Holder[]): Holder[] | undefined {
  const { call, receivers, hasOtherCallee } = use;
  if (receivers.length > 0) return hasOtherCallee ? undefined : next();
  if (isListed(use)) return [];
  if (/^(?:cloneElement|createElement|Children\.only)$/.test(reactCallName(call) ?? "")) {
    return [use.at.key === 0 ? { ...use, at: call } : holderAt(call, "props", ANY)];
  }
  const known = signatureOf(call);
  if (!known || known.returns === "state" || known.returns === "ref") return undefined;
  if (known.returns === "memoized") return hasCompleteDeps(call) ? next() : undefined;
  if (known.name === "react-dom:createPortal") return [holderAt(call, "props", "children")];
  if (!known.writes) return next();
  // `cells.push(<Cell />)`
  const list = known.subject?.isIdentifier() ? call.scope.getBinding(known.subject.node.name) : undefined;
  const isOwn = list?.scope.getFunctionParent() && initializerOf(list)?.isArrayExpression();
  return isOwn ? holdersIn(list, holderAt(call, ANY, ...use.within)) : undefined;
}

/** With incomplete deps, a `useMemo` or a `useCallback` goes on giving what it held in an earlier render. */
export function hasCompleteDeps(call: NodePath): boolean {
  const [value, deps] = childrenOf(call, "arguments");
  const listed = asDepsArray(deps);
  const component = componentAround(call);
  return (
    !!value &&
    !!listed &&
    !!component &&
    missingDependencies(value, elementsOf(listed), component).length === 0
  );
}

/** Where else a prop arrives: in each component that the tag may stand for, and in the methods of a class. */
export function intoComponents(use: Receiver, project: Project): Holder[] {
  const { element, child } = use;
  if (child.kind === "host" || child.keptProps?.test(use.within[0] ?? "")) return [];
  const behind = functionsBehind(childOf(element, "name"), project);
  return [...behind, ...(child.code ? [pathOf(child.code)] : [])]
    .flatMap((component) => [...propsIn(component), ...propsParametersOf(component)])
    .map((at) => ({ ...use, at }));
}

const GETS_PROPS =
  /^(?:constructor|getDerivedStateFromProps|getSnapshotBeforeUpdate|(?:UNSAFE_)?component(?:DidUpdate|WillUpdate|WillReceiveProps))$/;

/** The reads of such a parameter, but for that of `super(props)`. */
function propsParametersOf(component: NodePath): NodePath[] {
  const methods = (component.isClass() ? childrenOf(component, "body.body") : []).filter(
    (member) => member.isClassMethod() && GETS_PROPS.test(lastNameOf(member.node.key) ?? ""),
  );
  return methods
    .flatMap((method) => childrenOf(method, "params").slice(0, 1))
    .flatMap((props) =>
      props.isIdentifier() ? referencesTo(props.scope.getBinding(props.node.name)) : props,
    )
    .filter(({ parent }) => parent.type !== "CallExpression" || parent.callee.type !== "Super");
}
