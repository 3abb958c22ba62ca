import type { NodePath } from "@babel/traverse";
import type { Dependency } from "../../analysis/deps/infer-deps";
import { nameThatChangesMeaning, readsIn } from "../../analysis/deps/reads";
import { valueAt } from "../../analysis/values/paths";
import { possibleRebuildersOf } from "../../analysis/values/rebuilt";
import { refuseIfAssignedLater, refuseIfUnstable } from "../../analysis/deps/unusable-deps";
import { type Component, componentAround } from "../../analysis/react/components";
import type { Context } from "../../plan/plan";
import { quote } from "../../plan/refusal";
import { unique } from "../../syntax/collections";
import { isHookCall } from "../../syntax/nodes";
import type { CheckedCall } from "../call-groups";
import { loopWarningFor } from "../loops/loop-warning";
import { staysTheSame } from "../loops/stays-the-same";
import type { Repair } from "../rule";

export interface Addition {
  texts: string[];
  isSafe: boolean;
  /** A sentence on the loop that it could start, or the empty text. */
  warning: string;
}

/** Undefined if the deps could not be written at the call. */
export function judgeAddition(
  added: Dependency[],
  { path }: CheckedCall,
  component: Component,
  context: Context,
): Addition | undefined {
  const codes = added.map(codeOf);
  const isUnreadable = (code: NodePath): unknown =>
    refuseIfAssignedLater(code, path, component) ?? nameThatChangesMeaning(code, path);
  if (codes.some(isUnreadable) || refuseIfUnstable(added, component)) return undefined;

  const isStable = codes.every((code) =>
    readsIn(code).every(({ end }) => staysTheSame(end, context.project)),
  );
  const warning = isStable ? "" : loopWarningFor([{ path }], context);
  const mayUndoMemoization = added
    .filter(({ properties }) => properties.at(-1) !== "length")
    .flatMap(({ read, properties }) =>
      possibleRebuildersOf(valueAt(read.steps[properties.length] ?? read.end), context.project),
    )
    .some((cause) => componentAround(cause) === component && !isHookCall(cause.node));
  return { texts: unique(added.map(({ text }) => text)), isSafe: !warning && !mayUndoMemoization, warning };
}

export function appending({ texts, isSafe }: Addition): Repair {
  return { title: `Add ${texts.map(quote).join(", ")} to the deps`, isSafe, addsDeps: texts };
}

const codeOf = ({ read, properties, expression }: Dependency): NodePath =>
  expression ?? read.steps[properties.length] ?? read.end;
