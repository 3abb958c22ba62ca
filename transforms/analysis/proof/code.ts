// What a function needs, by what it does while it runs.
import type { NodePath } from "@babel/traverse";
import { cached } from "../../syntax/cache";
import { isCall, isMember, isWriteTarget, lastNameOf } from "../../syntax/nodes";
import { contains } from "../../syntax/range";
import { referencesTo } from "../../syntax/references";
import { childOf, childrenOf, findPaths, withCasts, withoutCasts } from "../../syntax/tree";
import { asDepsArray, elementsOf } from "../deps/missing-deps";
import { type Access, asAccess } from "../deps/reads";
import { initializerOf } from "../deps/variables";
import { declarationOf } from "../modules/definitions";
import { originOf, reactCallName } from "../modules/imports";
import { asComponent } from "../react/components";
import { callerAt } from "../values/callers";
import { type Effect, effectsOf, effectsOfCalling } from "../values/effects";
import { membersOfThis, methodOf } from "../values/entries";
import { comparedOnUpdate, onlyFillsRefs, unguardedUpdateIn } from "../values/every-update";
import { valueAt } from "../values/paths";
import { isConstantGlobalPath, isEffectHook, type KnownCall, signatureOf } from "../values/signatures";
import { classAround, functionBehind } from "../values/sources";
import { runsWith } from "../values/writes";
import { proveElement } from "./elements";
import { checkKept } from "./kept-values";
import { asText, type Mode, type Need, type Prover } from "./needs";
import { isAnnounced } from "./snapshots";
import { isHarmless } from "./wider";

export function proveCode(code: NodePath, mode: Mode, proof: Prover): void {
  if (code.isClass()) proveClass(code, mode, proof);
  else {
    for (const effect of code.isFunction() ? effectsOfCalling(code) : effectsOf(code)) {
      proveEffect(effect, mode, proof);
    }
  }
  if (code.isFunction() && asComponent(code)) {
    for (const value of localValuesOf(code)) checkKept(value, proof);
  }
}

const localValuesOf = cached((component: NodePath): NodePath[] =>
  findPaths(component, (_node, parent, key) => key === "init" && parent.type === "VariableDeclarator").filter(
    (at) => runsWith({ at }, component),
  ),
);

function proveClass(component: NodePath, mode: Mode, proof: Prover): void {
  const classes = new Set([component]);
  for (const one of classes) {
    proof.markEntered(one);
    const update = unguardedUpdateIn(one);
    if (update) proof.doubt({ ...mode, read: update }, "every-update");
    for (const read of comparedOnUpdate(one)) proof.ask(valueAt(read), { ...mode, need: "stable", read });
    const render = methodOf(one, "render");
    if (render) proof.enter(render, undefined, mode);
    const read = childOf(one, "superClass");
    const base = read.node && declarationOf(read, proof.project);
    if (base?.isClass()) classes.add(base);
    else if (read.node && originOf(read)?.source !== "react") {
      proof.doubt({ ...mode, read }, "unread-class");
    }
  }
}

export function proveEffect(effect: Effect, mode: Mode, proof: Prover): void {
  if (effect.at.find(isFirstValue) || (proof.project.widerGrants && isHarmless(effect))) return;
  if (effect.kind === "element") proveElement(effect.at, mode, proof);
  else proof.meet(effect.at, () => proveAction(effect, mode, proof));
}

