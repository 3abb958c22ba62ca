// What comes from a package is not read, so the library table has to grant it.
import type { NodePath } from "@babel/traverse";
import { childrenOf } from "../../syntax/tree";
import { isKnownTo, libraryAt } from "../libraries/lookup";
import { valueAt } from "../values/paths";
import { proveProps } from "./elements";
import { findProp } from "./held-elements";
import { callsIn, type Export, judgeExport } from "./grants";
import type { Prover, Question } from "./needs";
import { doubtUnreadable } from "./unreadable";

export function judgePackage(value: Export, question: Question, proof: Prover): void {
  const { unreadable } = value.origin;
  if (unreadable) doubtUnreadable(unreadable, question, proof);
  if (question.need === "render") judgeComponent(value, question, proof);
  else judgeExport(value, question, proof);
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
