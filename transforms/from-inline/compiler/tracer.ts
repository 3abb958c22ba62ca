/** Follows the values of a function through its code, in the order in which it runs. */
import type { Binding, NodePath } from "@babel/traverse";
import * as t from "@babel/types";
import { alwaysLeaves } from "../../analysis/control-flow/guards";
import { type Access, accessFrom, type Read } from "../../analysis/deps/reads";
import { unique } from "../../syntax/collections";
import { isCall, isMember, isVariableName, startsType } from "../../syntax/nodes";
import { referencesTo, variableOfFunction } from "../../syntax/references";
import { childOf, childrenOf, isCast } from "../../syntax/tree";
import { effectOfCall } from "./call-effects";
import { reachOf, type Traced, Value, ValueGraph } from "./value-graph";

/** How the code will differ from its text once it is rewritten. */
export interface Rewrite {
  /** Undefined for code that stays as it is. */
  traceInstead(code: NodePath, tracer: Tracer): Traced | undefined;
  readsLeftIn(code: NodePath): Read[];
  /** Whether a function will name a variable that none names today. */
  isClosedOver(use: NodePath): boolean;
}

export class Tracer {
  readonly graph = new ValueGraph();
  readonly variables = new Map<Binding, Traced>();
  readonly declaredAt = new Map<Binding, number>();
  readonly reads: { access: Access; at: number }[] = [];
  /** When hooks are called, other than those that the compiler replaces. */
  readonly hookTimes: number[] = [];
  private readonly results: Traced[] = [];

  constructor(private readonly rewrite: Rewrite) {}

  traceFunction(fn: NodePath, argument: () => Traced): void {
    for (const parameter of childrenOf(fn, "params")) this.assign(parameter, argument());
    this.results.push(this.trace(childOf(fn, "body")));
  }

  trace(code: NodePath): Traced {
    return code.node ? (this.rewrite.traceInstead(code, this) ?? this.traceAsWritten(code)) : "fixed";
  }

  private traceAsWritten(code: NodePath): Traced {
    const { graph } = this;
    const { node } = code;
    const part = (key: string): Traced => this.trace(childOf(code, key));
    if (isCast(node)) return part("expression");
    if (isCall(node) || node.type === "NewExpression") return this.traceCall(code);
    if (t.isFunction(node)) return this.traceClosure(code);
    if (isMember(node)) {
      const object = part("object");
      if (node.computed) part("property");
      return isOperand(code) ? "fixed" : graph.partOf(object, code);
    }
    switch (node.type) {
      case "Identifier":
      case "JSXIdentifier":
        return isVariableName(node, code.parent, String(code.listKey ?? code.key))
          ? this.load(code)
          : "fixed";
      case "VariableDeclarator":
        return this.assign(childOf(code, "id"), part("init"));
      case "AssignmentExpression":
        return this.assign(childOf(code, "left"), part("right"));
      case "UpdateExpression":
        return this.assign(childOf(code, "argument"), "fixed");
      case "ConditionalExpression":
      case "IfStatement":
        part("test");
        return graph.oneOf(this.traceArms([childOf(code, "consequent"), childOf(code, "alternate")]), code);
      case "LogicalExpression":
        return graph.oneOf([part("left"), part("right")], code);
      case "SwitchStatement":
        part("discriminant");
        this.traceArms(childrenOf(code, "cases"));
        return "fixed";
      case "ForOfStatement": {
        const list = part("right");
        if (!(list instanceof Value && list.isCollection)) graph.change([list], code);
        const left = childOf(code, "left");
        this.assign(
          left.isVariableDeclaration() ? childOf(left, "declarations.0.id") : left,
          graph.partOf(list, code),
        );
        return part("body");
      }
      case "ReturnStatement":
        this.results.push(part("argument"));
        return "fixed";
      case "ObjectExpression":
      case "ArrayExpression": {
        const literal = graph.make(code, this.traceChildren(code));
        literal.isCollection = node.type === "ArrayExpression";
        return literal;
      }
      case "SpreadElement": {
        const spread = part("argument");
        const isIterated = code.parent.type !== "ObjectExpression";
        if (isIterated && spread instanceof Value && !spread.isCollection) graph.change([spread], code);
        return spread;
      }
      case "JSXElement":
      case "JSXFragment": {
        const opening = node.type === "JSXElement" ? this.traceChildren(childOf(code, "openingElement")) : [];
        const children = childrenOf(code, "children").map((child) => this.trace(child));
        for (const operand of [...opening, ...children]) graph.freeze(operand);
        return "frozen";
      }
      default: {
        const last = this.traceChildren(code).at(-1) ?? "fixed";
        return PASSES_ON.test(node.type) ? last : "fixed";
      }
    }
  }

