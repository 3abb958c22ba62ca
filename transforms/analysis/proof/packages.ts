// What comes from a package is not read, so the library table has to grant it.
import type { NodePath } from "@babel/traverse";
import { quote } from "../../plan/refusal";
import { isHookCall } from "../../syntax/nodes";
import { childrenOf } from "../../syntax/tree";
import { isKnownTo, libraryAt } from "../libraries/lookup";
import type { Origin } from "../modules/imports";
import { isAtMost, ofPackage } from "../values/mutability";
import { isName, type Value, valueAt } from "../values/paths";
import { checkWritesToStore } from "./changes-in-place";
import { proveProps } from "./elements";
import { findProp } from "./held-elements";
import type { Prover, Question } from "./needs";

type Export = Value & { origin: Origin };

export function judgePackage(value: Export, question: Question, proof: Prover): void {
  if (question.need === "render") return judgeComponent(value, question, proof);
  const { origin } = value;
  if (libraryAt(origin.source)?.isObserved && question.isObserver) return;
  if (question.need === "call") return judgeCall(value, question, proof);
  // A field of an observable may well be a primitive.
  const mayBePrimitive =
    libraryAt(origin.source)?.isObserved && isName(value.below.at(-1) ?? value.at) && !question.isStrict;
  if (ofPackage(origin).kind === "mutable" && !mayBePrimitive) {
    return proof.block(question.read, "live-object");
  }
  const calls = callsIn(value);
  if (calls.length > 0 && isKnownTo("isPure", origin)) {
    return askArguments(calls, { ...question, need: "data" }, proof);
  }
  // `icon={Save}`, and the members of an enum.
  const isConstant =
    calls.length === 0 && (question.need === "data" || /^[A-Z]/.test(origin.names.at(-1) ?? ""));
  if (!isConstant && !givesData(origin)) {
    proof.doubt(question, "package-data", quote(origin.source));
  }
  checkWritesToStore(value, question, proof);
}

const callsIn = ({ below }: Value): NodePath[] => below.flatMap((step) => (isName(step) ? [] : step));

/** `useQuery` and `useQuery.data` for `useQuery.data`. */
const ownersOf = (origin: Origin): Origin[] =>
  origin.names.map((_, index) => ({ ...origin, names: origin.names.slice(0, index + 1) }));

function givesData(origin: Origin): boolean {
  return (
    isAtMost(ofPackage(origin), "plain") ||
    isKnownTo("givesText", origin) ||
    ownersOf(origin).some((owner) => isKnownTo("subscribes", owner))
  );
}

function judgeCall({ origin }: Export, question: Question, proof: Prover): void {
  const call = question.caller?.at as NodePath;
  // The `t` that i18next exports gives text, but tells nobody of a new language.
  const isMutable = ownersOf(origin)
    .slice(-2)
    .some((one) => ofPackage(one).kind === "mutable");
  if (isMutable && !isKnownTo("subscribes", origin)) return proof.block(question.read, "live-object");
  // What a hook gives may be a function too, as `useStore((store) => store.can)` is.
  if (isKnownTo("subscribes", origin) && isHookCall(call.node)) {
    // A selector runs with each render.
    const selectors = childrenOf(call, "arguments").filter((one) => one.isFunction());
    for (const selector of selectors) proof.enter(selector, { at: selector, gives: () => [] }, question);
  } else if (isKnownTo("isPure", origin) || isKnownTo("givesText", origin)) {
    askArguments(
      [call],
      { ...question, need: "data", isStrict: question.isStrict && !isKnownTo("givesText", origin) },
      proof,
    );
  } else proof.doubt(question, "package-call", quote(origin.source));
}

function askArguments(calls: NodePath[], question: Question, proof: Prover): void {
  for (const call of calls) {
    const given = childrenOf(call, call.isTaggedTemplateExpression() ? "quasi.expressions" : "arguments");
    for (const one of given) proof.ask(valueAt(one), { ...question, caller: undefined });
  }
}

/** `<Installed />`, or a component that a package has wrapped: `withRouter(Row)`. */
function judgeComponent(value: Export, question: Question, proof: Prover): void {
  const { origin } = value;
  const element = question.caller?.at as NodePath;
  const needsRender = (): void => proof.block(question.read, "needs-render");
  if (isKnownTo("needsEveryRender", origin)) return needsRender();
  const measuresWith = libraryAt(origin.source)?.measuresWith;
  if (measuresWith && element.isJSXOpeningElement()) {
    findProp(element, measuresWith, { isStrict: question.isStrict, isObserver: false }, proof, needsRender);
  }
  const isObserver = question.isObserver || libraryAt(origin.source)?.isObserved === true;
  const isTransparent = isKnownTo("memoizes", origin) || isKnownTo("passesProps", origin);
  const isStrict = question.isStrict && !isKnownTo("takesText", origin);
  if (!isTransparent) proveProps(question.caller?.at as NodePath, { isStrict, isObserver }, proof);
  for (const call of callsIn(value).filter((one) => !one.isTaggedTemplateExpression())) {
    const [wrapped] = childrenOf(call, "arguments");
    if (wrapped) proof.ask(valueAt(wrapped), { ...question, isObserver });
  }
}
