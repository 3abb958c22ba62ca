// Whether the place where a value comes from gives what is needed of it.
import type { Binding, NodePath } from "@babel/traverse";
import { isOfKind } from "../../syntax/collections";
import { isCall } from "../../syntax/nodes";
import { fileOf, placeOf } from "../../syntax/source-file";
import { childOf, childrenOf, resultsOf, upTo, withCasts } from "../../syntax/tree";
import { isList } from "../control-flow/repetition";
import { asDepsArray, elementsOf } from "../deps/missing-deps";
import { pathName, usesCallContext } from "../deps/reads";
import { isKnownTo } from "../libraries/lookup";
import { reactExportAt } from "../modules/imports";
import { hasPrimitiveType } from "../types/declared-type";
import { unreadCallerOf } from "../values/callers";
import { isFixedLiteral } from "../values/constants";
import { entriesOf, hasEntries } from "../values/entries";
import { ANY, hasCall, isAny, isName, mayBeSameField, namesIn, type Value, valueAt } from "../values/paths";
import {
  isConstantGlobalPath,
  isDateGetter,
  isEffectHook,
  signatureOf,
  SIGNATURES,
} from "../values/signatures";
import { type Source, sourcesOf } from "../values/sources";
import { isMutated, runsWith } from "../values/writes";
import { checkWrites, checkWritesByName } from "./changes-in-place";
import { judgeElementHelper } from "./clones";
import { proveEffectHook } from "./code";
import { proveEntry, proveProps } from "./elements";
import { isNewResult } from "./grants";
import { type Next, type Of, type Prover, type Question, STOP } from "./needs";
import { judgePackage } from "./packages";
import { judgeContext, judgeParameter, judgeRef, judgeSearch, judgeState } from "./supplied-values";
import { isPlainUnknown } from "./wider";

const TREE_DEPTH = 3;

export function judgeSource(source: Source, question: Question, proof: Prover): Next {
  if (question.expectsText && isObjectWithCode(source)) {
    return judgeSource(source, { ...question, need: "data", isStrict: true, expectsText: false }, proof);
  }
  if (question.need === "search") return judgeSearch(source, question, proof);
  if (question.need === "constant") return judgeConstant(source, question, proof);
  if (question.need === "own") return judgeOwn(source, question, proof);
  if (question.need === "stable") return judgeStable(source, question, proof);
  if (isOfKind(source, "state", "package", "unknown")) checkWritesByName(question, proof);
  const isRun = question.caller !== undefined;
  const unknown = (): void => proof.doubt(question, isRun ? "unknown-call" : "unknown-data");
  switch (source.kind) {
    case "primitive":
      return question.need === "render" ? proveProps(question.caller?.at as NodePath, question, proof) : STOP;
    case "variable":
      return !isRun && isPlainVariable(source, question, proof) ? STOP : undefined;
    case "memoized":
      // During a render, a handler still calls the function of the render before.
      return source.call.isHandler && question.need === "call" ? unknown() : undefined;
    case "alias":
      return undefined;
    case "function":
      return judgeFunction(source.at, question, proof);
    case "new":
      return judgeNew(source, question, proof);
    case "parameter":
      if (source.hasUnreadCaller && callsUnreadCode(source, question)) return unknown();
      return source.hasOtherCallers ? judgeParameter(source, question, proof) : undefined;
    case "state":
      return judgeState(source, question, proof);
    case "context":
      return judgeContext(source, question, proof) ?? (question.isObserver ? STOP : unknown());
    case "package":
      return judgeReact(source, question, proof) ?? judgePackage(source, question, proof);
    case "instance":
      if (source.method) return undefined;
      if (question.isObserver && question.need !== "render") return STOP;
      if (isKnownTo("changesInPlace", source.origin)) return proof.block(question.read, "live-object");
      return proof.doubt(question, isRun ? "unknown-call" : "instance", whereMade(source.at, question.read));
    case "global":
      // A tag that nothing declares comes with a script or an auto-import, as an installed one does.
      if (question.need === "render") return proveProps(question.caller?.at as NodePath, question, proof);
      // `tags.map(String)`
      if (isRun) {
        return SIGNATURES.get(pathName(source.name, namesIn(source.below)))?.reads === "nothing"
          ? STOP
          : unknown();
      }
      return isConstantGlobalPath(source.name, namesIn(source.below)) ? STOP : unknown();
    case "ref":
      return judgeRef(source, question, proof);
    case "unknown":
      if (source.isTooDeep && !isRun && askOfWholeTree(source, question, proof)) return STOP;
      if (!isRun && proof.project.widerGrants && isPlainUnknown(source)) return STOP;
      // What has been fetched is data.
      return !isRun && source.at.isAwaitExpression() ? STOP : unknown();
  }
}

/** An instance may come from far away, and a comment there vouches for all its reads. */
function whereMade(instance: NodePath, read: NodePath): string {
  const file = fileOf(read);
  return instance.isNewExpression() && fileOf(instance).path !== file.path
    ? ` that is made ${placeOf(instance, file)}`
    : "";
}

/** A component that renders itself reads ever deeper into a tree, so all of that must be data. */
function askOfWholeTree({ at, below }: Source, question: Question, proof: Prover): boolean {
  const start = below.findLastIndex((step) => !isName(step)) + 1;
  const top = below.slice(0, start + TREE_DEPTH);
  if (start > 0 && (!proof.project.widerGrants || top.length === below.length)) return false;
  proof.ask({ at, below: top }, { ...question, need: "data" });
  return true;
}

/** The wider grants for React's own exports. */
function judgeReact(source: Of<"package">, question: Question, proof: Prover): Value[] | undefined {
  if (!proof.project.widerGrants) return undefined;
  if (!isEffectHook(reactExportAt(source.origin))) return judgeElementHelper(source, question, proof);
  // `const useEarlyEffect = isServer ? useEffect : useLayoutEffect`
  if (question.need === "call" && question.caller) proveEffectHook(question.caller.at, question, proof);
  return STOP;
}

