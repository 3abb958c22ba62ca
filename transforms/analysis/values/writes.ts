import type { Binding, NodePath } from "@babel/traverse";
import { EMPTY_PROJECT, type Project } from "../../plan/project";
import { cached } from "../../syntax/cache";
import { isCall, isCallee, isHookCall, isMember, lastNameOf } from "../../syntax/nodes";
import { childOf, defersCode, upTo, withCasts } from "../../syntax/tree";
import { isList, usesOfHelper } from "../control-flow/repetition";
import { isKnownTo } from "../libraries/lookup";
import { originOf } from "../modules/imports";
import { ANY, mayOverlap, type Value, valueAt } from "./paths";
import { signatureOf } from "./signatures";
import { throughSuppliers } from "./suppliers";
import { holderAt, holdersIn, traceForward, type Use } from "./uses";

/** A change in place. */
export interface Write {
  /** The field that is assigned or the method that is called, or the argument that leads to it. */
  at: NodePath;
  /** The same, but inside the helper if there is one. */
  exactlyAt: NodePath;
  /** The way from the value to the object that changes. */
  object: string[];
  /** Undefined if a call makes the change. */
  field: string | undefined;
  /** False for `store.refresh();` and `prepare(options);`, which are called for some effect. */
  certain: boolean;
  /** What the object holds afterwards, as far as that is seen. */
  stores: Value[];
}

/** The write that a use is, if it is one. */
export function writeAt(use: Use): Write | undefined {
  if (use.within.length > 0) return undefined;
  const write = (at: NodePath, certain: boolean, stores: Value[] = [], field?: string): Write => ({
    at: use.via ?? at,
    exactlyAt: at,
    object: use.part,
    field,
    certain,
    stores,
  });
  if (use.kind === "write") {
    const assignment = use.target.parentPath;
    return write(
      use.target,
      true,
      assignment?.isAssignmentExpression() ? [valueAt(childOf(assignment, "right"))] : [],
      use.field,
    );
  }
  if (use.kind !== "method" && use.kind !== "argument") return undefined;
  // `props.add()` is a callback, and `router.push("/")` changes no array.
  if (use.kind === "method" && /^(?:props|router)$/.test(lastNameOf(use.at.node) ?? "")) return undefined;
  const { call } = use;
  const at = use.kind === "method" ? childOf(call, "callee") : use.at;
  const known = signatureOf(call);
  if (known?.writes && known.subject?.node === use.at.node) {
    const stores = known.others.map((other) =>
      other.isSpreadElement()
        ? valueAt(childOf(other, "argument"), ANY)
        : known.name === "Object.assign"
          ? valueAt(other, ANY)
          : valueAt(other),
    );
    return write(at, true, stores);
  }
  if (use.kind === "argument") {
    if (use.at.key === 0 && isKnownTo("changesArgument", originOf(childOf(call, "callee")))) {
      return write(at, true);
    }
    return use.receivers.length === 0 && isCalledForEffect(call) ? write(at, false) : undefined;
  }
  const mayWrite = /^set[A-Z]/.test(use.name) || isCalledForEffect(call);
  return mayWrite ? write(at, false) : undefined;
}

function isCalledForEffect(call: NodePath): boolean {
  const { node, parent } = call;
  if (parent.type !== "ExpressionStatement" || !isCall(node) || isHookCall(node)) return false;
  const isLogging =
    /^(?:log|warn|warning|invariant|assert)$/.test(lastNameOf(node.callee) ?? "") ||
    (isMember(node.callee) && lastNameOf(node.callee.object) === "console");
  return !isLogging && !signatureOf(call)?.isCheap;
}

/** The places in this file that change the object in a variable, also through aliases, copies and helpers. */
export const writesTo = cached((variable: Binding): Write[] => {
  const writes: Write[] = [];
  traceForward(holdersIn(variable), { project: EMPTY_PROJECT, entersPackages: false }, (use) => {
    const write = writeAt(use);
    if (write) writes.push(write);
    return use.kind === "export" || use.kind === "prop" ? [] : undefined;
  });
  return writes;
});

/** The same for the value of an expression or a parameter, in the whole package. Undefined if it goes too far. */
export const writesFrom = cached((holder: NodePath, project: Project): Write[] | undefined => {
  const writes: Write[] = [];
  const end = traceForward([holderAt(holder)], { project, entersPackages: false }, (use, next) => {
    const write = writeAt(use);
    if (write) writes.push(write);
    // What a function returns of a parameter is followed from its callers' arguments.
    if (use.kind === "result" && holder.listKey === "params" && use.fn === holder.parentPath) return [];
    return throughSuppliers(use, next, project);
  });
  return end === "done" ? writes : undefined;
});

/** The writes that can change what `variable.a.b` holds or contains. */
export const writesAffecting = (variable: Binding, properties: string[]): Write[] =>
  writesTo(variable).filter(({ object, field }) =>
    mayOverlap(properties, field ? [...object, field] : object),
  );

export const isMutated = (variable: Binding, properties: string[]): boolean =>
  writesAffecting(variable, properties).some(({ certain }) => certain);

/** Whether a write runs with the code that makes the object: `const list = []; list.push(a)`. */
export const runsWith = ({ at }: Pick<Write, "at">, maker: NodePath, seen = new Set<NodePath>()): boolean =>
  [...upTo(at)].some(({ node }) => node === maker.node) &&
  [...upTo(at, maker)].every((step) => {
    if (!defersCode(step.node) || isList(withCasts(step)) || seen.has(step)) return true;
    const uses = usesOfHelper(step);
    return (
      uses.length > 0 && uses.every((use) => isCallee(use) && runsWith({ at: use }, maker, seen.add(step)))
    );
  });