  /** Gives a pattern, a variable or a property its value. */
  private assign(target: NodePath, value: Traced): "fixed" {
    const { graph } = this;
    const { node } = target;
    if (node.type === "Identifier") this.store(target, value);
    else if (node.type === "AssignmentPattern") {
      this.assign(
        childOf(target, "left"),
        graph.oneOf([value, this.trace(childOf(target, "right"))], target),
      );
    } else if (node.type === "ObjectPattern" || node.type === "ArrayPattern") {
      const entries = childrenOf(target, node.type === "ObjectPattern" ? "properties" : "elements");
      for (const entry of entries.filter((one) => one.node)) {
        const inner = entry.isObjectProperty() ? childOf(entry, "value") : entry;
        this.assign(inner, inner.isRestElement() ? value : graph.partOf(value, inner));
      }
    } else if (node.type === "RestElement") {
      // The rest of the props is a new object, but the compiler sees that it holds nothing to change.
      const isFrozen = value === "frozen" && target.parent.type === "ObjectPattern";
      const rest = childOf(target, "argument");
      this.assign(rest, isFrozen && !isEverCalledOn(rest) ? value : graph.make(target, [value]));
    } else if (isMember(node)) {
      const object = this.trace(childOf(target, "object"));
      graph.change([object], target);
      if (graph.isOpen(object)) graph.putInto(object, [value]);
    }
    return "fixed";
  }

  private store(name: NodePath, value: Traced): void {
    const { graph, variables } = this;
    const binding = bindingOf(name);
    if (!binding) return;
    const old = variables.get(binding);
    // A variable that is assigned and that a function names lives in a box, which each assignment changes.
    const isBoxed = !binding.constant && referencesTo(binding).some((use) => this.isClosedOver(use, binding));
    if (isBoxed && old instanceof Value) {
      graph.putInto(old, [value]);
      return graph.change([old], name);
    }
    const isField = value instanceof Value && (isMember(value.code.node) || value.code === name);
    const held = isBoxed
      ? graph.make(name, [value])
      : old !== undefined && !binding.constant
        ? graph.oneOf([old, value], name)
        : isField && referencesTo(binding).some(isOperand)
          ? "fixed"
          : value;
    if (held instanceof Value) held.variable ??= binding;
    variables.set(binding, held);
    if (old === undefined) this.declaredAt.set(binding, graph.now());
  }

  private isClosedOver(use: NodePath, { scope }: Binding): boolean {
    return use.scope.getFunctionParent() !== scope.getFunctionParent() || this.rewrite.isClosedOver(use);
  }

  private load(name: NodePath): Traced {
    const access = accessFrom(name);
    this.reads.push({ access, at: this.graph.now() });
    return this.use(access.binding);
  }

  use(binding: Binding | undefined): Traced {
    const value = (binding && this.variables.get(binding)) ?? "fixed";
    if (value instanceof Value) value.usedAt.push(this.graph.now());
    return value;
  }

  private traceChildren(code: NodePath): Traced[] {
    return (t.VISITOR_KEYS[code.type] ?? [])
      .flatMap((key) => [childOf(code, key)].flat().filter(({ node }) => node && !startsType(node, key)))
      .map((child) => this.trace(child));
  }

  /** What one arm freezes stays open in the others, and below if that arm returns. */
  private traceArms(arms: NodePath[]): Traced[] {
    const { graph } = this;
    const [before, after] = [graph.frozen, new Set(graph.frozen)];
    const outcomes = arms.map((arm) => {
      graph.frozen = new Set(before);
      const outcome = this.trace(arm);
      if (!arm.node || !alwaysLeaves([arm.node])) for (const value of graph.frozen) after.add(value);
      return outcome;
    });
    graph.frozen = after;
    return outcomes;
  }

