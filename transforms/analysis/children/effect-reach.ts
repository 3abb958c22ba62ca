import type { Binding, NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { followChild } from "./follow-child";
import { mayRunInRender } from "./render-time";
import { asAccess, readsIn } from "../deps/reads";
import { sourceOf } from "../deps/variables";
import { pathOf } from "../modules/definitions";
import { functionBehind } from "../modules/function-behind";
import { originOf, reactCallName, reactExportAt } from "../modules/imports";
import { asComponent } from "../react/components";
import type { Project } from "../../plan/project";
import {
  attributeName,
  type Call,
  calleeOf,
  isCall,
  isHookCall,
  isInType,
  isMember,
  isStyleName,
  propertyNameOf,
} from "../../syntax/nodes";
import { referencesTo, variableOfFunction } from "../../syntax/references";
import { childOf, childrenOf, containsOwn, findPaths, withChoices } from "../../syntax/tree";
import { effectOfEveryRender, isEffect } from "./effects";

export interface Reach {
  at: NodePath;
  /** False where the value goes somewhere that cannot be followed. */
  isEffect: boolean;
}

/** The first place where a change of this value, or of anything made from it, may set off an effect. */
export const effectReachedBy = (value: NodePath, project: Project): Reach | undefined =>
  new EffectSearch(project).from(value, []);

export const effectReachedThrough = (variable: Binding, project: Project): Reach | undefined =>
  new EffectSearch(project).fromVariable(variable, []);

const MAX_STEPS = 2000;
const MAX_NESTING = 6;
/** In a path, the result of calling a function. */
const RESULT = "()";
/** Only a person sets these off, so even a component that cannot be read is taken not to call them in an effect. */
const USER_EVENTS =
  /^on(?:(?:Double)?Click|ContextMenu|(?:Long)?Press(?:In|Out)?|(?:Mouse|Pointer|Touch|Key|Drag)\w*|Drop|Focus|Blur|Paste)(?:Capture)?$/;

const lostAt = (at: NodePath): Reach => ({ at, isEffect: false });

function firstOf<Item>(items: Item[], search: (item: Item) => Reach | undefined): Reach | undefined {
  for (const item of items) {
    const reach = search(item);
    if (reach) return reach;
  }
  return undefined;
}

/** One search. `below` is where the changing part sits inside a value: `["onSave"]` in a child's props. */
class EffectSearch {
  private readonly seen = new Map<t.Node, Set<string>>();
  /** Top-level functions that were entered through a call, whose result is followed from that call. */
  private readonly entered = new Set<t.Node>();
  private steps = 0;

  constructor(private readonly project: Project) {}

  from(start: NodePath, below: string[]): Reach | undefined {
    const value = withChoices(start);
    if (below.length > MAX_NESTING) return this.from(value, []);
    if (!this.isNew(value, below)) return undefined;
    if (++this.steps > MAX_STEPS) return lostAt(value);

    const { key } = value;
    const holder = value.parentPath as NodePath;
    if (isCall(holder.node)) return this.fromCall(holder as NodePath<Call>, value, below);
    if (isMember(holder.node) && key === "object") {
      return this.fromProperty(holder, propertyNameOf(holder.node), below);
    }
    if (holder.isReturnStatement() || (holder.isFunction() && key === "body")) {
      return this.outOf(value.getFunctionParent(), below);
    }
    if (holder.isVariableDeclarator()) return this.intoPattern(childOf(holder, "id"), below);
    if (holder.isAssignmentExpression() || holder.isAssignmentPattern()) {
      return this.intoPattern(childOf(holder, "left"), below);
    }
    if (holder.isObjectProperty() && key === "value") return this.fromEntry(holder, below);
    if (holder.isSpreadElement() && holder.parentPath.isObjectExpression()) {
      return this.from(holder.parentPath, below);
    }
    if (holder.isJSX()) return this.fromJsx(value, below);
    if (holder.isStatement() || holder.isSwitchCase()) return this.fromStatement(holder);
    return holder.isExpression() || holder.isSpreadElement() ? this.from(holder, []) : lostAt(value);
  }

  fromVariable(binding: Binding | undefined, below: string[]): Reach | undefined {
    const uses = referencesTo(binding).filter((use) => !isInType(use));
    const isExported =
      binding?.scope.path.isProgram() && binding.path.findParent((step) => step.isExportDeclaration());
    const reach = firstOf(uses, (use) => this.from(use, below));
    return reach ?? (binding && isExported ? lostAt(childOf(binding.path, "id")) : undefined);
  }

  private isNew({ node }: NodePath, below: string[]): boolean {
    const known = this.seen.get(node) ?? new Set();
    const isNew = !known.has("") && !known.has(below.join());
    this.seen.set(node, known.add(below.join()));
    return isNew;
  }

  private fromProperty(
    member: NodePath,
    name: string | undefined,
    [first, ...rest]: string[],
  ): Reach | undefined {
    if (first === undefined || first === RESULT || name === undefined) return this.from(member, []);
    return name === first ? this.from(member, rest) : undefined;
  }

  private fromEntry(entry: NodePath<t.ObjectProperty | t.ObjectMethod>, below: string[]): Reach | undefined {
    const name = propertyNameOf(entry.node);
    return this.from(entry.parentPath, name === undefined ? [] : [name, ...below]);
  }

  private fromCall(call: NodePath<Call>, part: NodePath, below: string[]): Reach | undefined {
    if (part.key === "callee") return this.from(call, below[0] === RESULT ? below.slice(1) : []);
    const callee = calleeOf(call);
    if (isEffect(call)) return { at: callee, isEffect: true };
    const builtIn = reactCallName(call);
    if (builtIn !== undefined) return /Element$/.test(builtIn) ? lostAt(callee) : this.from(call, []);
    const receiver = functionBehind(callee, this.project);
    if (!receiver) {
      return isHookCall(call.node) || isRenderProp(callee) ? lostAt(callee) : this.from(call, []);
    }

    if (!receiver.getFunctionParent()) this.entered.add(receiver.node);
    const parameters = childrenOf(receiver, "params");
    const isSpread =
      call.node.arguments.some((one) => t.isSpreadElement(one)) ||
      parameters.some((one) => t.isRestElement(one.node));
    const targets = isSpread ? parameters : parameters.filter(({ key }) => key === part.key);
    const inside = firstOf(targets, (target) => this.intoPattern(target, isSpread ? [] : below));
    // A hook that is called for nothing but its effects has been followed to its end.
    return (
      inside ??
      (isHookCall(call.node) && t.isExpressionStatement(call.parent) ? undefined : this.from(call, []))
    );
  }

  /** In a nested function, any use changes what that function does. In a render, it may set state. */
  private fromStatement(statement: NodePath): Reach | undefined {
    const around = statement.getFunctionParent();
    if (!around) return lostAt(statement);
    const isLogging = t.isExpressionStatement(statement.node) && readsIn(statement)[0]?.name === "console";
    const acts = t.isLoop(statement.node) || containsOwn(statement.node, t.isExpressionStatement);
    return asComponent(around) && acts && !isLogging ? lostAt(statement) : this.outOf(around, []);
  }

  private outOf(fn: NodePath<t.Function> | null, below: string[]): Reach | undefined {
    if (!fn || this.entered.has(fn.node) || asComponent(fn)?.isHook === false) return undefined;
    const inResult = below.length > 0 ? [RESULT, ...below] : [];
    if (fn.isObjectMethod()) return this.fromEntry(fn, inResult);
    if (!fn.isFunctionDeclaration()) return this.from(fn, inResult);
    const binding = variableOfFunction(fn);
    return binding ? this.fromVariable(binding, inResult) : lostAt(fn);
  }

  private intoPattern(target: NodePath, below: string[]): Reach | undefined {
    const [first, ...rest] = below;
    if (target.isAssignmentPattern()) return this.intoPattern(childOf(target, "left"), below);
    if (target.isRestElement()) return this.intoPattern(childOf(target, "argument"), below);
    if (target.isArrayPattern()) {
      return firstOf(childrenOf(target, "elements"), (item) =>
        item.node ? this.intoPattern(item, []) : undefined,
      );
    }
    if (!target.isObjectPattern()) {
      const binding = target.isIdentifier() ? target.scope.getBinding(target.node.name) : undefined;
      return binding ? this.fromVariable(binding, below) : lostAt(target);
    }
    const entries = childrenOf(target, "properties");
    const nameOf = (entry: NodePath): string | undefined =>
      entry.isObjectProperty() ? propertyNameOf(entry.node) : undefined;
    const isTaken = first !== undefined && entries.some((entry) => nameOf(entry) === first);
    return firstOf(entries, (entry) => {
      if (entry.isRestElement()) return isTaken ? undefined : this.intoPattern(entry, below);
      if (first === undefined || nameOf(entry) === undefined) {
        return this.intoPattern(childOf(entry, "value"), []);
      }
      return nameOf(entry) === first ? this.intoPattern(childOf(entry, "value"), rest) : undefined;
    });
  }

  /** The search ends with the element, which is new on every render anyway. */
  private fromJsx(value: NodePath, below: string[]): Reach | undefined {
    const holder = value.parentPath as NodePath;
    const outer = holder.parentPath as NodePath;
    if (holder.isJSXSpreadAttribute()) return this.intoChild(outer as NodePath<t.JSXOpeningElement>, below);
    // A tag that changes mounts its component again.
    if (!holder.isJSXExpressionContainer()) return lostAt(value);
    if (outer.isJSXAttribute()) {
      return this.intoChild(outer.parentPath as NodePath<t.JSXOpeningElement>, [
        attributeName(outer.node),
        ...below,
      ]);
    }
    return outer.isJSXElement()
      ? this.intoChild(outer.get("openingElement"), ["children", ...below])
      : undefined;
  }

  private intoChild(element: NodePath<t.JSXOpeningElement>, props: string[]): Reach | undefined {
    const [prop] = props;
    const tag = childOf(element, "name");
    // React calls a new ref function, and mounts again for a new key.
    if (prop === "ref" || prop === "key") return lostAt(tag);
    const { kind, code } = followChild(element, { project: this.project, entersPackages: false });
    if (kind === "host" || reactExportAt(originOf(tag)) === "Fragment") {
      return prop === undefined ? lostAt(tag) : undefined;
    }

    const child = code && pathOf(code);
    const isSeenThrough = child?.isFunction() === true && kind !== "unknown";
    return (
      (child && this.inChild(child, props, kind === "memoized")) ??
      (isSeenThrough || isHarmless(prop) ? undefined : lostAt(tag))
    );
  }

  private inChild(child: NodePath, props: string[], isMemoized: boolean): Reach | undefined {
    if (!child.isFunction()) {
      const [update] = findPaths(child, (node) => t.isIdentifier(node, { name: "componentDidUpdate" }));
      return update && { at: update, isEffect: true };
    }
    // Until now the stable value may have kept the child from rendering at all.
    const woken = isMemoized ? effectOfEveryRender(child, this.project) : undefined;
    const [parameter] = childrenOf(child, "params");
    return woken ? { at: woken, isEffect: true } : parameter && this.intoPattern(parameter, props);
  }
}

const isHarmless = (prop: string | undefined): boolean =>
  prop !== undefined && (USER_EVENTS.test(prop) || isStyleName(prop) || prop === "children");

/** `children(value)` or `props.render(value)`, which may hand the value to any component. */
function isRenderProp(callee: NodePath): boolean {
  const access = asAccess(callee);
  const binding = access?.binding && (sourceOf(access.binding)?.binding ?? access.binding);
  const isArrayMethod = access !== undefined && (access.properties.at(-1) ?? "") in Array.prototype;
  return binding?.kind === "param" && !isArrayMethod && mayRunInRender(callee);
}
