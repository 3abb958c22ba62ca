// The code of a package is not read, so a grant has to cover each call of it, and each value that comes from it.
import type { NodePath } from "@babel/traverse";
import type { Project } from "../../plan/project";
import { quote } from "../../plan/refusal";
import { isHookCall } from "../../syntax/nodes";
import { fileOf, placeOf } from "../../syntax/source-file";
import { childrenOf } from "../../syntax/tree";
import { findLapse } from "../libraries/find-lapse";
import { type Grant, type Granted, wordsIn } from "../libraries/grants/grant";
import { grantsFor, libraryAt } from "../libraries/lookup";
import type { Origin } from "../modules/imports";
import { unreadCallerOf } from "../values/callers";
import { isAtMost, ofPackage } from "../values/mutability";
import { anyBut, isName, namesIn, type Step, type Value, valueAt } from "../values/paths";
import { signatureOf } from "../values/signatures";
import { functionBehind, sourcesOf } from "../values/sources";
import { checkWrites, checkWritesToStore } from "./changes-in-place";
import type { Prover, Question } from "./needs";
import { quoteCode } from "./obstacles";
import { doubtUnreadable } from "./unreadable";

export type Export = Value & { origin: Origin };

export function judgeExport(value: Export, question: Question, proof: Prover): void {
  if (libraryAt(value.origin.source)?.isObserved && question.isObserver) return;
  if (question.need === "call") judgeCall(value, question, proof);
  else judgeValue(value, question, proof);
}

/** Whether it is the object that a function such as `startOfDay` has just made. */
export function isNewResult(value: Export, project: Project): boolean {
  const result = resultIn(value, project);
  return result?.grant.givesNew === true && result.inside.length === 0;
}

export const callsIn = ({ below }: Value): NodePath[] => below.flatMap((step) => (isName(step) ? [] : step));

function grantTo(
  facts: Granted[],
  origin: Origin,
  project: Project,
  use: "call" | "value",
): Grant | undefined {
  const applies = ({ isWider }: Grant): boolean =>
    !isWider || project.widerGrants || (isWider === "for calls" && use === "value");
  return grantsFor(origin).find((grant) => facts.includes(grant.fact) && applies(grant));
}

/** `useQuery` and `useQuery.data` for `useQuery.data`. */
const ownersOf = (origin: Origin): Origin[] =>
  origin.names.map((_, index) => ({ ...origin, names: origin.names.slice(0, index + 1) }));

/** What a granted function has given, and the path inside that. */
interface Result {
  grant: Grant;
  call: NodePath;
  inside: Step[];
}

function resultIn({ origin, below }: Export, project: Project): Result | undefined {
  const last = below.findLastIndex((step) => !isName(step));
  if (last === -1) return undefined;
  const [call, inside] = [below[last] as NodePath, below.slice(last + 1)];
  const callee = { ...origin, names: origin.names.slice(0, origin.names.length - namesIn(inside).length) };
  const grant = grantTo(["isPure", "givesArgument"], callee, project, "value");
  // To read on inside a result, as `pick(user, "name").name` does, is one of the wider grants.
  const isCovered = inside.length === 0 || project.widerGrants || grant?.fact === "givesArgument";
  return grant && isCovered ? { grant, call, inside } : undefined;
}

function judgeValue(value: Export, question: Question, proof: Prover): void {
  const { origin } = value;
  // A field of an observable may well be a primitive.
  const mayBePrimitive =
    libraryAt(origin.source)?.isObserved && isName(value.below.at(-1) ?? value.at) && !question.isStrict;
  if (ofPackage(origin).kind === "mutable" && !mayBePrimitive) {
    return proof.block(question.read, "live-object");
  }
  const result = resultIn(value, proof.project);
  if (result) return judgeResult(value, result, question, proof);
  // `icon={Save}`, and the members of an enum.
  const isConstant =
    callsIn(value).length === 0 && (question.need === "data" || /^[A-Z]/.test(origin.names.at(-1) ?? ""));
  if (!isConstant && !givesData(origin, proof.project)) {
    proof.doubt(question, "package-data", quote(origin.source));
  }
  checkWritesToStore(value, question, proof);
}

function givesData(origin: Origin, project: Project): boolean {
  return (
    isAtMost(ofPackage(origin), "plain") ||
    grantTo(["givesText", "givesPlainData"], origin, project, "value") !== undefined ||
    ownersOf(origin).some((owner) => grantTo(["subscribes"], owner, project, "value"))
  );
}

/** A result is as plain as what it was made of, until someone changes it. */
function judgeResult(
  value: Export,
  { grant, call, inside }: Result,
  question: Question,
  proof: Prover,
): void {
  if (grant.fact === "givesArgument") {
    const [given] = argumentsOf(call);
    return given && proof.ask(valueAt(given, ...inside), question);
  }
  for (const one of callsIn(value).filter(({ node }) => !isHookCall(node))) {
    askArguments(one, grant, question, proof);
  }
  if (grant.givesNew) {
    const maker = call.getFunctionParent() ?? fileOf(call).program;
    checkWrites([call], { below: inside }, question, proof, maker);
  }
  const changesResults = grant.lapses?.filter(({ of }) => of === "its objects");
  if (question.isStrict) checkLapses({ lapses: changesResults }, question, proof);
}

