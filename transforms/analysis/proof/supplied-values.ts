// Values that other code fills in: parameters, state, context and refs. The proof goes on with what they are given.
import type { NodePath } from "@babel/traverse";
import { isOfKind } from "../../syntax/collections";
import { isCall, isStyleName } from "../../syntax/nodes";
import { fileOf } from "../../syntax/source-file";
import { childrenOf, containsAny } from "../../syntax/tree";
import { asAccess } from "../deps/reads";
import { importsLiveLibrary } from "../libraries/lookup";
import { asComponent } from "../react/components";
import { hasCall, namesIn, type Value, valueAt } from "../values/paths";
import { isDateGetter, signatureOf } from "../values/signatures";
import { type Source } from "../values/sources";
import { callersOf, contextBehind, settersOf } from "../values/suppliers";
import { propsIn } from "../values/uses";
import { checkWrites, checkWritesToField, supplied } from "./changes-in-place";
import { judgeElementHelper } from "./clones";
import { type Next, type Of, type Prover, type Question, STOP } from "./needs";
import { checkUsersAreRead } from "./unreadable";
import { isPrivateRef } from "./wider";

/** Props count as plain data, unless a caller or a write shows otherwise. */
export function judgeParameter(source: Of<"parameter">, question: Question, proof: Prover): Next {
  const { at: code, index, below } = source;
  const holders = code.isClass() ? propsIn(code) : childrenOf(code, "params").slice(index, index + 1);
  if (!question.isObserver) checkWrites(holders, source, question, proof);
  if (
    bindCallers(code, question, proof) > 0 ||
    (question.isObserver && question.need !== "render" && below.length > 1)
  ) {
    return STOP;
  }
  const known = question.caller && signatureOf(question.caller.at);
  if (proof.project.widerGrants && known && isDateGetter(known) && below.length === 1) return STOP;
  if (question.caller || hasCall(below)) return proof.doubt(question, "unseen-caller");
  if (!question.isObserver && !isLikelyData(source)) proof.doubt(question, "unknown-data");
}

/** Makes the callers of a function known, and counts them. */
function bindCallers(code: NodePath, question: Question, proof: Prover): number {
  const callers = callersOf(code, proof.project, question.isStrict ? "package" : "module");
  checkUsersAreRead(code, question, proof);
  for (const caller of callers) {
    proof.jumpTo(caller.at);
    proof.bind(code, caller);
  }
  return callers.length;
}

function isLikelyData({ at: code, below }: Of<"parameter">): boolean {
  const [first = "", second] = namesIn(below);
  if (code.isClass() || (code.isFunction() && asComponent(code))) {
    return below.length === 0 || isStyleName(first) || !importsLiveLibrary(fileOf(code));
  }
  // A package hands its render props such things as a form or a row. A list hands on the items that it was given.
  if (containsAny(code.node, ({ type }) => type === "JSXElement")) {
    return below.length === 0 ? false : first === "item";
  }
  return !/^(?:currentT|t)arget$/.test(first) || second !== undefined;
}

export function judgeState(source: Of<"state" | "context">, question: Question, proof: Prover): Next {
  const { at, call } = source;
  const isPair = call !== undefined && call.name !== "react:useSyncExternalStore";
  if (isPair && source.below[0] !== "0") return judgeSetter(at, question, proof);
  const below = source.below.slice(isPair ? 1 : 0);
  const { values, updaters, holders, other } = settersOf(at, proof.project);
  if (other) proof.doubt(question, "unknown-data");
  checkWrites(holders, source, question, proof);
  checkWritesToField({ below }, question, proof);
  checkWrites(
    updaters.flatMap((updater) => childrenOf(updater, "params").slice(0, 1)),
    { below },
    question,
    proof,
  );
  if (question.caller && call?.name !== "react:useState") proof.doubt(question, "unknown-call");
  return supplied(values, below, proof);
}

/** `if (shown !== children) setShown(children)` during a render waits for a change, as deps do. */
function judgeSetter(hook: NodePath, question: Question, proof: Prover): Next {
  const call = question.need === "call" ? question.caller?.at : undefined;
  const [read] = call && isCall(call.node) ? childrenOf(call, "arguments") : [];
  if (read && asAccess(read) && call?.getFunctionParent() === hook.getFunctionParent()) {
    proof.ask(valueAt(read), { ...question, need: "stable", read, caller: undefined });
  }
  return STOP;
}

export function judgeContext(
  source: Of<"state" | "context">,
  question: Question,
  proof: Prover,
): Value[] | undefined {
  const subject = source.call?.subject;
  const context = subject && contextBehind(valueAt(subject), proof.project);
  if (!context) return undefined;
  if (!question.isStrict) return STOP;
  checkUsersAreRead(context.creation, question, proof);
  if (!question.isObserver) checkWrites(context.reads, source, question, proof);
  return supplied(context.values, source.below, proof);
}

/** Data that has been through a ref is what was put there. To read the ref during a render is another matter. */
export function judgeRef(source: Source, question: Question, proof: Prover): Next {
  const [field, ...below] = source.below;
  if (!proof.project.widerGrants || question.caller || field !== "current" || !isPrivateRef(source.at)) {
    return proof.doubt(question, "ref-read");
  }
  checkWrites([source.at], source, question, proof);
  return childrenOf(source.at, "arguments").map((first) => valueAt(first, ...below));
}

/** Goes back through callers, state and context to where the value is built. */
export function judgeSearch(source: Source, question: Question, proof: Prover): Next {
  const { project } = proof;
  switch (source.kind) {
    case "new":
      return question.inspect?.(source);
    case "parameter":
      if (source.hasOtherCallers && bindCallers(source.at, question, proof) > 0) return STOP;
      return source.hasOtherCallers ? question.onLost?.() : undefined;
    case "state":
      return supplied(settersOf(source.at, project).values, source.below.slice(source.call ? 1 : 0), proof);
    case "context": {
      const context = source.call?.subject && contextBehind(valueAt(source.call.subject), project);
      return context ? supplied(context.values, source.below, proof) : question.onLost?.();
    }
    case "package":
      return judgeElementHelper(source, question, proof) ?? question.onLost?.();
    default:
      return isOfKind(source, "unknown", "instance", "global", "ref") ? question.onLost?.() : undefined;
  }
}
