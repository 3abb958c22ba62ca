import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { remembering, unique } from "../../syntax/collections";
import {
  attributeHolding,
  attributeName,
  isCallee,
  isDepsArray,
  isInType,
  isMember,
  lastNameOf,
  propertyNameOf,
} from "../../syntax/nodes";
import { referencesTo } from "../../syntax/references";
import { childOf, childrenOf, findPaths, walk, withCasts, withChoices } from "../../syntax/tree";
import { pathOf } from "../modules/definitions";
import { functionBehind } from "../modules/function-behind";
import { elementOf } from "../react/elements";
import { type Child, followChild, type Reach } from "./follow-child";

/** A prop on an element, by name or inside a spread. */
export interface Handover {
  element: NodePath<t.JSXOpeningElement>;
  prop: string;
}

export interface Receiver extends Handover {
  child: Child;
}

/** Where the value of a prop goes. */
export interface PropFlow {
  /** The element that it is given to, and those that it is handed on to. */
  receivers: Receiver[];
  /** The expressions that stand for it, other than in a handover. */
  uses: NodePath[];
  /** It also goes somewhere that cannot be seen. */
  isLost: boolean;
}

const MAX_RECEIVERS = 12;
const MAX_VARIABLES = 12;

export function flowOf(start: Handover, reach: Reach): PropFlow {
  const flow: PropFlow = { receivers: [], uses: [], isLost: false };
  const queue = [start];
  for (const { element, prop } of queue) {
    if (flow.receivers.some((seen) => seen.element === element && seen.prop === prop)) continue;
    if (flow.receivers.length === MAX_RECEIVERS) return { ...flow, isLost: true };
    const child = followChild(element, reach);
    flow.receivers.push({ element, prop, child });
    if (child.kind === "host" || child.keptProps?.test(prop)) continue;
    const inside = child.code && usesInside(pathOf(child.code), reach.project)(prop);
    flow.isLost ||= !inside || inside.isLost || child.kind === "unknown";
    flow.uses.push(...(inside?.uses ?? []));
    queue.push(...(inside?.handovers ?? []));
  }
  return flow;
}

/** Whether all that is done with a function is to call it, test for it, or list it in deps. */
export function isOnlyCalled({ uses, isLost }: PropFlow): boolean {
  const isTested = ({ key, parent }: NodePath): boolean =>
    key === "test" || /^(?:Unary|Logical|Binary)Expression$|^ExpressionStatement$/.test(parent.type);
  return (
    !isLost &&
    uses
      .map(withChoices)
      .every((use) => isCallee(use) || isTested(use) || isDepsArray(use.parentPath as NodePath))
  );
}

/** The props that get a value which is built from this use: a literal around it, or a memo call that lists it. */
export function handoversDerivedFrom(use: NodePath): Handover[] {
  const isLiteralPart = ({ parent }: NodePath): boolean =>
    /^(?:Object(?:Property|Expression)|ArrayExpression)$/.test(parent.type);
  const whole = isDepsArray(use.parentPath as NodePath)
    ? use.parentPath?.parentPath
    : use.find((step) => !isLiteralPart(step));
  if (!whole || whole === use) return [];
  const { parent } = withCasts(whole);
  const name =
    parent.type === "VariableDeclarator" && parent.id.type === "Identifier" ? parent.id.name : undefined;
  return (name ? referencesTo(use.scope.getBinding(name)) : [whole]).flatMap(
    (value) => handoverOf(value) ?? [],
  );
}

function handoverOf(value: NodePath): Handover | undefined {
  const attribute = attributeHolding(withChoices(value));
  return attribute && { element: elementOf(attribute), prop: attributeName(attribute.node) };
}

/** The names that a component may take from its props. */
export function propNamesIn(code: NodePath): string[] {
  const names: (string | undefined)[] = [];
  walk(code.node, (node, parent) => {
    if (node.type === "ObjectProperty" && parent.type === "ObjectPattern") names.push(propertyNameOf(node));
    if (isMember(node) && lastNameOf(node.object) === "props") names.push(propertyNameOf(node));
  });
  return unique(names.filter((name) => name !== undefined));
}