function proveAction(effect: Effect, mode: Mode, proof: Prover): void {
  const { at: read } = effect;
  const ask = (need: Need, value: NodePath, how = mode): void =>
    proof.ask(valueAt(value), { ...how, need, read });
  switch (effect.kind) {
    case "variable":
      return proveVariable(effect.access, mode, proof);
    case "open":
      if (isFixedGlobal(read)) return;
      if (effect.field === "current") {
        return isFixedRef(effect.object) ? undefined : proof.block(read, "ref-read");
      }
      if (!effect.object.isThisExpression()) return ask("fields", effect.object);
      return isSteady(effect.field, effect.object, proof) || mode.isObserver
        ? undefined
        : proof.block(read, "class-field");
    case "iterate":
      return ask("fields", effect.object);
    case "coerce":
      return ask("fields", effect.object, asText(mode));
    case "call":
      return proveCall(read, mode, proof);
    case "write":
      return proveWrite(withoutCasts(effect.target), mode, proof);
    case "unknown":
      return proof.doubt({ ...mode, read }, "unknown-call");
  }
}

/** What `useRef` and `useState` are given counts only in the first render, which is never skipped. */
const isFirstValue = (code: NodePath): boolean =>
  code.listKey === "arguments" &&
  /^use(?:Ref|State)$/.test(reactCallName(code.parentPath as NodePath) ?? "") &&
  !code.isFunction() &&
  effectsOf(code).every(({ kind, at }) => kind === "variable" || signatureOf(at)?.returns === "primitive");

function isFixedGlobal(path: NodePath): boolean {
  const access = asAccess(path);
  return !!access && !access.binding && isConstantGlobalPath(access.name, access.properties);
}

/** A ref that is only read, as that of `useRef(Date.now())` may be. */
function isFixedRef(ref: NodePath): boolean {
  const variable = ref.isIdentifier() ? ref.scope.getBinding(ref.node.name) : undefined;
  const hook = variable && initializerOf(variable);
  const isOperand = ({ key, parentPath }: NodePath): boolean =>
    key === "object" && !!parentPath?.parentPath?.isBinaryExpression();
  return !!hook && reactCallName(hook) === "useRef" && referencesTo(variable).every(isOperand);
}

function proveVariable(
  { binding, name, properties, steps, end, use }: Access,
  mode: Mode,
  proof: Prover,
): void {
  if (use === "write") return;
  if (binding) {
    const mayChange = !binding.constant || binding.kind === "module";
    if (mayChange) {
      proof.ask(valueAt(steps[0] as NodePath, ...properties.slice(0, 1)), {
        ...mode,
        need: "constant",
        read: end,
      });
    }
    return;
  }
  const { key, parent } = withCasts(end);
  const isTested = parent.type === "UnaryExpression" && parent.operator === "typeof";
  // A call is judged by its signature.
  if (key !== "callee" && !isTested && !isConstantGlobalPath(name, properties)) {
    proof.block(end, "global-read");
  }
}

/** A member of a class component that only its constructor assigns. For `props` and `state`, React renders that class. */
function isSteady(field: string | undefined, self: NodePath, proof: Prover): boolean {
  const owner = classAround(self);
  if (!owner || !methodOf(owner, "render")) return false;
  // A method that is handed down as a prop reads them for a child, which React may skip.
  if (/^(?:props|state|context)$/.test(field ?? "")) return proof.hasEntered(owner);
  const isGetter = childrenOf(owner, "body.body").some(
    (member) => member.isClassMethod({ kind: "get" }) && lastNameOf(member.node.key) === field,
  );
  return (
    field !== undefined &&
    !isGetter &&
    membersOfThis(owner, field)
      .filter(isWriteTarget)
      .every((write) => write.getFunctionParent()?.isClassMethod({ kind: "constructor" }))
  );
}

function proveWrite(target: NodePath, mode: Mode, proof: Prover): void {
  const question = { ...mode, need: "own", read: target } as const;
  // `latest.current = value` does the same again for the same value.
  if (isMember(target.node)) {
    if (lastNameOf(target.node) !== "current") proof.ask(valueAt(childOf(target, "object")), question);
  } else if (target.isIdentifier()) {
    const scope = target.scope.getBinding(target.node.name)?.scope.path;
    const isLocal = scope && !scope.isProgram() && contains(scope, target) && runsWith({ at: target }, scope);
    if (!isLocal) proof.doubt(question, "write-in-render");
  }
}

