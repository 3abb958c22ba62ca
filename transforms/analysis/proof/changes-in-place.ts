import type { NodePath } from "@babel/traverse";
import { quote } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import { isHookCall, isMember, lastNameOf } from "../../syntax/nodes";
import { fileOf, placeOf } from "../../syntax/source-file";
import { childrenOf, resultsOf } from "../../syntax/tree";
import { writeToSharedField, writeToStoreField } from "../values/field-writes";
import {
  ANY,
  hasCall,
  isName,
  mayOverlap,
  mayStartWith,
  namesIn,
  type Step,
  type Value,
  valueAt,
} from "../values/paths";
import { functionBehind, namesTakenBy, sourcesOf } from "../values/sources";
import { runsWith, type Write, writesFrom } from "../values/writes";
import type { Prover, Question } from "./needs";

/** Shows that nothing changes what the holders have at a path. Writes that run with `maker` only build the object. */
export function checkWrites(
  holders: NodePath[],
  { below }: Pick<Value, "below">,
  question: Question,
  proof: Prover,
  maker?: NodePath,
): void {
  // The search may parse many modules, which a nearer obstacle makes needless.
  for (const holder of hasCall(below) ? [] : holders) {
    proof.postpone(() => {
      const writes = writesFrom(holder, proof.project);
      if (!writes) proof.doubt(question, "goes to more places than can be searched for a change");
      for (const write of writes ?? []) judgeWrite(write, below, question, proof, maker);
    });
  }
}

function judgeWrite(write: Write, below: Step[], question: Question, proof: Prover, maker?: NodePath): void {
  const { at, object, field = ANY, certain, stores } = write;
  const path = below.filter(isName);
  const isDeeper = object.length > path.length;
  if (!mayOverlap(path, [...object, field]) || (isDeeper && question.need !== "data")) return;
  // Whoever has taken a value out of an object keeps that value, whatever is put there later.
  const onlyReplaces = object.length < path.length && !question.caller;
  if (onlyReplaces || (maker && runsWith(write, maker))) {
    const isAsked = question.need === "data" || mayStartWith(path, [...object, field]);
    for (const stored of isAsked ? supplied(stores, below.slice(object.length + 1), proof) : []) {
      proof.ask(stored, question);
    }
  } else if (certain && field !== "current") proof.block(question.read, `is ${changeBy(at, question.read)}`);
  else if (!maker && at.key === "callee" && object.length >= Math.max(path.length, 1)) {
    proof.doubt(question, `may be ${changeBy(at, question.read)}`);
  }
}

/** Values that other code supplies, with the rest of the path. */
export function supplied(values: Value[], below: Step[], proof: Prover): Value[] {
  for (const { at } of values) proof.jumpTo(at);
  return values.map((value) => valueAt(value.at, ...value.below, ...below));
}

/** For data from outside the render, of which the question's code reads a field. */
export function checkWritesByName(question: Question, proof: Prover): void {
  const { need, read, isStrict, isObserver } = question;
  if (need !== "fields" || !isStrict || isObserver) return;
  const fields = read.isObjectPattern()
    ? namesTakenBy(read)
    : isMember(read.node)
      ? [lastNameOf(read.node)]
      : [];
  for (const field of fields) {
    proof.postpone(() => {
      const write = field && writeToSharedField(field, fileOf(read), proof.project);
      if (write) proof.block(read, `may be ${changeBy(write, read)}`);
    });
  }
}

/** For what a package's hook gives, which may be changed where it is used or by the store's own code. */
export function checkWritesToStore({ below }: Value, question: Question, proof: Prover): void {
  const { project } = proof;
  const { read, isStrict, isObserver } = question;
  const last = below.findLastIndex((step) => !isName(step));
  const [hook, path] = [below[last] as NodePath | undefined, below.slice(last + 1)];
  if (!hook || !isHookCall(hook.node) || !isStrict || isObserver) return;
  checkWrites([hook], { below: path }, question, proof);

  // `useSelector((state) => state.todos)` gives the field `todos`.
  const [selector] = childrenOf(hook, "arguments").flatMap((given) => functionBehind(given, project) ?? []);
  const selected = selector
    ? resultsOf(selector).flatMap((result) => sourcesOf(valueAt(result, ...path), project))
    : [{ below: path }];
  for (const field of unique(selected.map((source) => namesIn(source.below).at(-1)))) {
    proof.postpone(() => {
      const write = field && writeToStoreField(field, fileOf(read), project);
      if (write) proof.block(read, `may be ${changeBy(write, read)}`);
    });
  }
}

const changeBy = (write: NodePath, read: NodePath): string =>
  `changed in place by ${quote(fileOf(write).textOf(write))} ${placeOf(write, fileOf(read))}`;
