// The walk backward, from a value to where it comes from.
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { isOfKind, unique } from "../../syntax/collections";
import { isCall, isMember, lastNameOf, propertyNameOf } from "../../syntax/nodes";
import { childOf, childrenOf, outcomesOf, resultsOf, upTo, withCasts } from "../../syntax/tree";
import { declarationOf, followBinding, pathOf, staticOf, variableOf } from "../modules/definitions";
import { type Origin, originOf } from "../modules/imports";
import { isDefinition, Resolver } from "../modules/resolver";
import { type BoundValue, declaringNameOf, valuesBoundTo, valuesOf } from "./bound-values";
import { type Caller, callerAt } from "./callers";
import { entriesOf, hasEntries, memberOf, methodOf } from "./entries";
import {
  ANY,
  anyBut,
  isAny,
  isName,
  keyOf,
  leftOutBy,
  mayBeSameField,
  mayStartWith,
  namesIn,
  RESULT,
  type Step,
  type Value,
  valueAt,
  Visited,
} from "./paths";
import { type KnownCall, operandsOf, signatureOf } from "./signatures";

/** What the walk comes past. `below` is what is left of the path there. */
export type Source = Value &
  (
    | { kind: "primitive" | "function" | "ref" }
    | { kind: "unknown"; isTooDeep?: true; isTooLarge?: true }
    /** A literal, an element, a rest or a copy. With a path left, the walk goes on inside it. */
    | { kind: "new"; call?: KnownCall; restOf?: NodePath }
    /** Made by a class, or with getters. The walk goes on into a `method` that the path names. */
    | { kind: "instance"; origin?: Origin; method?: NodePath }
    | { kind: "global"; name: string }
    | { kind: "package"; origin: Origin }
    | { kind: "state" | "context"; call?: KnownCall }
    /** `at` is the function, or the class for `this.props`. The walk goes on where it knows the caller. */
    | { kind: "parameter"; index: number; hasOtherCallers: boolean; hasUnreadCaller: boolean }
    /** The walk goes on through these. */
    | { kind: "variable"; binding: Binding }
    | { kind: "alias" | "memoized"; call: KnownCall }
  );

interface Parameter {
  fn: NodePath;
  index: number;
  isRest?: boolean;
  below: Step[];
}

/** The callers of a function that a walk knows, and what it has asked about the parameters so far. */
interface Entered<Question> {
  callers: (Caller | undefined)[];
  asked: [Parameter, Question][];
}

/** Values that it returns take the place of the walk's own next steps, so `[]` stops it there. */
type Visit<Question> = (source: Source, question: Question) => Value[] | undefined | void;

const MAX_PATH = 8;
const MAX_STEPS = 20_000;
const MAX_WIDER_STEPS = 150_000;

export function traceBack(start: Value, project: Project, visit: Visit<unknown>): void {
  const trace = new Trace<{ key: string }>(project, visit);
  trace.add(start, { key: "" });
  trace.run();
}

/** Where a value may start, without what it passes on the way. */
export function sourcesOf(start: Value, project: Project): Source[] {
  const sources: Source[] = [];
  traceBack(start, project, (source) => {
    const isPassed =
      isOfKind(source, "variable", "alias", "memoized") ||
      (source.kind === "parameter" && !source.hasOtherCallers) ||
      (source.kind === "instance" && source.method) ||
      (source.kind === "new" && source.below.length > 0 && (hasEntries(source.at) || source.call?.aliases));
    if (!isPassed) sources.push(source);
  });
  return sources;
}

/** The one function that an expression is sure to stand for, through variables, imports and memoization. */
export function functionBehind(expression: NodePath, project: Project): NodePath<t.Function> | undefined {
  const [first, ...others] = sourcesOf(valueAt(expression), project);
  return first?.kind === "function" && first.at.isFunction() && others.length === 0 ? first.at : undefined;
}

/** A walk that several questions can share. Each is taken to each place once. */
export class Trace<Question extends { key: string }> {
  private readonly queue: [Value, Question][] = [];
  private done = 0;
  private readonly visited = new Visited();
  private readonly functions = new Map<t.Node, Entered<Question>>();

