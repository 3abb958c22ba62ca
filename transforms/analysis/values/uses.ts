// The walk forward, from a value to what is done with it.
import type { Binding, NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { remembering, unique } from "../../syntax/collections";
import {
  attributeHolding,
  attributeName,
  isCall,
  isCallee,
  isInType,
  isMember,
  isWriteTarget,
  lastNameOf,
  propertyNameOf,
} from "../../syntax/nodes";
import { referencesTo, variableOfFunction } from "../../syntax/references";
import { fileOf } from "../../syntax/source-file";
import { childOf, childrenOf, withCasts, withChoices } from "../../syntax/tree";
import { type Child, followChild, type Reach } from "../children/follow-child";
import { isKnownTo } from "../libraries/lookup";
import { pathOf } from "../modules/definitions";
import { type ImportSearch, usesOfExport } from "../modules/importers";
import { exportName } from "../modules/imports";
import { entriesOf, membersOfThis } from "./entries";
import { ANY, mayBeSameField, RESULT, valueAt, Visited } from "./paths";
import { type KnownCall, operandsOf, signatureOf } from "./signatures";
import { sourcesOf } from "./sources";

/** An expression that has the value: `{ a: user.home }` has the `part` "home" of `user`, `within` "a". */
export interface Holder {
  at: NodePath;
  within: string[];
  part: string[];
  /** The argument through which it has entered the first function on its way. */
  via?: NodePath;
}

export const holderAt = (at: NodePath, ...within: string[]): Holder => ({ at, within, part: [] });

export type Use = Holder &
  (
    | { kind: "call"; call: NodePath }
    | { kind: "method"; call: NodePath; name: string }
    /** `at` holds the object, and `field` is assigned or deleted. */
    | { kind: "write"; field: string; target: NodePath }
    | { kind: "tag"; element: NodePath<t.JSXOpeningElement> }
    /** An operand, a test or the like, which makes another value of it. */
    | { kind: "operand" }
    /** It is put where it cannot be followed. */
    | { kind: "stored" | "lost" }
    /** The walk goes on through the following, where it can. */
    | { kind: "field"; name: string }
    /** `receivers` are the functions that are seen to be called. With `hasOtherCallee`, it may be another. */
    | { kind: "argument"; call: NodePath; receivers: NodePath[]; hasOtherCallee: boolean }
    /** `within` starts with the name of the prop. */
    | { kind: "prop"; element: NodePath<t.JSXOpeningElement>; child: Child }
    | { kind: "result"; fn: NodePath<t.Function> }
    | { kind: "export"; name: string }
  );

/** Holders that it returns take the place of the walk's own next steps, so `[]` stops it there. */
type Visit = (use: Use, next: () => Holder[]) => Holder[] | undefined | void;

const MAX_PATH = 8;
const MAX_STEPS = 10_000;
const MAX_WIDER_STEPS = 60_000;

/** Follows values from where they stand. A pattern or a name that is being declared receives the value. */
export function traceForward(
  starts: Holder[],
  reach: Reach & ImportSearch,
  visit: Visit,
): "done" | "given-up" {
  return new ForwardTrace(reach, visit).run(starts);
}

export const holdersIn = (variable: Binding | undefined, holder?: Holder): Holder[] =>
  referencesTo(variable)
    .filter((at) => !isInType(at) && at.parent.type !== "JSXClosingElement")
    .map((at) => ({ ...(holder ?? holderAt(at)), at }));

/** In `within`, stands for `{ ...value }`, and is followed by the names that the copy lacks or replaces. */
export const COPY = "...";
const copyWithout = (names: string[]): string => [COPY, ...names].join();

const withoutRepeats = (step: string): string =>
  step.startsWith(COPY) ? copyWithout(unique(step.split(",").slice(1)).sort()) : step;

/** The holder of what `holder` has under a name, unless the value is sure to be elsewhere in it. */
function take(holder: Holder | undefined, name: string): Holder | undefined {
  if (!holder) return undefined;
  const [first, ...within] = holder.within;
  if (first === undefined) return name === RESULT ? undefined : { ...holder, part: [...holder.part, name] };
  if (first.startsWith(COPY)) {
    return first.split(",").includes(name) ? undefined : take({ ...holder, within }, name);
  }
  return mayBeSameField(first, name) ? { ...holder, within } : undefined;
}

function put(holder: Holder | undefined, at: NodePath, ...names: string[]): Holder[] {
  return holder ? [{ ...holder, at, within: [...names, ...holder.within] }] : [];
}

/** A copy has the fields of an object, but a change of the copy is none of the object. */
function copy(holder: Holder, at: NodePath, without: string[]): Holder[] {
  const [first] = holder.within;
  if (first === undefined) return put(holder, at, copyWithout(without));
  if (first.startsWith(COPY)) {
    return put({ ...holder, within: holder.within.slice(1) }, at, [first, ...without].join());
  }
  return without.includes(first) ? [] : put(holder, at);
}

class ForwardTrace {
  private readonly queue: Holder[] = [];
  private readonly visited = new Visited();
  /** For each function that the value was passed to: the calls that did so, and what it returns of the value. */
  private readonly entered = new Map<t.Node, { calls: Holder[]; results: Holder[] }>();

  constructor(
    private readonly reach: Reach & ImportSearch,
    private readonly visit: Visit,
  ) {}

  run(starts: Holder[]): "done" | "given-up" {
    const mostSteps = this.reach.project.widerGrants ? MAX_WIDER_STEPS : MAX_STEPS;
    this.add(starts);
    for (const holder of this.queue) {
      const isExhausted = this.visited.size > mostSteps;
      if (isExhausted || holder.within.length + holder.part.length > MAX_PATH) {
        this.visit({ ...holder, kind: "lost" }, () => []);
      } else this.step(holder);
      if (isExhausted) return "given-up";
    }
    return "done";
  }

  private add(holders: Holder[]): void {
    for (const { at, within: exact, part, via } of holders) {
      // Lists in lists have too many ways through them to tell each apart.
      const steps = exact.length > 2 ? exact.map((step) => (/^\d+$/.test(step) ? ANY : step)) : exact;
      // Only the wider grants follow `value = { ...value, a }` to its end.
      const within = this.reach.project.widerGrants ? steps.map(withoutRepeats) : steps;
      const key = `${within.join(".")} ${part.join(".")} ${via?.node.start}`;
      if (at.node && this.visited.add(at, key)) this.queue.push({ at, within, part, via });
    }
  }

  private offer(use: Use, next: () => Holder[] = () => []): void {
    this.add(this.visit(use, next) ?? next());
  }

  private step(start: Holder): void {
    if (receivesValue(start.at)) return this.intoPattern(start);
    if (start.at.isJSXOpeningElement()) return this.intoElement(start, start.at);
    const at = withChoices(start.at);
    const holder = { ...start, at };
    const { node, key } = at;
    const parent = at.parentPath as NodePath;
    const grandparent = parent.parentPath as NodePath;
    if (at.isFunctionDeclaration() || at.isClassDeclaration()) {
      return this.intoVariable(holder, variableOfFunction(at as NodePath<t.FunctionDeclaration>));
    }
    if (isCallee(at)) {
      return this.offer({ ...holder, kind: "call", call: parent }, () => put(take(holder, RESULT), parent));
    }
    if (key === "object") return this.fromMember(holder, parent);
    if (at.listKey === "arguments") return this.intoCall(holder, parent);
    if (parent.isReturnStatement() || (parent.isFunction() && key === "body")) return this.outOf(holder);
    const attribute = attributeHolding(at);
    if (attribute) {
      return this.intoElement(
        { ...holder, within: [attributeName(attribute.node), ...holder.within] },
        attribute.parentPath,
      );
    }
    switch (parent.node.type) {
      case "VariableDeclarator":
        return this.add(put(holder, childOf(parent, "id")));
      case "AssignmentPattern":
        return this.add(put(holder, childOf(parent, "left")));
      case "AssignmentExpression":
        return this.fromAssignment(holder, childOf(parent, "left"));
      case "ForOfStatement":
        return this.add(
          put(
            take(holder, ANY),
            childOf(
              parent,
              parent.get("left").type === "VariableDeclaration" ? "left.declarations.0.id" : "left",
            ),
          ),
        );
      case "AwaitExpression":
        return this.add(put(holder, parent));
      case "ObjectExpression":
      case "ObjectProperty": {
        if (key === "key") break;
        const entry = (parent.isObjectProperty() ? parent.node : node) as t.ObjectProperty;
        return this.add(
          put(holder, parent.isObjectProperty() ? grandparent : parent, propertyNameOf(entry) ?? ANY),
        );
      }
      case "ArrayExpression":
        return this.add(
          put(holder, parent, entriesOf(parent).find(({ value }) => value.node === node)?.name ?? ANY),
        );
      case "SpreadElement":
      case "JSXSpreadAttribute":
        return this.fromSpread(holder, parent);
      case "JSXOpeningElement":
        return this.offer({ ...holder, kind: "tag", element: parent as NodePath<t.JSXOpeningElement> });
      case "JSXExpressionContainer": {
        if (!grandparent.isJSXElement()) break;
        return this.intoElement(
          { ...holder, within: ["children", ...holder.within] },
          grandparent.get("openingElement"),
        );
      }
      case "ExportDefaultDeclaration":
        return this.export(holder, "default");
      case "ExportSpecifier":
        return this.export(holder, exportName(parent.node.exported));
      case "ClassProperty":
      case "ClassBody":
      case "YieldExpression":
        return this.offer({ ...holder, kind: "stored" });
    }
    this.offer({ ...holder, kind: "operand" });
  }

  private fromMember(holder: Holder, member: NodePath): void {
    const name = lastNameOf(member.node) ?? ANY;
    const field = take(holder, name);
    const outer = withCasts(member);
    if (isWriteTarget(outer)) return this.offer({ ...holder, kind: "write", field: name, target: outer });
    const call = isCallee(outer) ? (outer.parentPath as NodePath) : undefined;
    const known = call && signatureOf(call);
    if (call && (holder.within.length === 0 || known || !field)) {
      this.offer({ ...holder, kind: "method", call, name }, () =>
        known ? this.through(known, call, holder) : put(field, member),
      );
    } else if (field) this.offer({ ...holder, kind: "field", name }, () => put(field, member));
  }

  private fromSpread(holder: Holder, spread: NodePath): void {
    const whole = spread.parentPath as NodePath;
    if (whole.isArrayExpression()) return this.add(put(take(holder, ANY), whole, ANY));
    if (isCall(whole.node) || whole.isNewExpression()) return this.add(put(take(holder, ANY), spread));
    const entries = entriesOf(whole);
    const later = entries.slice(entries.findIndex(({ value }) => value.node === holder.at.node));
    const copies = copy(
      holder,
      whole,
      later.flatMap(({ name = ANY }) => (name === ANY ? [] : name)),
    );
    if (holder.within.length === 0) this.offer({ ...holder, kind: "field", name: ANY }, () => copies);
    else this.add(copies);
  }

  private fromAssignment(holder: Holder, target: NodePath): void {
    if (!isMember(target.node)) return this.add(put(holder, target));
    const exported = exportAssignedAt(target);
    const [first, ...within] = holder.within;
    if (exported.kind === "none") this.offer({ ...holder, kind: "stored" });
    else if (exported.kind === "named") this.export(holder, exported.name);
    else if (first === undefined) this.export(holder, "default");
    else this.export({ ...holder, within }, first);
  }

  private intoPattern(holder: Holder): void {
    const { at } = holder;
    if (at.isAssignmentPattern()) return this.add(put(holder, childOf(at, "left")));
    if (at.isIdentifier()) return this.intoVariable(holder, at.scope.getBinding(at.node.name));
    if (!at.isObjectPattern() && !at.isArrayPattern()) return this.offer({ ...holder, kind: "stored" });
    const taken: string[] = [];
    for (const entry of childrenOf(at, at.isObjectPattern() ? "properties" : "elements")) {
      if (entry.isRestElement()) {
        const rest = childOf(entry, "argument");
        this.add(at.isObjectPattern() ? copy(holder, rest, taken) : put(take(holder, ANY), rest, ANY));
      } else if (entry.node) {
        const name = entry.isObjectProperty() ? (propertyNameOf(entry.node) ?? ANY) : String(entry.key);
        const field = put(take(holder, name), entry.isObjectProperty() ? childOf(entry, "value") : entry);
        if (field.length > 0) this.offer({ ...holder, kind: "field", name }, () => field);
        if (name !== ANY) taken.push(name);
      }
    }
  }

  private intoVariable(holder: Holder, variable: Binding | undefined): void {
    this.add(holdersIn(variable, holder));
    const statement = variable ? variable.path.find((step) => step.isStatement()) : holder.at;
    const isLocal = variable !== undefined && !variable.scope.path.isProgram();
    // Without the wider grants, the parameters of a default export still count as exported with it.
    if (isLocal && this.reach.project.widerGrants) return;
    if (statement?.parent.type === "ExportDefaultDeclaration") this.export(holder, "default");
    else if (!variable) this.offer({ ...holder, kind: "stored" });
    else if (statement?.parent.type === "ExportNamedDeclaration" && !isLocal) {
      this.export(holder, variable.identifier.name);
    }
  }

  private export(holder: Holder, name: string): void {
    this.offer({ ...holder, kind: "export", name }, () =>
      usesOfExport(fileOf(holder.at).path, name, this.reach)
        .filter(({ at }) => !isInType(at) && at.parent.type !== "JSXClosingElement")
        .flatMap(({ at, within }) => put(holder, at, ...within)),
    );
  }

  private intoCall(holder: Holder, call: NodePath): void {
    const known = signatureOf(call);
    const callees = known ? [] : calleesOf(call)(this.reach.project);
    const receivers = callees.flatMap(({ kind, at }) => (kind === "function" && at.isFunction() ? at : []));
    // `memo(Row)` stands for `Row`.
    const isWrapper = callees.some(
      (callee) =>
        callee.kind === "package" &&
        (isKnownTo("memoizes", callee.origin) || isKnownTo("passesProps", callee.origin)),
    );
    const hasOtherCallee = callees.some(({ kind }) => kind !== "function" && kind !== "primitive");
    this.offer({ ...holder, kind: "argument", call, receivers, hasOtherCallee }, () => {
      if (known) return this.through(known, call, holder);
      const position = childrenOf(call, "arguments").some((one) => one.isSpreadElement())
        ? undefined
        : Number(holder.at.key);
      return isWrapper
        ? put(holder, call)
        : receivers.flatMap((fn) => this.enter(fn, position, holder, call));
    });
  }

  /** Where the value goes in a call that has a signature: into the result, and item by item into the callback. */
  private through(known: KnownCall, call: NodePath, holder: Holder): Holder[] {
    const isOperand = (operand: NodePath | undefined): boolean => operand?.node === holder.at.node;
    const results = (known.aliases ?? [])
      .filter((alias) => operandsOf(known, alias).some(isOperand))
      .flatMap(({ from, to }) => put(from.reduce<Holder | undefined>(take, holder), call, ...to));
    // `reduce` hands its callback the first value, too.
    const isSeed = known.passesItemsAs?.[0] === 1 && isOperand(known.others[0]);
    const item = isSeed ? holder : isOperand(known.subject) && take(holder, ANY);
    if (!item || !known.callback) return results;
    const { project } = this.reach;
    const parameters = sourcesOf(valueAt(known.callback), project).flatMap(({ at }) =>
      at.isFunction() ? childrenOf(at, "params") : [],
    );
    const via = withCasts(known.callback).isFunction() ? item.via : (item.via ?? known.callback);
    return [
      ...results,
      ...parameters
        .filter(({ key }) => (isSeed ? key === 0 : known.passesItemsAs?.includes(Number(key))))
        .flatMap((parameter) => put({ ...item, via }, parameter)),
    ];
  }

  private enter(fn: NodePath, position: number | undefined, holder: Holder, call: NodePath): Holder[] {
    const record = this.entered.get(fn.node) ?? { calls: [], results: [] };
    this.entered.set(fn.node, record);
    record.calls.push({ ...holder, at: call });
    const inside = { ...holder, via: holder.via ?? holder.at };
    const parameters = childrenOf(fn, "params").flatMap((parameter) => {
      if (!parameter.isRestElement()) {
        return (position ?? parameter.key) === parameter.key ? put(inside, parameter) : [];
      }
      return (position ?? Infinity) >= Number(parameter.key)
        ? put(inside, childOf(parameter, "argument"), ANY)
        : [];
    });
    return [...parameters, ...record.results.map((result) => ({ ...result, at: call, via: holder.via }))];
  }

  private outOf(holder: Holder): void {
    const fn = holder.at.getFunctionParent();
    if (!fn) return this.offer({ ...holder, kind: "lost" });
    this.offer({ ...holder, kind: "result", fn }, () => {
      const record = this.entered.get(fn.node);
      record?.results.push(holder);
      return record ? record.calls.map(({ at, via }) => ({ ...holder, at, via })) : put(holder, fn, RESULT);
    });
  }

  private intoElement(holder: Holder, element: NodePath): void {
    if (!element.isJSXOpeningElement()) return;
    const child = followChild(element, this.reach);
    this.offer({ ...holder, kind: "prop", element, child }, () =>
      child.code && !child.keptProps?.test(holder.within[0] ?? "")
        ? propsIn(pathOf(child.code)).flatMap((props) => put(holder, props))
        : [],
    );
  }
}

const calleesOf = cached((call: NodePath) =>
  remembering((project: Project) => sourcesOf(valueAt(childOf(call, "callee")), project)),
);

type AssignedExport = { kind: "none" } | { kind: "module" } | { kind: "named"; name: string };

/** What `module.exports = …` or `exports.name = …` exports. */
function exportAssignedAt(target: NodePath): AssignedExport {
  const text = fileOf(target).textOf(target);
  if (text === "module.exports") return { kind: "module" };
  const name = /^(?:module\.)?exports\.([\w$]+)$/.exec(text)?.[1];
  return name === undefined ? { kind: "none" } : { kind: "named", name };
}

/** A component's first parameter, or each `this.props` of a class. */
export const propsIn = (component: NodePath): NodePath[] =>
  component.isClass() ? membersOfThis(component, "props") : childrenOf(component, "params").slice(0, 1);

const receivesValue = (at: NodePath): boolean =>
  at.isPattern() ||
  at.listKey === "params" ||
  at.key === "id" ||
  (isWriteTarget(at) && at.parent.type !== "UpdateExpression");