/** What may run code of its own when it is turned into text. */
const isObjectWithCode = (source: Source): boolean =>
  source.below.length === 0 && (isOfKind(source, "instance", "function") || source.at.isObjectExpression());

/** `store.total()` in a selector. The methods of a set or a date that the parameter holds are the language's. */
function callsUnreadCode({ below }: Source, { need, caller }: Question): boolean {
  if (need !== "call" || !caller) return false;
  const known = signatureOf(caller.at);
  return !known?.isCommonName || (below.length === 1 && !isDateGetter(known));
}

function judgeConstant(source: Source, { read }: Question, proof: Prover): Next {
  if (source.kind !== "variable") return STOP;
  const { kind, constantViolations, scope } = source.binding;
  if (kind === "module") return undefined;
  if (constantViolations.some((at) => !runsWith({ at }, scope.path))) proof.block(read, "assigned-variable");
  return STOP;
}

function judgeOwn(source: Source, question: Question, proof: Prover): Next {
  if (source.kind === "variable" && !isTopLevel(source.binding)) return undefined;
  if (source.kind === "parameter" && !source.hasOtherCallers) return undefined;
  if (isOfKind(source, "new", "alias", "primitive", "function")) return undefined;
  if (source.kind === "package" && isNewResult(source, proof.project)) return STOP;
  // The import is only on the way to what a call of it gives.
  const isImport = source.kind === "variable" && source.binding.kind === "module";
  if (isImport && hasCall(source.below) && proof.project.widerGrants) return undefined;
  proof.doubt(question, "write-in-render");
  return STOP;
}

function judgeStable(source: Source, question: Question, proof: Prover): Next {
  const { at, below } = source;
  if (source.kind === "variable") return isTopLevel(source.binding) && !hasCall(below) ? STOP : undefined;
  if (source.kind === "memoized") {
    const deps = below.length === 0 && asDepsArray(source.call.others[0]);
    return deps ? elementsOf(deps).map((dependency) => valueAt(dependency)) : STOP;
  }
  const isNew =
    source.kind === "package"
      ? isKnownTo("givesNewObjects", source.origin)
      : below.length === 0 &&
        isOfKind(source, "new", "function", "instance") &&
        [...upTo(at)].slice(1).some(proof.hasEntered);
  if (isNew) proof.doubt(question, "new-dependency");
  return undefined;
}

const isTopLevel = ({ scope }: Binding): boolean => scope.path.isProgram();

function isPlainVariable(
  { at, below, binding }: Of<"variable">,
  { isStrict }: Question,
  { project }: Prover,
): boolean {
  if (below.length === 0 && isStrict && hasPrimitiveType(at, project)) return true;
  return !hasCall(below) && isFixedLiteral(binding, [...namesIn(below), ANY]) && !isMutated(binding, []);
}

function judgeFunction(code: NodePath, question: Question, proof: Prover): Next {
  const { need, caller } = question;
  if (need === "call" && code.isClass()) return proof.doubt(question, "unknown-call");
  if (caller) return proof.enter(code, caller, question);
  // Unread code may call it to render, with parts of the data that it was given.
  const mayRender = code.isFunction() ? !code.node.async && resultsOf(code).length > 0 : true;
  if (need !== "fields" && mayRender) {
    proof.enter(code, { ...unreadCallerOf(code), isGranted: question.grantsParameters }, question);
  }
}

function judgeNew(source: Of<"new">, question: Question, proof: Prover): Next {
  const { at, below, call } = source;
  if (call?.name === "react:createContext" && below[0] === "Consumer") {
    return proof.doubt(question, "unfollowed-context");
  }
  if (
    call?.name === "new:Intl.DateTimeFormat" &&
    question.caller &&
    mayLackArgument(question.caller.at, proof)
  ) {
    if (/^format/.test(namesIn(below)[0] ?? "")) return proof.block(question.read, "clock-or-chance");
  }
  if (question.caller && call?.name === ".bind") return proof.doubt(question, "unknown-call");
  if (at.isObjectExpression() && entriesOf(at).some(({ value }) => isMethodWithThis(value))) {
    return proof.doubt(question, "instance");
  }
  if (at.isProgram()) return STOP;
  const maker = at.findParent((step) => step.isProgram() || (step.isFunction() && !isList(withCasts(step))));
  if (!at.isJSX() && !at.isIdentifier()) checkWrites([at], source, question, proof, maker ?? undefined);
  const looksDeeper = question.need === "data" || (question.need === "style" && at.isArrayExpression());
  const [field = ANY] = below;
  if (!looksDeeper || below.length > 1 || !isAny(field)) return undefined;
  // An element is new, or else React skips it already.
  if (!hasEntries(at)) return below.length === 0 && !at.isJSX() ? [valueAt(at, ANY)] : undefined;
  for (const entry of entriesOf(at)) {
    if (entry.name === undefined) proof.ask(valueAt(entry.value, field), question);
    else if (mayBeSameField(entry.name, field)) proveEntry(entry, question, proof);
  }
  return STOP;
}

/** Without a date, `format` takes the present. */
function mayLackArgument(call: NodePath, { project }: Prover): boolean {
  const [given] = isCall(call.node) ? childrenOf(call, "arguments") : [];
  return (
    !given || sourcesOf(valueAt(given), project).some(({ at }) => at.isIdentifier({ name: "undefined" }))
  );
}

const isMethodWithThis = (value: NodePath): boolean =>
  value.isFunction() && !value.isArrowFunctionExpression() && usesCallContext(childOf(value, "body"));
