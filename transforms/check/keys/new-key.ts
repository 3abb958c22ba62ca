import { quote } from "../../plan/refusal";
import { replace } from "../../plan/text-edit";
import { fileOf } from "../../syntax/source-file";
import type { CallGroup, CheckedCall } from "../call-groups";
import type { Repair } from "../rule";

/** Numbers the key, if it is written as `memo.key`. */
export function renameKey(
  { key, keyCode }: CheckedCall,
  { freeKeys }: CallGroup,
  isSafe: boolean,
): Repair | undefined {
  const { parent } = keyCode;
  if (key === undefined || !("computed" in parent) || parent.computed) return undefined;
  const newKey = freeKeys.take(key);
  return {
    title: `Rename the key to ${quote(newKey)}`,
    isSafe,
    key: newKey,
    edits: [replace(keyCode, newKey)],
  };
}

export const quoteKey = ({ key, keyCode }: CheckedCall): string =>
  quote(key ?? fileOf(keyCode).textOf(keyCode));