function judgeCall(value: Export, question: Question, proof: Prover): void {
  const { origin } = value;
  const { project } = proof;
  const call = question.caller?.at as NodePath;
  // What a hook gives may be a function too, as `useStore((store) => store.can)` is.
  const hook = isHookCall(call.node) && grantTo(["subscribes", "givesHandle"], origin, project, "call");
  if (hook) {
    checkLapses(hook, question, proof);
    return askHookArguments(call, hook, question, proof);
  }
  // The `t` that i18next exports gives text, but tells nobody of a new language.
  const isMutable = ownersOf(origin)
    .slice(-2)
    .some((one) => ofPackage(one).kind === "mutable");
  if (isMutable) return proof.block(question.read, "live-object");

  const grant = grantTo(["isPure", "givesText", "givesArgument"], origin, project, "call");
  if (grant) return judgeGrantedCall(value, grant, question, proof);
  // `parseISO(text).getTime()` is a method of the language.
  const result = signatureOf(call) && resultIn(value, project);
  if (result?.grant.givesNew) judgeResult(value, result, { ...question, caller: undefined }, proof);
  else proof.doubt(question, "package-call", quote(origin.source));
}

function judgeGrantedCall(value: Export, grant: Grant, question: Question, proof: Prover): void {
  const call = question.caller?.at as NodePath;
  const given = argumentsOf(call).filter((one) => !one.isIdentifier({ name: "undefined" }));
  if (grant.holdsFor?.(value.origin.names.at(-1) ?? "default", given.length) === false) {
    return proof.block(question.read, "clock-or-chance");
  }
  checkLapses(grant, question, proof);
  if (grant.fact === "givesArgument") return;
  const isStrict = question.isStrict && grant.fact !== "givesText";
  askArguments(call, grant, { ...question, isStrict }, proof);
  // `createSelector(select, derive)(state)` also runs what it was made of.
  if (grant.fact === "isPure" && grant.isWider) {
    const makers = callsIn(value).filter(({ node }) => !isHookCall(node));
    for (const maker of makers) askArguments(maker, grant, question, proof);
  }
}

function checkLapses({ lapses = [] }: Pick<Grant, "lapses">, question: Question, proof: Prover): void {
  const { read } = question;
  const file = fileOf(read);
  for (const lapse of lapses) {
    // The search may parse many modules, which a nearer obstacle makes needless.
    proof.postpone(() => {
      const found = findLapse(lapse, file, proof.project);
      if (!found) return;
      if ("unreadable" in found) return doubtUnreadable(found.unreadable, question, proof);
      const call = `${quoteCode(found.at)} ${placeOf(found.at, file)}`;
      proof.meet(found.at, () => proof.block(read, "grant-lapsed", call));
    });
  }
}

const argumentsOf = (call: NodePath): NodePath[] =>
  childrenOf(call, call.isTaggedTemplateExpression() ? "quasi.expressions" : "arguments");

function askArguments(call: NodePath, grant: Grant, question: Question, proof: Prover): void {
  for (const given of argumentsOf(call).filter((one) => !isUnread(one, grant, proof.project))) {
    proof.ask(valueAt(given), { ...question, need: "data", caller: undefined });
  }
}

/** A selector runs with each render, and a key is hashed. To ask for data is to ask for both. */
function askHookArguments(call: NodePath, grant: Grant, question: Question, proof: Prover): void {
  const { project } = proof;
  const options = wordsIn(grant.unread).filter((word) => !/^\d/.test(word));
  const readOptions = options.length > 0 ? [anyBut(options)] : [];
  for (const read of argumentsOf(call)) {
    const ask = (...below: Step[]): void =>
      proof.ask(valueAt(read, ...below), {
        ...question,
        need: "data",
        read,
        caller: undefined,
        grantsParameters: grant.coversCallbacks,
      });
    if (read.isFunction() && !project.widerGrants) {
      // To pass over a function that is written in place, such as SWR's fetcher, is one of the wider grants.
      proof.enter(read, unreadCallerOf(read), question);
    } else if (isUnread(read, grant, project)) continue;
    else if (!functionBehind(read, project)) ask(...readOptions);
    else {
      ask();
      if (grant.takesFactory) ask(call, ...readOptions);
    }
  }
}

function isUnread(given: NodePath, { unread }: Grant, project: Project): boolean {
  return (
    wordsIn(unread).includes(String(given.key)) &&
    !sourcesOf(valueAt(given), project).some(({ at }) => at.isObjectExpression())
  );
}
