import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import type { Project } from "../../plan/project";
import { isHookCall, isMember, lastNameOf } from "../../syntax/nodes";
import { endOf, startOf } from "../../syntax/range";
import { fileOf, placeOf } from "../../syntax/source-file";
import { childrenOf, containsOwn, resultsOf, upTo } from "../../syntax/tree";
import { libraryAt } from "../libraries/lookup";
import type { Origin } from "../modules/imports";
import { type Change, writeToCache, writeToSharedField, writeToStoreField } from "../values/field-writes";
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
import { signatureOf } from "../values/signatures";
import { functionBehind, namesTakenBy, sourcesOf } from "../values/sources";
import { runsWith, type Write, writesFrom } from "../values/writes";
import type { Prover, Question } from "./needs";
import { quoteCode } from "./obstacles";
import { checkUsersAreRead, doubtUnreadable, unreadableUserOf } from "./unreadable";

/** Shows that nothing changes what the holders have at a path. Writes that run with `maker` only build the object. */
export function checkWrites(
  holders: NodePath[],
  { below }: Pick<Value, "below">,
  question: Question,
  proof: Prover,
  maker?: NodePath,
): void {
  if (hasCall(below)) return;
  // The search may parse many modules, which a nearer obstacle makes needless.
  proof.postpone(() => {
    for (const holder of holdersToCheck(holders, proof.project)) {
      const writes = writesFrom(holder, proof.project);
      if (!writes) proof.doubt(question, "too-far");
      for (const write of writes ?? []) {
        proof.meet(write.exactlyAt, () => judgeWrite(write, holder, below, question, proof, maker));
      }
      checkUsersAreRead(holder, question, proof);
    }
  });
}

const toCheck = new WeakMap<NodePath[], NodePath[]>();

/** Each reader of a context asks about all of its readers, of which few write anything. */
function holdersToCheck(holders: NodePath[], project: Project): NodePath[] {
  const mayWrite = (holder: NodePath): boolean =>
    writesFrom(holder, project)?.length !== 0 ||
    (project.unreadableModules.size > 0 && unreadableUserOf(holder, project) !== undefined);
  if (!toCheck.has(holders)) toCheck.set(holders, holders.filter(mayWrite));
  return toCheck.get(holders) as NodePath[];
}

function judgeWrite(
  write: Write,
  holder: NodePath,
  below: Step[],
  question: Question,
  proof: Prover,
  maker?: NodePath,
): void {
  const { at, object, field = ANY, certain, stores } = write;
  // `rows.forEach(…);` changes no more than its callback does, which the walk has followed.
  if (
    !certain &&
    proof.project.widerGrants &&
    signatureOf(write.exactlyAt.parentPath as NodePath)?.callback
  ) {
    return;
  }
  const path = below.filter(isName);
  const isDeeper = object.length > path.length;
  if (!mayOverlap(path, [...object, field]) || (isDeeper && question.need !== "data")) return;
  // Whoever has taken a value out of an object keeps that value, whatever is put there later.
  const onlyReplaces = object.length < path.length && !question.caller;
  if (onlyReplaces || (maker && runsWith(write, maker) && !waitsBetween(holder, at, maker))) {
    const isAsked = question.need === "data" || mayStartWith(path, [...object, field]);
    for (const stored of isAsked ? supplied(stores, below.slice(object.length + 1), proof) : []) {
      proof.ask(stored, question);
    }
  } else if (certain && field !== "current") {
    proof.block(question.read, "changed-in-place", describeWrite(write.exactlyAt, question.read));
  } else if (!maker && at.key === "callee" && object.length >= Math.max(path.length, 1)) {
    proof.doubt(question, "may-be-changed", describeWrite(write.exactlyAt, question.read));
  }
}

/** While its maker waits, an object may be on the screen already. In a loop, a later `await` comes first too. */
function waitsBetween(made: NodePath, write: NodePath, maker: NodePath): boolean {
  const last = [...upTo(write, maker)].findLast((step) => step.isLoop()) ?? write;
  const waits = (node: t.Node): boolean =>
    (node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await)) &&
    startOf(node) > endOf(made) &&
    startOf(node) < endOf(last);
  return maker.isFunction() && maker.node.async === true && containsOwn(maker.node.body, waits);
}

/** Values that other code supplies, with the rest of the path. */
export function supplied(values: Value[], below: Step[], proof: Prover): Value[] {
  for (const { at } of values) proof.jumpTo(at);
  return values.map((value) => valueAt(value.at, ...value.below, ...below));
}

/** For data from outside the render, of which the question's code reads a field. */
export function checkWritesByName(question: Question, proof: Prover): void {
  const { need, read } = question;
  if (need !== "fields") return;
  const fields = read.isObjectPattern()
    ? namesTakenBy(read)
    : isMember(read.node)
      ? [lastNameOf(read.node)]
      : [];
  for (const field of fields) {
    if (field) blockOn(() => writeToSharedField(field, fileOf(read), proof.project), question, proof);
  }
}

/** For an object that a state holds in a field, which code that is handed the state may change. */
export function checkWritesToField({ below }: Pick<Value, "below">, question: Question, proof: Prover): void {
  const field = namesIn(below).at(-1);
  if (field) blockOn(() => writeToStoreField(field, fileOf(question.read), proof.project), question, proof);
}

/** For what a package's hook gives, which may be changed where it is used, or in its store or cache. */
export function checkWritesToStore(
  { below, origin }: Value & { origin: Origin },
  question: Question,
  proof: Prover,
): void {
  const { project } = proof;
  const last = below.findLastIndex((step) => !isName(step));
  const [hook, path] = [below[last] as NodePath | undefined, below.slice(last + 1)];
  if (!hook || !isHookCall(hook.node) || !question.isStrict || question.isObserver) return;
  checkWrites([hook], { below: path }, question, proof);
  const opensCache = libraryAt(origin.source)?.opensCache;
  if (opensCache && path.length > 0) {
    blockOn(() => writeToCache(opensCache, fileOf(hook), project), question, proof);
  }

  // `useSelector((state) => state.todos)` gives the field `todos`.
  const [selector] = childrenOf(hook, "arguments").flatMap((given) => functionBehind(given, project) ?? []);
  const selected = selector
    ? resultsOf(selector).flatMap((result) => sourcesOf(valueAt(result, ...path), project))
    : [{ below: path }];
  for (const value of selected) checkWritesToField(value, question, proof);
}

function blockOn(findWrite: () => Change, { read, isStrict, isObserver }: Question, proof: Prover): void {
  if (!isStrict || isObserver) return;
  proof.postpone(() => {
    const write = findWrite();
    if (typeof write === "string") doubtUnreadable(write, { read, isStrict, isObserver }, proof);
    else if (write) proof.meet(write, () => proof.block(read, "may-be-changed", describeWrite(write, read)));
  });
}

export const describeWrite = (write: NodePath, read: NodePath): string =>
  `${quoteCode(write)} ${placeOf(write, fileOf(read))}`;