  private traceCall(call: NodePath): Traced {
    const { graph } = this;
    const callee = childOf(call, "callee");
    const receiver = this.trace(isMember(callee.node) ? childOf(callee, "object") : callee);
    // A method is looked up before its arguments are evaluated, and its result counts from then.
    const lookedUpAt = isMember(callee.node) ? graph.now() : undefined;
    const given = childrenOf(call, "arguments").map((argument) => this.trace(argument));
    const operands = [receiver, ...given];
    const effect = effectOfCall(call, receiver instanceof Value && receiver.isCollection);
    if (effect === "hook") this.hookTimes.push(graph.now());
    if (effect === "reads") return "fixed";
    if (effect === "hook" || effect === "freezes") {
      for (const argument of given) graph.freeze(argument);
      return "frozen";
    }
    if (effect === "changes") {
      const holder = operands.find((operand) => graph.isOpen(operand));
      if (holder) graph.putInto(holder, operands);
      graph.change(operands, call);
    } else if (effect === "iterates") {
      const callback = childOf(call, "arguments.0");
      const changesItems = !callback.node || !callback.isFunction() || this.changesArguments(callback);
      graph.change(changesItems ? operands : given, call);
    }
    const result = graph.make(call, operands, lookedUpAt);
    result.isCollection = effect !== "changes";
    return result;
  }

  private changesArguments(fn: NodePath): boolean {
    const inner = new Tracer(this.rewrite);
    const item = inner.graph.make(fn);
    inner.traceFunction(fn, () => item);
    return item.span !== undefined;
  }

  private traceClosure(fn: NodePath): Traced {
    const { graph } = this;
    const reads = this.rewrite.readsLeftIn(fn);
    this.reads.push(...reads.map((access) => ({ access, at: graph.now() })));
    const named = unique(
      reads.flatMap(({ binding }) => (binding && this.variables.has(binding) ? [binding] : [])),
    );
    const values = named.map((binding) => this.use(binding));
    const held = values.some((value) => graph.isOpen(value)) ? this.heldBy(fn, named) : [];
    const closure = held.some((value) => graph.isOpen(value)) ? graph.make(fn, held) : "frozen";
    if (closure instanceof Value) closure.closesOver = values.filter((value) => value instanceof Value);
    return fn.isFunctionDeclaration() ? this.assign(childOf(fn, "id"), closure) : closure;
  }

  /** The values that a function may change or return, or that it links to each other or to its arguments. */
  private heldBy(fn: NodePath, named: Binding[]): Traced[] {
    const inner = new Tracer(this.rewrite);
    const inputs: Value[] = [];
    const makeInput = (): Value => inputs[inputs.push(inner.graph.make(fn)) - 1] as Value;
    const copies = named.map((binding) => {
      const [value, copy] = [this.variables.get(binding) as Traced, makeInput()];
      copy.isCollection = value instanceof Value && value.isCollection;
      inner.variables.set(binding, copy);
      return { value, copy };
    });
    inner.traceFunction(fn, makeInput);
    const linked = new Set([
      ...reachOf(inner.results.filter((result) => result instanceof Value)),
      ...inputs.flatMap((input) => reachOf([input]).filter((other) => other !== input)),
    ]);
    return copies.filter(({ copy }) => copy.span || linked.has(copy)).map(({ value }) => value);
  }
}

/** These have the value of their last child. */
const PASSES_ON =
  /^(?:ObjectProperty|SequenceExpression|AwaitExpression|JSX(?:Attribute|SpreadAttribute|ExpressionContainer))$/;

const bindingOf = (name: NodePath): Binding | undefined =>
  name.key === "id" && name.parentPath?.isFunctionDeclaration()
    ? variableOfFunction(name.parentPath)
    : name.scope.getBinding((name.node as t.Identifier).name);

/** From arithmetic the compiler concludes that a field is a primitive. */
const isOperand = ({ parent }: NodePath): boolean =>
  parent.type === "BinaryExpression" && /^(?:[-+/%*&|^]|\*\*|[<>]=?|<<|>>)$/.test(parent.operator);

/** Whether a variable is put to any other use than reading, spreading or rendering it. */
const isEverCalledOn = (name: NodePath): boolean =>
  referencesTo(name.isIdentifier() ? bindingOf(name) : undefined).some(
    (use) => use.key !== "object" && !/^JSX/.test(use.parent.type),
  );