  constructor(
    private readonly project: Project,
    private readonly visit: Visit<Question>,
    /** What becomes of a question that comes past a place. */
    private readonly carry: (question: Question, place: NodePath) => Question = (question) => question,
  ) {}

  add({ at, below }: Value, asked: Question): void {
    for (const outcome of outcomesOf(at)) {
      const question = this.carry(asked, outcome);
      if (this.visited.add(outcome, `${question.key} ${keyOf(below)}`)) {
        this.queue.push([{ at: outcome, below }, question]);
      }
    }
  }

  /** Makes a caller of a function known. Undefined stands for all that the walk has not come through. */
  bind(fn: NodePath, caller: Caller | undefined): void {
    const { callers, asked } = this.recordOf(fn);
    if (callers.some((known) => known?.at.node === caller?.at.node)) return;
    callers.push(caller);
    for (const [parameter, question] of [...asked]) this.pass(parameter, caller, question);
  }

  get steps(): number {
    return this.done;
  }

  /** Breadth first, so that the nearest sources come first. */
  run(isDone?: () => boolean): void {
    const mostSteps = this.project.widerGrants ? MAX_WIDER_STEPS : MAX_STEPS;
    while (this.done < this.queue.length && !isDone?.()) {
      const [value, question] = this.queue[this.done++] as [Value, Question];
      if (this.visited.size > mostSteps) {
        return this.offer({ ...value, kind: "unknown", isTooLarge: true }, question);
      }
      if (value.below.length > MAX_PATH) this.offer({ ...value, kind: "unknown", isTooDeep: true }, question);
      else this.step(value, question);
    }
  }

  private offer(source: Source, question: Question, next: () => Value[] = () => []): void {
    for (const value of this.visit(source, question) ?? next()) this.add(value, question);
  }

  private step(value: Value, question: Question): void {
    const { at, below } = value;
    const { node } = at;
    const go = (to: NodePath, steps = below): void => this.add({ at: to, below: steps }, question);
    const end = (kind: "primitive" | "unknown" | "new"): void => this.offer({ ...value, kind }, question);
    if (isMember(node) || node.type === "JSXMemberExpression") {
      return go(childOf(at, "object"), [lastNameOf(node) ?? ANY, ...below]);
    }
    if (isCall(node) || node.type === "NewExpression") return this.fromCall(value, question);
    if (hasEntries(at)) return this.fromLiteral(value, question);
    if (at.isFunction() || at.isClass()) return this.fromFunction(value, question);
    if (at.isPattern()) return this.fromBound(value, valuesBoundTo(at), question);
    switch (node.type) {
      case "Identifier":
      case "JSXIdentifier":
      case "ThisExpression":
        return this.fromName(value, "name" in node ? node.name : "this", question);
      case "TaggedTemplateExpression":
        return go(childOf(at, "tag"), [at, ...below]);
      case "AssignmentExpression":
        return go(childOf(at, "right"));
      case "SequenceExpression":
        return go(childrenOf(at, "expressions").at(-1) as NodePath);
      case "Program":
      case "JSXElement":
      case "JSXFragment":
      case "RegExpLiteral":
        return end("new");
      default:
        return end(
          /Literal$|^JSXText$|^(?:Binary|Unary|Update)Expression$/.test(node.type) ? "primitive" : "unknown",
        );
    }
  }

  private fromName(value: Value, name: string, question: Question): void {
    if (name === "this") return this.fromThis(value, question);
    const binding = value.at.scope.getBinding(name);
    if (binding) return this.fromVariable(value, binding, question);
    const origin = originOf(value.at);
    if (origin) return this.fromPackage(value, origin, question);
    this.offer(
      name === "undefined" ? { ...value, kind: "primitive" } : { ...value, kind: "global", name },
      question,
    );
  }

  private fromVariable(value: Value, binding: Binding, question: Question): void {
    this.offer({ ...value, kind: "variable", binding }, question, () => {
      const [field, ...rest] = value.below;
      const assigned = field !== undefined && isName(field) && staticOf(binding, field);
      if (assigned) return [valueAt(assigned, ...rest)];
      if (binding.kind === "module") this.fromImport(value, binding, question);
      else if (/Enum/.test(binding.path.type)) this.offer({ ...value, kind: "primitive" }, question);
      else this.fromBound(value, valuesOf(binding), question, binding);
      return [];
    });
  }

