import type { NodePath } from "@babel/traverse";
import type * as t from "@babel/types";
import { type Call, CALL_TYPES, lastNameOf } from "../../syntax/nodes";
import type { SourceFile } from "../../syntax/source-file";
import { reactCallName } from "../modules/imports";

export interface MemoHookCall {
  call: NodePath<Call>;
  hook: "useMemo" | "useCallback";
}

/** Every call of React's `useMemo` or `useCallback`, under whatever name. */
export function findMemoHooks(file: SourceFile): MemoHookCall[] {
  const isRenamed =
    /\buse(?:Memo|Callback)\s*(?:as\b|:)|=\s*[\w$()"'.]*\buse(?:Memo|Callback)\b(?!\s*[(<])/.test(file.text);
  const mayBeHook = (node: Call): boolean =>
    isRenamed || /^use(?:Memo|Callback)$/.test(lastNameOf(node.callee) ?? "useMemo");
  return file.findAll(CALL_TYPES, mayBeHook).flatMap((call) => {
    const hook = reactCallName(call);
    return hook === "useMemo" || hook === "useCallback" ? [{ call, hook }] : [];
  });
}

/** Whether `path` is inside the arguments of a call that memoizes them. */
export function isInsideMemoized(
  path: NodePath,
  memoCalls: ReadonlySet<t.Node>,
  boundary: NodePath,
): boolean {
  const holder = path.find(
    (step) => step.node === boundary.node || (step.listKey === "arguments" && memoCalls.has(step.parent)),
  );
  return holder !== null && holder.node !== boundary.node;
}