function proveCall(call: NodePath, mode: Mode, proof: Prover): void {
  const known = signatureOf(call);
  if (known) return proveKnownCall(call, known, mode, proof);
  const callee = childOf(call, call.isTaggedTemplateExpression() ? "tag" : "callee");
  if (isEffectHook(reactCallName(call))) return proveEffectHook(call, mode, proof);
  if (handsRefOn(call)) return;
  // The runtime may be a module of the project.
  if (isCall(call.node) && /^useInlineMemo/.test(lastNameOf(callee.node) ?? "")) return;
  proof.ask(valueAt(callee), { ...mode, need: "call", read: call, caller: callerAt(call) });
}

/** `useImperativeHandle(ref, () => inner.current)` has news only after a render that is not skipped. */
function handsRefOn(call: NodePath): boolean {
  const handle = reactCallName(call) === "useImperativeHandle" ? childrenOf(call, "arguments")[1] : undefined;
  return (
    !!handle?.isArrowFunctionExpression() && asAccess(handle.get("body"))?.properties.join() === "current"
  );
}

function proveKnownCall(read: NodePath, known: KnownCall, mode: Mode, proof: Prover): void {
  const { name, subject, callback, others, reads, only } = known;
  const ask = (need: Need, value: NodePath | undefined, how = mode): void =>
    value &&
    proof.ask(valueAt(value), { ...how, need, read, ...(need === "call" && { caller: callerAt(read) }) });
  if (reads === "outside") return proof.block(read, "clock-or-chance");
  if (name === "react:useMemo") {
    return asDepsArray(others[0])?.node.elements.length === 0 ? undefined : ask("call", subject);
  }
  if (name === "react:useSyncExternalStore") return proveSnapshot(read, known, mode, proof);
  if (known.writes) ask("own", subject);
  // `store.get(id)` may be no map's.
  if (known.isCommonName) ask("call", childOf(read, "callee"));
  ask("call", callback);
  if (reads !== "nothing") ask(reads === "items" ? "fields" : "data", subject);

  const operands = (reads === "nothing" && subject ? [subject, ...others] : others).map((operand) =>
    operand.isSpreadElement() ? childOf(operand, "argument") : operand,
  );
  if (only !== "keeps") {
    for (const operand of operands) ask("data", operand, only === "converts" ? asText(mode) : mode);
  } else if (reads !== "nothing" && known.aliases?.some(({ of }) => of === "others")) {
    for (const operand of operands) ask("fields", operand);
  }
}

/** The snapshot is taken on every render. A variable in it may change if the store is seen to announce that. */
function proveSnapshot(call: NodePath, known: KnownCall, mode: Mode, proof: Prover): void {
  const {
    subject: subscribe,
    others: [read],
  } = known;
  if (!subscribe || !read) return;
  const snapshot = functionBehind(read, proof.project);
  const effects = snapshot ? effectsOfCalling(snapshot) : [];
  const others = effects.filter(
    (effect) =>
      effect.kind !== "variable" ||
      !effect.access.binding ||
      !isAnnounced(effect.access.binding, subscribe, proof.project),
  );
  if (others.length === effects.length) {
    return proof.ask(valueAt(read), {
      ...mode,
      need: "call",
      read: call,
      caller: { at: call, gives: () => [] },
    });
  }
  for (const effect of others) proveEffect(effect, mode, proof);
}

export function proveEffectHook(call: NodePath, mode: Mode, proof: Prover): void {
  const [effect, given] = childrenOf(call, "arguments");
  if (onlyFillsRefs(effect)) return;
  const deps = asDepsArray(given);
  if (!deps) return proof.doubt({ ...mode, read: childOf(call, "callee") }, "every-update");
  for (const read of elementsOf(deps)) {
    proof.ask(valueAt(read), { ...mode, need: "stable", read, caller: undefined });
  }
}