  private fromImport({ at, below }: Value, binding: Binding, question: Question): void {
    let target = followBinding(binding, this.project);
    const value = { at, below: [...below] };
    // A namespace, which may hold another.
    while (isDefinition(target) && target.node.type === "Program" && typeof value.below[0] === "string") {
      target = new Resolver(this.project).property(target, value.below.shift() as string);
    }
    if (!target) return this.offer({ ...value, kind: "unknown" }, question);
    if (!isDefinition(target)) return this.fromPackage(value, target, question);
    const variable = variableOf(target);
    const definition = { ...value, at: pathOf(target) };
    if (variable) this.fromVariable(definition, variable, question);
    else this.add(definition, question);
  }

  private fromPackage(value: Value, from: Origin, question: Question): void {
    const origin = { ...from, names: [...from.names, ...namesIn(value.below)] };
    this.offer({ ...value, kind: "package", origin }, question);
  }

  private fromBound(value: Value, bound: BoundValue[], question: Question, variable?: Binding): void {
    for (const { from, properties, isRest, isParameter } of bound) {
      const pattern = isRest && variable ? declaringNameOf(variable)?.parentPath?.parentPath : undefined;
      const restOf = pattern?.isObjectPattern() ? pattern : undefined;
      const inside = restOf ? insideRest(value.below, restOf) : value.below;
      if (!inside) continue;
      const below = [...properties, ...inside];
      if (from === "unknown") this.offer({ ...value, kind: "unknown" }, question);
      else if (isRest && value.below.length === 0) {
        this.offer({ ...value, kind: "new", restOf }, question);
      } else if (isParameter) {
        const parameter = {
          fn: from.parentPath as NodePath,
          index: Number(from.key),
          isRest: from.isRestElement(),
          below,
        };
        this.fromParameter(parameter, question);
      } else this.add({ at: from, below }, question);
    }
  }

  private fromParameter(parameter: Parameter, question: Question): void {
    const { fn } = parameter;
    const { callers, asked } = this.recordOf(fn);
    const holder = withCasts(fn);
    if (holder.listKey === "arguments" && signatureOf(holder.parentPath as NodePath)?.passesItemsAs) {
      for (const value of givenIn(parameter, callerAt(holder.parentPath as NodePath))) {
        this.add(value, question);
      }
      return;
    }
    asked.push([parameter, question]);
    for (const caller of callers.length > 0 ? [...callers] : [undefined]) {
      this.pass(parameter, caller, question);
    }
  }

  private pass(parameter: Parameter, caller: Caller | undefined, question: Question): void {
    const { fn, index, isRest, below } = parameter;
    const source: Source = {
      kind: "parameter",
      at: fn,
      index,
      below: isRest ? below.slice(1) : below,
      hasOtherCallers: !caller,
      hasUnreadCaller: caller?.at.node === fn.node && !caller.isGranted,
    };
    this.offer(source, question, () => (caller ? givenIn(parameter, caller) : []));
  }

  private recordOf({ node }: NodePath): Entered<Question> {
    const record = this.functions.get(node) ?? { callers: [], asked: [] };
    this.functions.set(node, record);
    return record;
  }

  private fromFunction(value: Value, question: Question): void {
    const { at } = value;
    const [call, ...rest] = value.below;
    if (call === undefined) return this.offer({ ...value, kind: "function" }, question);
    if (isName(call) || !at.isFunction() || at.node.async || at.node.generator) {
      return this.offer({ ...value, kind: "unknown" }, question);
    }
    this.bind(at, callerAt(call));
    for (const result of resultsOf(at)) this.add({ at: result, below: rest }, question);
  }

  private fromThis(value: Value, question: Question): void {
    const owner = classAround(value.at);
    const [field, ...below] = value.below;
    if (owner && methodOf(owner, "render")) {
      if (field === "props") return this.fromParameter({ fn: owner, index: 0, below }, question);
      if (field === "state") return this.offer({ kind: "state", at: owner, below }, question);
    }
    this.fromInstance(value, owner, question);
  }