/** What one component does with each of its props. */
export const usesInside = cached((code: NodePath, project: Project) =>
  remembering((prop: string) => new PropUses(code, prop, project)),
);

class PropUses {
  readonly uses: NodePath[] = [];
  readonly handovers: Handover[] = [];
  isLost = false;
  private readonly followed = new Set<Binding>();

  constructor(
    code: NodePath,
    private readonly prop: string,
    private readonly project: Project,
  ) {
    if (code.isClass()) {
      const isProps = (node: t.Node): boolean =>
        isMember(node) && node.object.type === "ThisExpression" && propertyNameOf(node) === "props";
      for (const props of findPaths(code, isProps)) this.useProps(props);
    } else {
      const [props] = childrenOf(code, "params");
      if (props) this.bindProps(props);
    }
  }

  /** `pattern` receives the props, or a rest of them. */
  private bindProps(pattern: NodePath): void {
    if (pattern.isAssignmentPattern()) return this.bindProps(childOf(pattern, "left"));
    if (!pattern.isObjectPattern()) {
      return this.referencesOf(pattern).forEach((props) => this.useProps(props));
    }
    const entries = childrenOf(pattern, "properties");
    const own = entries.filter(
      (entry) => entry.isObjectProperty() && propertyNameOf(entry.node) === this.prop,
    );
    const rest = entries.find((entry) => entry.isRestElement());
    for (const entry of own) this.bindValue(childOf(entry, "value"));
    if (own.length === 0 && rest) this.bindProps(childOf(rest, "argument"));
  }

  private useProps(props: NodePath): void {
    const { parent, key, parentPath } = withChoices(props);
    const holder = parentPath as NodePath;
    const parameter = this.parameterFor(props);
    if (parameter) this.bindProps(parameter);
    else if (key === "init") this.bindProps(childOf(holder, "id"));
    else if (holder.isJSXSpreadAttribute()) {
      this.handovers.push({ element: holder.parentPath as NodePath<t.JSXOpeningElement>, prop: this.prop });
    } else if (key === "object" && isMember(parent)) {
      if ((propertyNameOf(parent) ?? this.prop) === this.prop) this.useValue(holder);
    } else if (parent.type !== "JSXMemberExpression") this.isLost = true;
  }

  private bindValue(pattern: NodePath): void {
    if (pattern.isAssignmentPattern()) this.bindValue(childOf(pattern, "left"));
    else if (pattern.isIdentifier()) this.referencesOf(pattern).forEach((value) => this.useValue(value));
    else this.uses.push(pattern);
  }

  private useValue(value: NodePath): void {
    const use = withChoices(value);
    const handover = handoverOf(value);
    if (handover) this.handovers.push(handover);
    else {
      const receiver =
        use.key === "init" ? childOf(use.parentPath as NodePath, "id") : this.parameterFor(value);
      if (receiver) this.bindValue(receiver);
      else this.uses.push(value);
    }
  }

  /** The parameter that receives an argument, if the project defines the function. */
  private parameterFor(argument: NodePath): NodePath | undefined {
    const { listKey, key, parentPath } = withChoices(argument);
    const called =
      listKey === "arguments" && this.followed.size < MAX_VARIABLES
        ? functionBehind(childOf(parentPath as NodePath, "callee"), this.project)
        : undefined;
    return (
      called &&
      childrenOf(called, "params").find((parameter) => parameter.key === key && !parameter.isRestElement())
    );
  }

  private referencesOf(name: NodePath): NodePath[] {
    const binding = name.isIdentifier() ? name.scope.getBinding(name.node.name) : undefined;
    this.isLost ||= !binding;
    if (!binding || this.followed.has(binding)) return [];
    this.followed.add(binding);
    return referencesTo(binding).filter((use) => !isInType(use));
  }
}