  private fromInstance(value: Value, owner: NodePath | undefined, question: Question, origin?: Origin): void {
    const [field = ANY, ...below] = value.below;
    const member = owner?.isClass() && isName(field) ? memberOf(owner, field) : undefined;
    // A field is taken to stay the kind of thing that it starts as.
    if (member?.isLiteral() && !member.isNullLiteral()) return this.add({ at: member, below }, question);
    const method = member?.isFunction() ? member : undefined;
    this.offer({ ...value, kind: "instance", origin, method }, question, () =>
      method ? [{ at: method, below }] : [],
    );
  }

  private fromLiteral(value: Value, question: Question): void {
    const { at } = value;
    const [field, ...rest] = value.below;
    const entries = entriesOf(at);
    if (entries.some(({ value: { node } }) => node.type === "ObjectMethod" && node.kind !== "method")) {
      return this.offer({ ...value, kind: "instance" }, question);
    }
    this.offer({ ...value, kind: "new" }, question, () => {
      if (field === undefined || (field === "length" && at.isArrayExpression())) return [];
      const last = entries.findLastIndex(({ name }) => name === field && name !== ANY);
      return entries.slice(Math.max(last, 0)).flatMap(({ name, value: held }) => {
        if (name === undefined) return valueAt(held, at.isArrayExpression() ? ANY : field, ...rest);
        return mayBeSameField(name, field) ? valueAt(held, ...rest) : [];
      });
    });
  }

  private fromCall(value: Value, question: Question): void {
    const { at, below } = value;
    const call = signatureOf(at);
    const callee = childOf(at, "callee");
    if (call) {
      const { returns: kind } = call;
      return this.offer({ ...value, kind, call } as Source, question, () => aliasedBy(call, value));
    }
    if (at.isNewExpression()) {
      const owner = below.length > 0 ? declarationOf(callee, this.project) : undefined;
      return this.fromInstance(value, owner, question, originOf(callee));
    }
    const required = originOf(at);
    if (required) this.fromPackage(value, required, question);
    else this.add(valueAt(callee, at, ...below), question);
  }
}

/** The class whose instance a `this` stands for. */
export function classAround(self: NodePath): NodePath | undefined {
  const member = [...upTo(self)].find(
    (step) => step.isClassProperty() || (step.isFunction() && !step.isArrowFunctionExpression()),
  );
  return member?.parentPath?.isClassBody() ? member.parentPath.parentPath : undefined;
}

export const namesTakenBy = (pattern: NodePath): string[] =>
  childrenOf(pattern, "properties").flatMap(({ node }) =>
    node.type === "ObjectProperty" ? (propertyNameOf(node) ?? []) : [],
  );

/** A rest lacks what its pattern has taken. Undefined if the path leads to that. */
function insideRest([field, ...below]: Step[], pattern: NodePath): Step[] | undefined {
  if (field === undefined) return [];
  const taken = namesTakenBy(pattern);
  if (isAny(field)) return [anyBut(unique([...leftOutBy(field), ...taken]).sort()), ...below];
  return taken.some((name) => name === field) ? undefined : [field, ...below];
}

const MOST_ARGUMENTS = 12;

function givenIn({ index, isRest, below }: Parameter, caller: Caller): Value[] {
  const given = Array.from({ length: isRest ? MOST_ARGUMENTS : 1 }, (_, offset) =>
    caller.gives(index + offset),
  );
  return given.flat().map((value) => valueAt(value.at, ...value.below, ...below.slice(isRest ? 1 : 0)));
}

function aliasedBy(call: KnownCall, { at, below }: Value): Value[] {
  const aliases = call.returns === "new" && below[0] === "length" ? [] : (call.aliases ?? []);
  return aliases
    .filter(({ to }) => mayStartWith(below, to))
    .flatMap((alias) => {
      const from = alias.from.map((step) => (step === RESULT ? at : step));
      return operandsOf(call, alias).map((operand) =>
        operand.isSpreadElement()
          ? valueAt(childOf(operand, "argument"), ANY, ...from, ...below.slice(alias.to.length))
          : valueAt(operand, ...from, ...below.slice(alias.to.length)),
      );
    });
}
